package dev.xsdc.compiler.batch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A {@code .zip} file of documents. It is open only from the first entry's turn to the last's. */
final class ZipArchive {
  private final Path file;
  private final Expansion expansion;
  private @Nullable ZipFile zip;
  private int unreleased;

  private ZipArchive(Path file, Expansion expansion) {
    this.file = file;
    this.expansion = expansion;
  }

  /** The entries whose paths are wanted, in the order of the archive. */
  static List<Document> entries(Path file, Predicate<String> wanted, Expansion expansion)
      throws IOException {
    return new ZipArchive(file, expansion).list(wanted);
  }

  private synchronized List<Document> list(Predicate<String> wanted) throws IOException {
    List<Document> documents = new ArrayList<>();
    Set<String> names = new HashSet<>();
    long unclaimed = Files.size(file);
    try (ZipFile listed = openFile()) {
      for (ZipEntry entry : listed.stream().toList()) {
        if (entry.isDirectory() || !wanted.test(entry.getName())) {
          continue;
        }
        // An entry is found by its name, so one of the two would never be read.
        if (!names.add(entry.getName())) {
          throw new ZipException("it has two entries called " + entry.getName());
        }
        // Entries that share their bytes would get round the limit on expansion.
        unclaimed -= entry.getCompressedSize();
        if (unclaimed < 0) {
          throw new ZipException("its entries overlap");
        }
        Document document = new Entry(entry);
        documents.add(
            GzipDocument.isGzip(entry.getName())
                ? new GzipDocument(document, entry.getCompressedSize(), expansion)
                : document);
      }
    }
    unreleased = documents.size();
    return documents;
  }

  /** Names are in UTF-8, or else in some code page that the archive does not state. */
  private ZipFile openFile() throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  private synchronized InputStream openEntry(ZipEntry entry) throws IOException {
    if (zip == null) {
      zip = openFile();
    }
    InputStream in = zip.getInputStream(entry);
    if (in == null) {
      throw new ZipException("the archive has changed, and no longer has this entry");
    }
    return in;
  }

  private synchronized void releaseEntry() throws IOException {
    if (--unreleased == 0 && zip != null) {
      zip.close();
      zip = null;
    }
  }

  private final class Entry implements CompressedDocument {
    private final ZipEntry entry;

    Entry(ZipEntry entry) {
      this.entry = entry;
    }

    @Override
    public String name() {
      return file + "!/" + entry.getName();
    }

    @Override
    public URI base() {
      return Addresses.ofEntry(file, entry.getName());
    }

    @Override
    public InputStream open() throws IOException {
      // ZipFile itself never looks at the checksum.
      InputStream checked =
          new WatchedStream(openEntry(entry)) {
            private final CRC32 checksum = new CRC32();

            @Override
            void passed(byte[] bytes, int offset, int length) {
              checksum.update(bytes, offset, length);
            }

            @Override
            void ended() throws ZipException {
              if (checksum.getValue() != entry.getCrc()) {
                throw new ZipException("the archive is damaged: the entry's checksum is wrong");
              }
            }
          };
      return expansion.limit(checked, entry.getCompressedSize());
    }

    @Override
    public void release() throws IOException {
      releaseEntry();
    }
  }
}
