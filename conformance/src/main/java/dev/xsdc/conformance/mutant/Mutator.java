package dev.xsdc.conformance.mutant;

import dev.xsdc.conformance.run.XmlFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Makes the mutants of one file. A seed always gives the same mutant. */
final class Mutator {
  /** The file with one mistake in it. */
  record Mutant(String mistake, String text) {
    byte[] bytes() {
      return text.getBytes(StandardCharsets.UTF_8);
    }
  }

  private final Transformer copier;
  private final Document original;

  Mutator(Path file) throws IOException, SAXException, TransformerException {
    copier = TransformerFactory.newDefaultInstance().newTransformer();
    DOMResult tree = new DOMResult();
    InputSource content = new InputSource(new ByteArrayInputStream(Files.readAllBytes(file)));
    copier.transform(new SAXSource(XmlFiles.newParser().getXMLReader(), content), tree);
    original = (Document) tree.getNode();
  }

  Mutant mutant(long seed) throws TransformerException {
    // The first numbers of Random are alike for seeds that are alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Document document = (Document) original.cloneNode(true);
    NodeList all = document.getElementsByTagName("*");
    List<Element> elements =
        IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
    while (true) {
      Mutation mutation = pick(List.of(Mutation.values()), random);
      Element target = pick(elements, random);
      String name = target.getTagName();
      List<Element> alike = elements.stream().filter(e -> e.getTagName().equals(name)).toList();
      if (mutation.apply(target, pick(random.nextBoolean() ? alike : elements, random), random)) {
        return new Mutant(mutation + " at <" + name + ">", text(document));
      }
    }
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  private String text(Document document) throws TransformerException {
    StringWriter text = new StringWriter();
    copier.transform(new DOMSource(document), new StreamResult(text));
    return text.toString();
  }
}
