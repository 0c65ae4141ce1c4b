import post.Load;
import post.Parcel;

public class App {
  public static void main(String[] args) {
    byte[] document = args[0].getBytes();
    System.out.println(
        Parcel.schema().validate(document).isValid()
            + " "
            + Load.schema().validate(document).isValid());
  }
}
