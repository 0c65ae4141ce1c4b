package dev.xsdc.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.xsdc.compiler.project.BuildFailure;
import java.io.StringReader;
import java.util.Properties;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaLevelTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compile     | 3.1          | ''             | ''                                                   | Java 5.*<maven.compiler.target>17<
          compile     | 3.1          | release=17     | ''                                                   | Java 5.*<maven.compiler.source>17<
          compile     | 3.1          | source=17      | ''                                                   | fine
          compile     | 3.13.0       | ''             | ''                                                   | Java 8
          compile     | 3.13.0       | release=11     | <source>21</source>                                  | Java 11.*<maven.compiler.release>17<
          compile     | 3.13.0       | release=11     | <release>21</release>                                | fine
          compile     | 3.13.0       | ''             | <source>1.8</source>                                 | Java 8.*<source>17<.*maven-compiler-plugin
          compile     | 3.13.0       | ''             | <source>${set.later}</source>                        | fine
          compile     | 3.13.0       | ''             | <compilerArgs><arg>--release=17</arg></compilerArgs> | fine
          compile     | 4.0.0-beta-2 | ''             | ''                                                   | fine
          compile     | 3.13.0       | testRelease=17 | <release>8</release>                                 | Java 8
          testCompile | 3.13.0       | testRelease=17 | <release>8</release>                                 | fine
          """)
  void readsTheLevelAsTheCompilerPluginDoes(
      String goal, String version, String property, String configuration, String outcome)
      throws Exception {
    PluginExecution execution = new PluginExecution();
    execution.addGoal(goal);
    execution.setConfiguration(
        Xpp3DomBuilder.build(
            new StringReader("<configuration>" + configuration + "</configuration>")));
    Plugin compiler = new Plugin();
    compiler.setVersion(version);
    compiler.addExecution(execution);
    Properties properties = new Properties();
    properties.load(new StringReader("maven.compiler." + property));

    String message = "fine";
    try {
      new JavaLevel(compiler, properties, goal.equals("testCompile")).check();
    } catch (BuildFailure e) {
      message = e.getMessage();
    }

    assertThat(message).containsMatch("(?s)" + outcome);
  }
}
