<port>8080</port>
