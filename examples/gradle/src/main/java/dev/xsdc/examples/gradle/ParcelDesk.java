package dev.xsdc.examples.gradle;

import dev.xsdc.examples.xsd.Parcel;
import dev.xsdc.runtime.ValidationResult;
import java.io.IOException;
import java.nio.file.Path;

/** Validates the parcels that are named on the command line. */
public final class ParcelDesk {
  private ParcelDesk() {}

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      ValidationResult result = Parcel.schema().validate(Path.of(file));
      System.out.println(result.isValid() ? file + " is valid" : result);
    }
  }
}
