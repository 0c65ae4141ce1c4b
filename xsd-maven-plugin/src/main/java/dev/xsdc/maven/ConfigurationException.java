package dev.xsdc.maven;

/** The plugin's configuration asks for something that cannot be done; the message says why. */
final class ConfigurationException extends Exception {
  private static final long serialVersionUID = 1L;

  ConfigurationException(String message) {
    super(message);
  }

  ConfigurationException(IllegalArgumentException cause) {
    super(cause.getMessage(), cause);
  }
}
