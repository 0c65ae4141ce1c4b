package dev.xsdc.compiler.check.restriction;

import dev.xsdc.compiler.diagnostic.Diagnostic;
import dev.xsdc.compiler.diagnostic.Location;

/**
 * Why one component does not restrict another.
 *
 * @param location in the restriction
 * @param reason a clause that can follow a colon
 * @param baseLocation of what it fails to restrict
 */
public record Mismatch(Location location, String code, String reason, Location baseLocation) {
  public Diagnostic.Note baseNote() {
    return new Diagnostic.Note(baseLocation, "the base has this");
  }
}
