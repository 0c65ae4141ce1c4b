import com.acme_corp.xsd.ShortNote;

public class App {
  public static void main(String[] args) {
    System.out.println(ShortNote.schema().validate(args[0].getBytes()).isValid());
  }
}
