<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <rewriteSystem systemIdStartString="https://post.example/" rewritePrefix="common/"/>
</catalog>
