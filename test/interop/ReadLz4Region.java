// Joins the chunks of a region in header order, decoding each with lz4-java as the game does.

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jpountz.lz4.LZ4BlockInputStream;

public class ReadLz4Region {
    public static void main(String[] arguments) throws Exception {
        ByteBuffer region = ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[0])));
        try (OutputStream out = Files.newOutputStream(Path.of(arguments[1]))) {
            for (int slot = 0; slot < 1024; slot++) {
                int start = (region.getInt(4 * slot) >>> 8) * 4096;
                if (start == 0) continue;
                if (region.get(start + 4) != 4) throw new Exception("slot " + slot + " is not LZ4");
                int size = region.getInt(start) - 1;
                new LZ4BlockInputStream(new ByteArrayInputStream(region.array(), start + 5, size))
                        .transferTo(out);
            }
        }
    }
}
