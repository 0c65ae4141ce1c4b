package dev.xsdc.runtime.xml;

import java.nio.Buffer;

/** Moves buffers through the methods of their base class, since Android lacks the overrides. */
final class Buffers {
  private Buffers() {}

  static void show(Buffer buffer, int from, int to) {
    buffer.limit(to).position(from);
  }

  static void moveTo(Buffer buffer, int position) {
    buffer.position(position);
  }
}
