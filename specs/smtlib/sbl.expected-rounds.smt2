; sbl.expected-rounds: its steps about sets, but for those in an earlier theorem's file
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun answer_blue (Vertex) Bool)
(declare-fun answer_red (Vertex) Bool)
(declare-fun answer_live (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; only vertices are counted, negated
(assert (not (and (forall ((v0 Vertex)) (=> (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (is_vertex v0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun answer_blue (Vertex) Bool)
(declare-fun answer_red (Vertex) Bool)
(declare-fun answer_live (Edge) Bool)
; all start uncoloured, negated
(assert (not (and (forall ((v0 Vertex)) (= (and (and (is_vertex v0) (not false)) (not false)) (is_vertex v0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun answer_blue (Vertex) Bool)
(declare-fun answer_red (Vertex) Bool)
(declare-fun answer_live (Edge) Bool)
(declare-fun meeting (Edge) Bool)
; all start uncoloured, negated
(assert (not (and (forall ((v0 Vertex)) (= (and (and (is_vertex v0) (not false)) (not false)) (is_vertex v0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun answer_blue (Vertex) Bool)
(declare-fun answer_red (Vertex) Bool)
(declare-fun answer_live (Edge) Bool)
(declare-fun meeting (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (live e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))))))))))
; each edge of a sample is fully marked, negated
(assert (not (forall ((e0 Edge)) (=> (inside e0) (and (is_edge e0) (and (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (inside e0)) (not false)) (and (member v1 e0) (not (blue v1))))) (forall ((v1 Vertex)) (=> (and (member v1 e0) (not (blue v1))) (and (marked v1) (is_vertex v1))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun answer_blue (Vertex) Bool)
(declare-fun answer_red (Vertex) Bool)
(declare-fun answer_live (Edge) Bool)
(declare-fun meeting (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; a round colours its whole sample, negated
(assert (not (and (forall ((v0 Vertex)) (=> (or (and (and (is_vertex v0) (not (or (blue v0) (answer_blue v0)))) (not (or (red v0) (and (and (marked v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (not (answer_blue v0)))))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (marked v0))) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (not (exists ((v0 Vertex)) (and (and (and (is_vertex v0) (not (or (blue v0) (answer_blue v0)))) (not (or (red v0) (and (and (marked v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (not (answer_blue v0)))))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (marked v0))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun answer_blue (Vertex) Bool)
(declare-fun answer_red (Vertex) Bool)
(declare-fun answer_live (Edge) Bool)
(declare-fun meeting (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; only vertices are marked, negated
(assert (not (forall ((v0 Vertex)) (=> (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (is_vertex v0)))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
; all start uncoloured, negated
(assert (not (and (forall ((v0 Vertex)) (= (and (and (is_vertex v0) (not false)) (not false)) (is_vertex v0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (live e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))))))))))
; each edge of a sample is fully marked, negated
(assert (not (forall ((e0 Edge)) (=> (inside e0) (and (is_edge e0) (and (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (inside e0)) (not false)) (and (member v1 e0) (not (blue v1))))) (forall ((v1 Vertex)) (=> (and (member v1 e0) (not (blue v1))) (and (marked v1) (is_vertex v1))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; a round colours its whole sample, negated
(assert (not (and (forall ((v0 Vertex)) (=> (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; only vertices are marked, negated
(assert (not (forall ((v0 Vertex)) (=> (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (is_vertex v0)))))
(check-sat)
(pop 1)
