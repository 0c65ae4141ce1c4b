package dev.xsdc.benchmarks;

import java.util.List;
import java.util.stream.Stream;

/** The sets of the corpus. */
final class Sets {
  /** Those with little beyond elements, attributes and simple values, where the peers do best. */
  static final List<String> PLAIN =
      List.of(
          "ubl-2.1",
          "docbook-5",
          "jakarta-web-app",
          "gpx-1.1",
          "iso20022",
          "citygml-3.0",
          "saml-2.0");

  /** Those with many patterns, keys or assertions, or in XSD 1.1. */
  static final List<String> DEMANDING =
      List.of(
          "fhir-r4",
          "mtconnect-devices",
          "ecschema-3.2",
          "opendrive-1.8",
          "netex",
          "onix-3.0-strict");

  static final List<String> ALL = Stream.concat(PLAIN.stream(), DEMANDING.stream()).toList();

  private Sets() {}
}
