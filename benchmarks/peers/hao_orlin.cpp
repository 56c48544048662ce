// Reads "n m" and then m lines of "tail head weight". Prints the minimum cut by LEMON's Hao-Orlin,
// and the seconds that took once the graph was built.
#include <lemon/hao_orlin.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdio>

int main() {
  using Graph = lemon::SmartDigraph;
  int n, m, tail, head;
  long long weight;
  if (std::scanf("%d %d", &n, &m) != 2) return 1;
  Graph graph;
  Graph::ArcMap<long long> capacity(graph);
  while (n--) graph.addNode();
  while (m--) {
    if (std::scanf("%d %d %lld", &tail, &head, &weight) != 3) return 1;
    capacity.set(graph.addArc(graph.nodeFromId(tail), graph.nodeFromId(head)), weight);
  }
  const auto start = std::chrono::steady_clock::now();
  lemon::HaoOrlin<Graph, Graph::ArcMap<long long>> solver(graph, capacity);
  solver.run();
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::printf("%lld %.9f\n", solver.minCutValue(), took.count());
}
