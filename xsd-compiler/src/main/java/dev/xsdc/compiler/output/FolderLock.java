package dev.xsdc.compiler.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Lets one thread of one process at a time change a folder, and leaves no file behind. */
final class FolderLock {
  /** Work on the locked folder. */
  interface Action<T> {
    T run() throws IOException;
  }

  private static final String LOCK_FILE = ".xsdc-lock";

  private FolderLock() {}

  static <T> T run(Path folder, Action<T> action) throws IOException {
    AtomicFiles.createFolder(folder);
    Path lockFile = folder.toRealPath().resolve(LOCK_FILE);
    // File locks belong to the whole process. An interned string keeps its threads apart, even
    // those that run another class loader's copy of this class, as in a parallel Maven build.
    synchronized (lockFile.toString().intern()) {
      Optional<T> result = Optional.empty();
      while (result.isEmpty()) {
        result = tryRun(lockFile, action);
      }
      return result.get();
    }
  }

  /** Empty if the lock was won on a file that its last holder has deleted, and marked as such. */
  private static <T> Optional<T> tryRun(Path lockFile, Action<T> action) throws IOException {
    try (FileChannel channel =
        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      if (channel.size() > 0) {
        if (lockFile.toFile().length() > 0) {
          // Only deleted files are marked, so something else wrote this one.
          Files.deleteIfExists(lockFile);
        }
        return Optional.empty();
      }
      try {
        return Optional.of(action.run());
      } finally {
        Files.deleteIfExists(lockFile);
        channel.write(ByteBuffer.allocate(1));
      }
    }
  }
}
