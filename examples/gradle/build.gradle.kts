plugins {
    application
    id("dev.xsdc") version "0.1.0-SNAPSHOT"
}

group = "dev.xsdc.examples"

repositories {
    mavenLocal()
    mavenCentral()
}

application {
    mainClass = "dev.xsdc.examples.gradle.ParcelDesk"
}
