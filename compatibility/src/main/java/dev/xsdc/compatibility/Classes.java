package dev.xsdc.compatibility;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;

/** Reads class files. */
final class Classes {
  /**
   * A field, method or constructor.
   *
   * @param owner the class through which it is named
   */
  record Member(String owner, String name, String descriptor) {
    @Override
    public String toString() {
      return owner + "." + name + " " + descriptor;
    }
  }

  private Classes() {}

  /** The classes of a jar, by name. */
  static Map<String, ClassFile> of(Path jar) throws IOException {
    Map<String, ClassFile> classes = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class")) {
          ClassFile type =
              new ClassFile(
                  new DataInputStream(new BufferedInputStream(zip.getInputStream(entry))));
          classes.put(type.getName(), type);
        }
      }
    }
    return classes;
  }

  static List<String> strings(ClassFile type) {
    ConstPool pool = type.getConstPool();
    return entries(pool, ConstPool.CONST_String).mapToObj(pool::getStringInfo).toList();
  }

  /** The members that the class's code uses. */
  static List<Member> references(ClassFile type) {
    ConstPool pool = type.getConstPool();
    return Stream.of(
            ConstPool.CONST_Fieldref, ConstPool.CONST_Methodref, ConstPool.CONST_InterfaceMethodref)
        .flatMap(tag -> entries(pool, tag).boxed())
        .map(
            index -> {
              int nameAndType = pool.getMemberNameAndType(index);
              return new Member(
                  pool.getClassInfo(pool.getMemberClass(index)),
                  pool.getUtf8Info(pool.getNameAndTypeName(nameAndType)),
                  pool.getUtf8Info(pool.getNameAndTypeDescriptor(nameAndType)));
            })
        .toList();
  }

  /** The members that the class declares, with their access flags. */
  static Map<Member, Integer> declared(ClassFile type) {
    Map<Member, Integer> members = new HashMap<>();
    for (FieldInfo field : type.getFields()) {
      members.put(
          new Member(type.getName(), field.getName(), field.getDescriptor()),
          field.getAccessFlags());
    }
    for (MethodInfo method : type.getMethods()) {
      members.put(
          new Member(type.getName(), method.getName(), method.getDescriptor()),
          method.getAccessFlags());
    }
    return members;
  }

  private static IntStream entries(ConstPool pool, int tag) {
    return IntStream.range(1, pool.getSize()).filter(index -> pool.getTag(index) == tag);
  }
}
