// Takes a world's session.lock as the game does, runs a command meanwhile, and exits as it did.

import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

public class HoldLock {
    public static void main(String[] arguments) throws Exception {
        FileChannel channel =
                FileChannel.open(
                        Path.of(arguments[0]), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.write(ByteBuffer.wrap("\u2603".getBytes(StandardCharsets.UTF_8)));
        if (channel.tryLock() == null) {
            System.out.println("the world is in use");
            System.exit(3);
        }
        String[] command = Arrays.copyOfRange(arguments, 1, arguments.length);
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        channel.close();
        System.exit(status);
    }
}
