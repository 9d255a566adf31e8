<messages>
  <message id="cluster.title">Cluster</message>
</messages>
