package dev.xsdc.compiler.cli;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainValidationTest {
  private final Terminal terminal = Terminal.ofProcess();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate a.xml",
        "validate -s a.xsd - @b.xml",
        "validate a.xml --schema a.xsd -q b.xml -s b.xsd",
        "validate --quiet validate check"
      })
  void readsAsPicocliDoes(String line) {
    String[] words = line.split(" ", -1);
    ValidateCommand usual =
        (ValidateCommand)
            Main.allCommands(terminal).parseArgs(words).subcommand().commandSpec().userObject();

    ValidateCommand plain = PlainValidation.parse(terminal, words);

    assertThat(plain.files).isEqualTo(usual.files);
    assertThat(plain.schemas).isEqualTo(usual.schemas);
    assertThat(plain.quiet).isEqualTo(usual.quiet);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check a.xsd",
        "validate",
        "validate -s a.xsd",
        "validate a.xml -s",
        "validate -s -q a.xml",
        "validate -q -q a.xml",
        "validate --schema=a.xsd a.xml",
        "validate --lenient a.xml"
      })
  void leavesTheRestToPicocli(String line) {
    assertThat(PlainValidation.parse(terminal, line.split(" ", -1))).isNull();
  }
}
