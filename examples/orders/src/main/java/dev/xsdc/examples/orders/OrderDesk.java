package dev.xsdc.examples.orders;

import dev.xsdc.runtime.ValidationResult;
import java.io.IOException;
import java.nio.file.Path;

/** Accepts or rejects the purchase orders that are named on the command line. */
public final class OrderDesk {
  private OrderDesk() {}

  public static void main(String[] args) throws IOException {
    for (String file : args) {
      ValidationResult result = Order.schema().validate(Path.of(file));
      System.out.println("Order " + file + (result.isValid() ? " is valid" : " is invalid:"));
      result.errors().forEach(System.out::println);
    }
  }
}
