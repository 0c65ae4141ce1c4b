package dev.xsdc.compiler.batch;

import dev.xsdc.runtime.CompiledSchema;
import dev.xsdc.runtime.ValidationResult;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.xml.transform.stream.StreamSource;

/** A document that is expanded as it is read, and whose checksum comes only at its end. */
interface CompressedDocument extends Document {
  @Override
  default ValidationResult validateWith(CompiledSchema schema) throws IOException {
    try (InputStream in = open()) {
      ValidationResult result = schema.validate(new StreamSource(in, base().toString()));
      // Validation may stop early, at what is really damage to the archive.
      in.transferTo(OutputStream.nullOutputStream());
      return result;
    }
  }

  @Override
  default Document rereadable() {
    return this;
  }
}
