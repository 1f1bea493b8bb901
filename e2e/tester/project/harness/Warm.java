package lpgo;

import java.io.*;
import java.lang.reflect.*;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;

/**
 * Runs a project's main class again and again, as if each run had a JVM of its own: it gets a
 * fresh class loader, fresh streams and the first system properties, and System.exit ends only the run.
 * warm.go sends the requests, and kills this JVM if a run does not end.
 */
public final class Warm {
    private static final int RAN = 0x6c70676f, UNFIT = RAN + 1;
    private static final int MOST_OUTPUT = 1 << 20;

    /** With these a run could reach the real streams, outlive its main, or change the whole JVM. */
    private static final Set<String> UNFIT_NAMES = Set.of(
            "java/io/FileDescriptor", "java/lang/Runtime", "java/lang/Thread", "java/lang/ProcessBuilder", "java/util/Timer",
            "java/util/concurrent/Executors", "java/util/concurrent/CompletableFuture", "java/util/logging/Logger",
            "java/io/Console", "java/lang/IO", "setDefault", "getResource", "getResourceAsStream");

    private static final Map<String, byte[]> classes = new HashMap<>();
    private static Path folder;
    private static volatile boolean unfit, ended;
    private static volatile int status;

    public static void main(String[] args) throws Exception {
        folder = Path.of(args[0]);
        var requests = new DataInputStream(new BufferedInputStream(System.in));
        var replies = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        var properties = (Properties) System.getProperties().clone();
        replies.writeInt(RAN);
        while (true) {
            replies.flush();
            var words = new String[requests.readInt()];
            var path = Path.of(new String(next(requests), StandardCharsets.UTF_8));
            Files.write(path, next(requests));
            System.setIn(new ByteArrayInputStream(next(requests)));
            for (int i = 0; i < words.length; i++) {
                words[i] = new String(next(requests), StandardCharsets.UTF_8);
            }
            Capture out = new Capture(), err = new Capture();
            System.setOut(new PrintStream(out, true));
            System.setErr(new PrintStream(err, true));
            System.setProperties((Properties) properties.clone());
            run(args[1], words);
            Files.deleteIfExists(path);
            replies.writeInt(unfit ? UNFIT : RAN);
            replies.writeInt(status);
            replies.writeInt(out.bytes.size());
            replies.writeInt(err.bytes.size());
            out.bytes.writeTo(replies);
            err.bytes.writeTo(replies);
        }
    }

    private static byte[] next(DataInputStream requests) throws IOException {
        return requests.readNBytes(requests.readInt());
    }

    private static void run(String mainClass, String[] words) {
        ended = false;
        status = 0;
        try {
            Method main = Class.forName(mainClass, false, new Loader()).getMethod("main", String[].class);
            main.setAccessible(true);
            main.invoke(null, (Object) words);
        } catch (InvocationTargetException | ExceptionInInitializerError thrown) {
            System.err.print("Exception in thread \"main\" ");
            (thrown instanceof InvocationTargetException ? thrown.getCause() : thrown).printStackTrace();
            status = ended ? status : 1;
        } catch (ReflectiveOperationException | RuntimeException | LinkageError other) {
            unfit |= !ended; // such as a main that is not static
        }
    }

    /** Stands in for System.exit. What the run prints after it, as in a finally block, is dropped. */
    public static void exit(int code) {
        status = ended ? status : code;
        ended = true;
        throw new Error("exit", null, false, false) {};
    }

    private static final class Capture extends OutputStream {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] data, int from, int count) {
            if (bytes.size() + count > MOST_OUTPUT) {
                Runtime.getRuntime().halt(1); // a JVM of its own will tell whether it ends
            } else if (!ended) {
                bytes.write(data, from, count);
            }
        }
    }

    private static final class Loader extends ClassLoader {
        Loader() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.equals(Warm.class.getName())) {
                return Warm.class;
            }
            byte[] code = classes.computeIfAbsent(name, Warm::read);
            if (code.length == 0) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, code, 0, code.length);
        }
    }

    /** Returns the code of one of the project's classes, and nothing for any other. */
    private static byte[] read(String name) {
        try {
            return redirected(Files.readAllBytes(folder.resolve(name.replace('.', '/') + ".class")));
        } catch (IOException | InvalidPathException missing) {
            return new byte[0];
        }
    }

    /** Adds this class to the end of a class's constant pool, and has each reference to System.exit name it. */
    private static byte[] redirected(byte[] code) throws IOException {
        var pool = ByteBuffer.wrap(code);
        int count = pool.getChar(8), end = 10;
        var starts = new int[count];
        for (int i = 1; i < count; i++) {
            starts[i] = end;
            switch (code[end]) {
                case 1 -> end += 3 + pool.getChar(end + 1);
                case 7, 8, 16, 19, 20 -> end += 3;
                case 15 -> end += 4;
                case 5, 6 -> { end += 9; i++; }
                default -> end += 5;
            }
        }
        for (int at : starts) {
            if (at > 0 && code[at] == 1) {
                unfit |= UNFIT_NAMES.contains(text(pool, at));
            } else if (at > 0 && code[at] == 10
                    && nameOf(pool, starts, at + 1).equals("java/lang/System") && nameOf(pool, starts, at + 3).equals("exit")) {
                pool.putChar(at + 1, (char) (count + 1));
            }
        }
        pool.putChar(8, (char) (count + 2));
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.write(code, 0, end);
        out.writeByte(1);
        out.writeUTF("lpgo/Warm");
        out.writeByte(7);
        out.writeChar(count);
        out.write(code, end, code.length - end);
        return bytes.toByteArray();
    }

    /** Returns the name of the class or the member whose index is at an offset. */
    private static String nameOf(ByteBuffer pool, int[] starts, int offset) {
        return text(pool, starts[pool.getChar(starts[pool.getChar(offset)] + 1)]);
    }

    private static String text(ByteBuffer pool, int at) {
        return new String(pool.array(), at + 3, pool.getChar(at + 1), StandardCharsets.UTF_8);
    }
}
