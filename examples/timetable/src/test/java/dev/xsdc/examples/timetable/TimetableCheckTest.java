package dev.xsdc.examples.timetable;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXParseException;

class TimetableCheckTest {
  @Test
  void acceptsTheGoodSample() throws Exception {
    assertThat(TimetableCheck.errorsIn(new File("samples/good.xml"))).isEmpty();
  }

  @Test
  void findsWhatOnlyXsd11CanSay() throws Exception {
    List<SAXParseException> errors = TimetableCheck.errorsIn(new File("samples/bad.xml"));

    String messages = errors.stream().map(SAXParseException::getMessage).toList().toString();
    assertThat(messages).contains("each call must be later than the one before it");
    assertThat(messages).contains("no day may be named twice");
    assertThat(messages).contains("checkIn");
    assertThat(messages).contains("@from le @until");
    assertThat(errors).hasSize(4);
  }
}
