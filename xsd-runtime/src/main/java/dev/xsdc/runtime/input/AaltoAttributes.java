package dev.xsdc.runtime.input;

import com.fasterxml.aalto.in.AttributeCollector;
import dev.xsdc.runtime.spi.value.Whitespace;
import java.util.Objects;
import org.codehaus.stax2.typed.TypedValueDecoder;
import org.jspecify.annotations.Nullable;

/** A view of the attributes that Aalto has just read. */
final class AaltoAttributes extends TypedValueDecoder implements BufferedAttributes {
  private final AttributeCollector collector;
  private int length;
  private char[] buffer = new char[0];
  private int start;
  private int end;

  AaltoAttributes(AttributeCollector collector) {
    this.collector = collector;
  }

  void setLength(int length) {
    this.length = length;
  }

  /** Aalto trims the value. It has lost nothing if no space stands next to what is left. */
  @Override
  public char @Nullable [] locate(int index) {
    collector.decodeValue(index, this);
    boolean whole =
        start < end
            && (start == 0 || !Whitespace.isSpace(buffer[start - 1]))
            && (end == buffer.length || !Whitespace.isSpace(buffer[end]));
    return whole ? buffer : null;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Saves a write barrier.
  public void decode(char[] buffer, int start, int end) {
    if (this.buffer != buffer) {
      this.buffer = buffer;
    }
    this.start = start;
    this.end = end;
  }

  @Override
  public void decode(String value) {
    handleEmptyValue();
  }

  @Override
  public void handleEmptyValue() {
    end = start;
  }

  @Override
  public int getLength() {
    return length;
  }

  @Override
  public @Nullable String getURI(int index) {
    return has(index) ? Objects.requireNonNullElse(collector.getName(index).getNsUri(), "") : null;
  }

  @Override
  public @Nullable String getLocalName(int index) {
    return has(index) ? collector.getName(index).getLocalName() : null;
  }

  @Override
  public @Nullable String getQName(int index) {
    return has(index) ? collector.getName(index).getPrefixedName() : null;
  }

  @Override
  public @Nullable String getValue(int index) {
    return has(index) ? collector.getValue(index) : null;
  }
}
