package dev.xsdc.runtime.xml;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationOptions;

/** What is left of a {@link Limit} that adds up over a document or a part of it. */
public final class Budget {
  private final Limit limit;
  private int setting;
  private long spent;

  public Budget(Limit limit, ValidationOptions options) {
    this.limit = limit;
    this.setting = options.limit(limit);
  }

  /** Starts afresh, for another document. */
  public void renew(ValidationOptions options) {
    setting = options.limit(limit);
    spent = 0;
  }

  /** Counts an amount, or gives it back if it is negative. */
  public void spend(long amount) {
    spent += amount;
    if (spent > setting) {
      throw limit.exceeded(setting);
    }
  }
}
