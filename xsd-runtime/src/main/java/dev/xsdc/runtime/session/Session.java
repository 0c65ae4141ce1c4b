package dev.xsdc.runtime.session;

import dev.xsdc.runtime.LimitExceededException;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.ValidationOptions;
import dev.xsdc.runtime.adapter.Input;
import dev.xsdc.runtime.adapter.SaxInput;
import dev.xsdc.runtime.adapter.SourceReader;
import dev.xsdc.runtime.engine.ElementObserver;
import dev.xsdc.runtime.engine.Engine;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.MalformedXmlException;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** An engine and its readers, lent to one thread for one document. Closing gives them back. */
public final class Session implements AutoCloseable {
  private final SessionPool pool;
  private final DocumentContext document;
  private final Engine engine;
  private final SourceReader reader;

  /** For a document that goes to the engine by way of a SAX handler. */
  private @Nullable SourceReader sender;

  Session(SessionPool pool, SchemaTables tables) {
    this.pool = pool;
    document = new DocumentContext(tables.names());
    engine = new Engine(tables, document);
    reader = new SourceReader(document);
  }

  /** Whether what earlier documents have left is too little to matter under these options. */
  boolean suits(ValidationOptions options) {
    return reader.isWorthKeeping(options) && (sender == null || sender.isWorthKeeping(options));
  }

  /** Prepares for a document. To stop early, {@code errors} may throw. */
  public void begin(
      ValidationOptions options,
      @Nullable String name,
      Consumer<ValidationError> errors,
      @Nullable ElementObserver observer) {
    document.begin(options, name);
    engine.begin(errors, observer);
  }

  /** A new handler that gives SAX events to the engine. */
  public SaxInput saxInput() {
    return new SaxInput(document, engine);
  }

  /** An XPath to the innermost open element. */
  public String path() {
    return engine.path();
  }

  /**
   * Reads the document into the engine, or into a handler that feeds a {@link #saxInput}.
   *
   * @return the error that kept the document from being read to its end, or null
   * @throws LimitExceededException with the document's name
   */
  public @Nullable ValidationError read(Input input, @Nullable ContentHandler handler)
      throws IOException, SAXException {
    try {
      document.namespaces.setOuter(input.outerNamespaces());
      if (handler == null) {
        reader.read(input, engine);
      } else {
        sender = sender != null ? sender : new SourceReader(new DocumentContext(null));
        sender.send(input, document.options, handler);
      }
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
    document.release();
    if (suits(ValidationOptions.defaults()) && !engine.isFull()) {
      pool.giveBack(this);
    }
  }
}
