package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.datatype.SimpleType;

/** The check of the attributes that a complex type declares. */
public abstract class AttributeCheck {
  /** A valid value of an optional attribute. */
  public static final int OPTIONAL = 0;

  /** A valid value of a required attribute: the engine counts these. */
  public static final int REQUIRED = 1;

  /** Not declared, not valid, or with consequences such as an ID's: the engine takes over. */
  public static final int LOOK_CLOSER = -1;

  /** The check of a type that declares no attribute. */
  public static final AttributeCheck NONE =
      new AttributeCheck() {
        @Override
        public int check(int name, Value value) {
          return LOOK_CLOSER;
        }
      };

  /** The value of the attribute at hand. */
  public interface Value {
    boolean is(SimpleType type);
  }

  protected AttributeCheck() {}

  public abstract int check(int name, Value value);

  protected static int optional(boolean valid) {
    return valid ? OPTIONAL : LOOK_CLOSER;
  }

  protected static int required(boolean valid) {
    return valid ? REQUIRED : LOOK_CLOSER;
  }
}
