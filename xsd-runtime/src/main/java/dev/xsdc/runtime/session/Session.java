package dev.xsdc.runtime.session;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.engine.Engine;
import dev.xsdc.runtime.input.Input;
import dev.xsdc.runtime.input.MalformedXmlException;
import dev.xsdc.runtime.input.TextParser;
import dev.xsdc.runtime.spi.SchemaTables;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** An engine and a parser, lent to one thread for one document. Closing gives them back. */
public final class Session implements AutoCloseable {
  private final SessionPool pool;
  private final Engine engine;
  private final TextParser parser = new TextParser();

  Session(SessionPool pool, SchemaTables tables) {
    this.pool = pool;
    this.engine = new Engine(tables);
  }

  public Engine engine() {
    return engine;
  }

  /**
   * Reads a document into the engine, which has begun, or into a handler that feeds it.
   *
   * @return the error that kept the document from being read to its end, or null
   * @throws LimitExceededException with the document's name
   */
  public @Nullable ValidationError read(
      Input input, ValidationOptions options, ContentHandler handler)
      throws IOException, SAXException {
    try {
      engine.setOuterNamespaces(input.outerNamespaces());
      input.read(parser, options, handler);
      return null;
    } catch (MalformedXmlException e) {
      engine.flush();
      return e.toError(input.name(), engine.path());
    } catch (LimitExceededException e) {
      throw new LimitExceededException(e.limit(), e.value(), input.name(), e.line(), e.column());
    }
  }

  @Override
  public void close() {
    engine.release();
    pool.giveBack(this);
  }
}
