# Rules for R8 and ProGuard.

# Deserialization and GeneratedSchemaFactory find validators and their providers by name.
-keepclasseswithmembers class * {
    public static dev.xsdc.runtime.CompiledSchema schema();
}
-keep class dev.xsdc.runtime.spi.ValidatorProvider
-keep class * extends dev.xsdc.runtime.spi.ValidatorProvider

# A system property may name the factory.
-keepnames class dev.xsdc.runtime.GeneratedSchemaFactory
-keepclassmembers class dev.xsdc.runtime.GeneratedSchemaFactory {
    public <init>();
}

# The serial forms of schemas, options, results and errors stay those of the unshrunk runtime.
-keep class dev.xsdc.runtime.*,dev.xsdc.runtime.spi.GeneratedSchema,dev.xsdc.runtime.spi.SchemaReference implements java.io.Serializable {
    private static final long serialVersionUID;
    !static <fields>;
    private <init>();
    private void readObject(java.io.ObjectInputStream);
    private void writeObject(java.io.ObjectOutputStream);
    java.lang.Object readResolve();
    java.lang.Object writeReplace();
}
-keepclassmembers enum dev.xsdc.runtime.* {
    public static <fields>;
    public static **[] values();
}

# Android has no StAX, which only a StAX source or result needs. JSpecify is for compilers.
-dontwarn javax.xml.stream.**
-dontwarn javax.xml.transform.stax.**
-dontwarn org.jspecify.annotations.**
