// Reads an uncompressed root list of strings with readUTF, and prints the UTF-16 units of each.
import java.io.DataInputStream;
import java.io.IOException;

public class ReadStrings {
    public static void main(String[] arguments) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        if (in.readByte() != 9 || !in.readUTF().isEmpty() || in.readByte() != 8) System.exit(1);
        for (int left = in.readInt(); left > 0; --left) {
            for (char unit : in.readUTF().toCharArray()) System.out.printf("%04x ", (int) unit);
            System.out.println();
        }
    }
}
