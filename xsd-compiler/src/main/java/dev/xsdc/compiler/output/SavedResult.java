package dev.xsdc.compiler.output;

import dev.xsdc.compiler.source.Dependency;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * What a piece of work produced and what it read, in a file that shows any damage.
 *
 * @param key stands for the orders that the work was given
 * @param dependencies the files that must be unchanged for the result to hold
 * @param contents whatever the work wants to keep, by name
 */
public record SavedResult(String key, List<Dependency> dependencies, Map<String, byte[]> contents) {
  private static final int FORMAT = 0x78736401;

  /** Whether doing the work of this key again would give the same result. */
  public boolean isCurrent(String key) {
    return this.key.equals(key) && dependencies.stream().allMatch(Dependency::isCurrent);
  }

  /** The result in the file; empty if the file is missing, unreadable or damaged. */
  public static Optional<SavedResult> read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Integer.BYTES;
      if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
        return Optional.empty();
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
      return in.readInt() == FORMAT ? Optional.of(read(in)) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static SavedResult read(DataInputStream in) throws IOException {
    String key = in.readUTF();
    List<Dependency> dependencies = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      dependencies.add(new Dependency(URI.create(in.readUTF()), in.readUTF()));
    }
    Map<String, byte[]> contents = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      contents.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return new SavedResult(key, dependencies, contents);
  }

  /** Replaces the file in one step. */
  public void write(Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(FORMAT);
    out.writeUTF(key);
    out.writeInt(dependencies.size());
    for (Dependency dependency : dependencies) {
      out.writeUTF(dependency.uri().toString());
      out.writeUTF(dependency.digest());
    }
    out.writeInt(contents.size());
    for (Map.Entry<String, byte[]> content : new TreeMap<>(contents).entrySet()) {
      out.writeUTF(content.getKey());
      out.writeInt(content.getValue().length);
      out.write(content.getValue());
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    AtomicFiles.write(file, bytes.toByteArray());
  }

  /** The content of this name as text; empty if there is none. */
  public String text(String name) {
    return new String(contents.getOrDefault(name, new byte[0]), StandardCharsets.UTF_8);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }
}
