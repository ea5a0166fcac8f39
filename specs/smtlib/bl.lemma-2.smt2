; bl.lemma-2: its steps about sets, but for those in an earlier theorem's file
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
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
; no member has that part empty, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1)))))) (forall ((v0 Vertex)) (=> (any_trace v0) (any_X v0)))) (forall ((e0 Edge)) (=> (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (any_X v1)) (any_trace v1)))) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (or (any_X v1) false)))))))))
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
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
; only vertices are marked, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1)))))) (forall ((v0 Vertex)) (=> (any_trace v0) (any_X v0))) (exists ((e0 Edge)) (and (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (any_X v1)) (any_trace v1)))) (any_group e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1)))))) (forall ((v0 Vertex)) (=> (or (any_X v0) (and (any_member v0) (not (or (any_X v0) false)))) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))))))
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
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
; the marks are W and j more, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1)))))) (forall ((v0 Vertex)) (=> (any_trace v0) (any_X v0))) (exists ((e0 Edge)) (and (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (any_X v1)) (any_trace v1)))) (any_group e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1)))))) (and (forall ((v0 Vertex)) (= (or (any_X v0) (and (any_member v0) (not (or (any_X v0) false)))) (or (any_X v0) (and (any_member v0) (not (or (any_X v0) false)))))) (not (exists ((v0 Vertex)) (and (any_X v0) (and (any_member v0) (not (or (any_X v0) false))))))))))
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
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
; the family lies around a centre, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1)))))) (forall ((v0 Vertex)) (=> (any_trace v0) (any_X v0)))) (and (forall ((e0 Edge)) (=> (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (any_X v1)) (any_trace v1)))) (any_group e0)) (live e0))) (forall ((e0 Edge)) (=> (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (any_X v1)) (any_trace v1)))) (any_group e0)) (and (forall ((v1 Vertex)) (=> (or (any_trace v1) false) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (or (any_trace v1) false)))))))))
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_member_2 (Vertex) Bool)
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
; the rest lies beyond, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1)))))) (forall ((v0 Vertex)) (=> (any_trace v0) (any_X v0))) (exists ((e0 Edge)) (and (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (any_X v1)) (any_trace v1)))) (any_group e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_2 v1)))))) (and (forall ((v0 Vertex)) (= (and (any_member_2 v0) (not (or (any_X v0) false))) (and (any_member_2 v0) (not (or (any_trace v0) false)))))))))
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_member_2 (Vertex) Bool)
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
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside e1) (member v0 e1))) (vertices_of v0))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of_2 v0))))
; a marked vertex is unmarked only by a fully marked edge, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))))))) (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (marked v0))) (not (forall ((v0 Vertex)) (=> (any_X v0) (or (blue v0) (and (and (marked v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (not (vertices_of v0)))))))) (or (exists ((e0 Edge)) (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (any_X v1)))) (forall ((v1 Vertex)) (=> (or (any_X v1) (and (and (member v1 e0) (not (blue v1))) (not (or (any_X v1) false)))) (marked v1))))))))))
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
(declare-fun entry () Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_member_2 (Vertex) Bool)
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
; only vertices are marked, negated
(assert (not (=> (and (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (forall ((e0 Edge)) (=> (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))))))) (forall ((v0 Vertex)) (=> (any_X v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))))))
(check-sat)
(pop 1)
