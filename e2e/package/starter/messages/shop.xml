<messages>
  <message id="shop.title">Fruit shop</message>
  <message id="shop.about">About</message>
  <message id="Weft.ItemView.Search">Find fruit</message>
</messages>
