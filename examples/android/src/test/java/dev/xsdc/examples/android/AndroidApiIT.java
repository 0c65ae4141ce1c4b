package dev.xsdc.examples.android;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.Test;

/** Has Animal Sniffer compare what the classes call with Android's API level 34. */
class AndroidApiIT {
  /** Android has no StAX, so an app has no StAX source or result that would lead there. */
  private static final String STAX =
      ".*/Stax[^/]*: Undefined reference: .*javax\\.xml\\.(stream|transform\\.stax)\\..*";

  /** Android has these. Each call has a signature of its own, which no list can hold. */
  private static final String VAR_HANDLE = ".* java\\.lang\\.invoke\\.VarHandle\\.(get|set)\\(.*";

  /** One is for {@code XmlParser.JDK}, which Android cannot have. The other has a fallback. */
  private static final String JDK_FACTORIES =
      ".*/(JdkReader|Results)\\.class.*Factory\\.newDefault(NS)?Instance\\(\\)";

  @Test
  void theRuntimeAndGeneratedCodeUseOnlyWhatAndroidHas() throws IOException {
    List<Path> code = new ArrayList<>(Jars.APPLICATION);
    code.add(Jars.of(generated.Content.class).resolve("generated"));

    Set<String> missing = sniff(code);

    assertThat(missing.removeIf(call -> call.matches(STAX))).isTrue();
    missing.removeIf(call -> call.matches(VAR_HANDLE) || call.matches(JDK_FACTORIES));
    assertThat(missing).isEmpty();
  }

  private static Set<String> sniff(List<Path> code) throws IOException {
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    PrintWriterLogger logger = new PrintWriterLogger(new PrintStream(report, true, UTF_8));
    try (InputStream api = new FileInputStream(System.getProperty("android.api"))) {
      SignatureChecker checker =
          new SignatureChecker(api, Set.of("dev.xsdc.*", "generated.*"), logger);
      checker.setSourcePath(List.of());
      for (Path classes : code) {
        checker.process(classes.toFile());
      }
    }
    return new TreeSet<>(report.toString(UTF_8).lines().toList());
  }
}
