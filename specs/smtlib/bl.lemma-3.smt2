; bl.lemma-3: its steps about sets, but for those in an earlier theorem's file
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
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
; the events are disjoint, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))))))))) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (=> (and (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (marked v1))) (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1)))))) (not (exists ((e1 Edge)) (and (and (live e1) (any_around e1)) (and (not (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))) (forall ((v2 Vertex)) (=> (and (and (member v2 e1) (not (blue v2))) (not (any_X v2))) (marked v2)))))))) (forall ((e1 Edge)) (=> (and (live e1) (any_around e1)) (=> (and (forall ((v2 Vertex)) (=> (and (and (member v2 e1) (not (blue v2))) (not (any_X v2))) (marked v2))) (forall ((v2 Vertex)) (=> (and (and (member v2 e1) (not (blue v2))) (not (any_X v2))) (or (blue v2) (and (and (marked v2) (and (and (is_vertex v2) (not (blue v2))) (not (red v2)))) (not (vertices_of v2)))))) (not (exists ((e2 Edge)) (and (and (live e2) (any_around e2)) (and (not (forall ((v3 Vertex)) (= (and (member v3 e1) (not (blue v3))) (and (member v3 e2) (not (blue v3)))))) (forall ((v3 Vertex)) (=> (and (and (member v3 e2) (not (blue v3))) (not (any_X v3))) (marked v3)))))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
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
; each of the events is enough, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))))))))) (=> (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (and (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (marked v1))) (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1)))))) (not (exists ((e1 Edge)) (and (and (live e1) (any_around e1)) (and (not (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))) (forall ((v2 Vertex)) (=> (and (and (member v2 e1) (not (blue v2))) (not (any_X v2))) (marked v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (or (blue v1) (and (and (marked v1) (and (and (is_vertex v1) (not (blue v1))) (not (red v1)))) (not (vertices_of v1))))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace v0) (and (any_member v0) (not (any_X v0)))))) (forall ((e0 Edge)) (=> (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace v1)))) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (or (and (any_member v1) (not (any_X v1))) false)))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace v0) (and (any_member v0) (not (any_X v0))))) (exists ((e0 Edge)) (and (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace v1)))) (any_group e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_2 v1)))))) (forall ((v0 Vertex)) (=> (or (and (any_member v0) (not (any_X v0))) (and (any_member_2 v0) (not (or (and (any_member v0) (not (any_X v0))) false)))) (is_vertex v0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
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
; the marks are W and j more, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace v0) (and (any_member v0) (not (any_X v0))))) (exists ((e0 Edge)) (and (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace v1)))) (any_group e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_2 v1)))))) (and (forall ((v0 Vertex)) (= (or (or false (and (any_member v0) (not (any_X v0)))) (and (any_member_2 v0) (not (or (and (any_member v0) (not (any_X v0))) false)))) (or (and (any_member v0) (not (any_X v0))) (and (any_member_2 v0) (not (or (and (any_member v0) (not (any_X v0))) false)))))) (not (exists ((v0 Vertex)) (and (and (any_member v0) (not (any_X v0))) (and (any_member_2 v0) (not (or (and (any_member v0) (not (any_X v0))) false))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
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
; the family lies around a centre, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace v0) (and (any_member v0) (not (any_X v0)))))) (and (forall ((e0 Edge)) (=> (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace v1)))) (any_group e0)) (live e0))) (forall ((e0 Edge)) (=> (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace v1)))) (any_group e0)) (and (forall ((v1 Vertex)) (=> (or (any_trace v1) false) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (or (any_trace v1) false)))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace v0) (and (any_member v0) (not (any_X v0))))) (exists ((e0 Edge)) (and (and (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace v1)))) (any_group e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_3 v1)))))) (and (forall ((v0 Vertex)) (= (or false (and (any_member_3 v0) (not (or (and (any_member v0) (not (any_X v0))) false)))) (and (any_member_3 v0) (not (or (any_trace v0) false)))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace_2 v0) (and (any_member v0) (not (any_X v0)))))) (forall ((e0 Edge)) (=> (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace_2 v1)))) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (not (or (and (any_member v1) (not (any_X v1))) (any_X v1))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
(declare-fun any_group_2 (Edge) Bool)
(declare-fun any_member_4 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace_2 v0) (and (any_member v0) (not (any_X v0))))) (exists ((e0 Edge)) (and (and (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace_2 v1)))) (any_group_2 e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_4 v1)))))) (forall ((v0 Vertex)) (=> (or (and (any_member v0) (not (any_X v0))) (and (any_member_4 v0) (not (or (and (any_member v0) (not (any_X v0))) (any_X v0))))) (is_vertex v0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
(declare-fun any_group_2 (Edge) Bool)
(declare-fun any_member_4 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace_2 v0) (and (any_member v0) (not (any_X v0))))) (exists ((e0 Edge)) (and (and (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace_2 v1)))) (any_group_2 e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_4 v1)))))) (and (forall ((v0 Vertex)) (= (or (or false (and (any_member v0) (not (any_X v0)))) (and (any_member_4 v0) (not (or (and (any_member v0) (not (any_X v0))) (any_X v0))))) (or (and (any_member v0) (not (any_X v0))) (and (any_member_4 v0) (not (or (and (any_member v0) (not (any_X v0))) (any_X v0))))))) (not (exists ((v0 Vertex)) (and (and (any_member v0) (not (any_X v0))) (and (any_member_4 v0) (not (or (and (any_member v0) (not (any_X v0))) (any_X v0)))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
(declare-fun any_group_2 (Edge) Bool)
(declare-fun any_member_4 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace_2 v0) (and (any_member v0) (not (any_X v0)))))) (and (forall ((e0 Edge)) (=> (and (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace_2 v1)))) (any_group_2 e0)) (live e0))) (forall ((e0 Edge)) (=> (and (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace_2 v1)))) (any_group_2 e0)) (and (forall ((v1 Vertex)) (=> (or (any_trace_2 v1) (any_X v1)) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (or (any_trace_2 v1) (any_X v1))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
(declare-fun any_group_2 (Edge) Bool)
(declare-fun any_member_4 (Vertex) Bool)
(declare-fun any_member_5 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1))))) (forall ((v0 Vertex)) (=> (any_trace_2 v0) (and (any_member v0) (not (any_X v0))))) (exists ((e0 Edge)) (and (and (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (= (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))) (any_trace_2 v1)))) (any_group_2 e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member_5 v1)))))) (and (forall ((v0 Vertex)) (= (or false (and (any_member_5 v0) (not (or (and (any_member v0) (not (any_X v0))) (any_X v0))))) (and (any_member_5 v0) (not (or (any_trace_2 v0) (any_X v0))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
(declare-fun any_group_2 (Edge) Bool)
(declare-fun any_member_4 (Vertex) Bool)
(declare-fun any_member_5 (Vertex) Bool)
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
; a marked Y is added alone, unless an edge or another Y is marked, negated
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1)))))) (=> (forall ((v0 Vertex)) (=> (and (any_member v0) (not (any_X v0))) (marked v0))) (or (and (forall ((v0 Vertex)) (=> (and (any_member v0) (not (any_X v0))) (marked v0))) (forall ((v0 Vertex)) (=> (and (any_member v0) (not (any_X v0))) (or (blue v0) (and (and (marked v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (not (vertices_of v0)))))) (not (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (and (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1)))))) (forall ((v1 Vertex)) (=> (and (and (member v1 e0) (not (blue v1))) (not (any_X v1))) (marked v1)))))))) (exists ((e0 Edge)) (and (and (live e0) (exists ((v1 Vertex)) (and (and (member v1 e0) (not (blue v1))) (and (any_member v1) (not (any_X v1)))))) (forall ((v1 Vertex)) (=> (or (and (any_member v1) (not (any_X v1))) (and (and (member v1 e0) (not (blue v1))) (not (or (and (any_member v1) (not (any_X v1))) false)))) (marked v1))))) (exists ((e0 Edge)) (and (and (and (live e0) (any_around e0)) (not (forall ((v1 Vertex)) (= (any_member v1) (and (member v1 e0) (not (blue v1))))))) (forall ((v1 Vertex)) (=> (or (and (any_member v1) (not (any_X v1))) (and (and (member v1 e0) (not (blue v1))) (not (or (and (any_member v1) (not (any_X v1))) (any_X v1))))) (marked v1))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun any_X (Vertex) Bool)
(declare-fun any_around (Edge) Bool)
(declare-fun any_member (Vertex) Bool)
(declare-fun any_trace (Vertex) Bool)
(declare-fun any_group (Edge) Bool)
(declare-fun any_member_2 (Vertex) Bool)
(declare-fun any_member_3 (Vertex) Bool)
(declare-fun any_trace_2 (Vertex) Bool)
(declare-fun any_group_2 (Edge) Bool)
(declare-fun any_member_4 (Vertex) Bool)
(declare-fun any_member_5 (Vertex) Bool)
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
(assert (not (=> (and (exists ((v0 Vertex)) (any_X v0)) (forall ((e0 Edge)) (=> (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (=> (any_X v1) (and (member v1 e0) (not (blue v1))))))) (forall ((e0 Edge)) (=> (live e0) (forall ((e1 Edge)) (=> (live e1) (=> (forall ((v2 Vertex)) (=> (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2))))) (forall ((v2 Vertex)) (= (and (member v2 e0) (not (blue v2))) (and (member v2 e1) (not (blue v2)))))))))) (exists ((e0 Edge)) (and (and (live e0) (any_around e0)) (forall ((v1 Vertex)) (= (and (member v1 e0) (not (blue v1))) (any_member v1)))))) (forall ((v0 Vertex)) (=> (and (any_member v0) (not (any_X v0))) (is_vertex v0))))))
(check-sat)
(pop 1)
