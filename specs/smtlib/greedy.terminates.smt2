; greedy.terminates: its steps about sets, but for those in an earlier theorem's file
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting_2 (Edge) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (first v1)))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (meeting e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (first v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (first v1) (vertices_of v1))))))))
; no vertex loses its colour, negated
(assert (not (and (forall ((v0 Vertex)) (= (or (and (and (is_vertex v0) (not (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (not (or (red v0) (and (first v0) (vertices_of v0))))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (and (is_vertex v0) (not (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (not (or (red v0) (and (first v0) (vertices_of v0)))))))) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (not (exists ((v0 Vertex)) (and (and (and (is_vertex v0) (not (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (not (or (red v0) (and (first v0) (vertices_of v0))))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (and (is_vertex v0) (not (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (not (or (red v0) (and (first v0) (vertices_of v0)))))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting_2 (Edge) Bool)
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting_2 (Edge) Bool)
(declare-fun first_2 (Vertex) Bool)
(declare-fun first_3 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; covered
(assert (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) (red v1))) (exists ((f1 Edge)) (and (live f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not (blue v2))) (member v2 e0)))))))))
; red-blocked
(assert (forall ((v0 Vertex)) (=> (red v0) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (first v1)))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (meeting e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (first v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (first v1) (vertices_of v1))))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_2 v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_3 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_3 v0))))
; a round decides the first vertex, negated
(assert (not (and (forall ((v0 Vertex)) (=> (blue v0) (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (forall ((v0 Vertex)) (=> (red v0) (or (red v0) (and (first v0) (vertices_of v0))))) (forall ((e0 Edge)) (=> (and (live e0) (not (meeting_2 e0))) (live e0))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting_2 (Edge) Bool)
(declare-fun first_2 (Vertex) Bool)
(declare-fun first_3 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (first v1)))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (meeting e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (first v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (first v1) (vertices_of v1))))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_2 v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_3 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_3 v0))))
; a round decides the first vertex, negated
(assert (not (and (forall ((v0 Vertex)) (= (and (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))) (not (blue v0))) (and (first_3 v0) (not (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))) (forall ((v0 Vertex)) (= (and (or (red v0) (and (first v0) (vertices_of v0))) (not (red v0))) (and (first_3 v0) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0))))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting_2 (Edge) Bool)
(declare-fun first_2 (Vertex) Bool)
(declare-fun first_3 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_2 v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_3 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_3 v0))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (blue v0) (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (forall ((v0 Vertex)) (=> (red v0) (or (red v0) (and (first v0) (vertices_of v0))))) (forall ((e0 Edge)) (=> (and (live e0) (not (meeting_2 e0))) (live e0)))))
; lemma
(assert (and (forall ((v0 Vertex)) (= (and (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))) (not (blue v0))) (and (first_3 v0) (not (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))) (forall ((v0 Vertex)) (= (and (or (red v0) (and (first v0) (vertices_of v0))) (not (red v0))) (and (first_3 v0) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))))
; a round decides the first vertex, negated
(assert (not (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (and (exists ((v0 Vertex)) (first_2 v0)) (forall ((v0 Vertex)) (=> (first_2 v0) (or (and (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))) (not (blue v0))) (and (or (red v0) (and (first v0) (vertices_of v0))) (not (red v0))))))))))
(check-sat)
(pop 1)

(push 1)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun first_blue (Vertex) Bool)
(declare-fun first_red (Vertex) Bool)
(declare-fun first_live (Edge) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting_2 (Edge) Bool)
(declare-fun first_2 (Vertex) Bool)
(declare-fun first_3 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; independent
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (first v1)))))))
; definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (meeting e0) (forall ((v1 Vertex)) (=> (member v1 e0) (or (blue v1) (first v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (first v1) (vertices_of v1))))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_2 v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_3 v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first_3 v0))))
; there is a first vertex, negated
(assert (not (=> (and (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (and (exists ((v0 Vertex)) (first_2 v0)) (forall ((v0 Vertex)) (=> (first_2 v0) (or (and (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))) (not (blue v0))) (and (or (red v0) (and (first v0) (vertices_of v0))) (not (red v0)))))))) (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (exists ((v0 Vertex)) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (and (is_vertex v0) (not (or (blue v0) (and (first v0) (not (and (first v0) (vertices_of v0))))))) (not (or (red v0) (and (first v0) (vertices_of v0)))))))))))
(check-sat)
(pop 1)
