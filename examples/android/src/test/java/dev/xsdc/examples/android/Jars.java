package dev.xsdc.examples.android;

import dev.xsdc.examples.orders.Order;
import dev.xsdc.examples.timetable.Timetable;
import dev.xsdc.runtime.CompiledSchema;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the application's classes are. */
final class Jars {
  static final List<Path> APPLICATION =
      Stream.of(CompiledSchema.class, Order.class, Timetable.class, Outbox.class)
          .map(Jars::of)
          .toList();

  private Jars() {}

  static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
