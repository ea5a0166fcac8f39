; sbl.terminates: its steps about sets, but for those in an earlier theorem's file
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
; a sample that does not FAIL is coloured whole, negated
(assert (not (=> (forall ((v0 Vertex)) (=> (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (marked v0))) (not (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (or (blue v0) (answer_blue v0)))) (not (or (red v0) (and (and (marked v0) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (not (answer_blue v0)))))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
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
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (blue u1))) (and (member v1 e0) (not (blue v1)))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (and (and (live e0) (not (meeting e0))) (and (member v1 e0) (not (blue v1))) (forall ((u2 Vertex)) (=> (and (member u2 e0) (not (blue u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; no vertex loses its colour, negated
(assert (not (and (forall ((v0 Vertex)) (= (or (and (and (is_vertex v0) (not (or (blue v0) (before v0)))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (and (is_vertex v0) (not (or (blue v0) (before v0)))) (not (or (red v0) (and (vertices_of v0) (not (blue v0))))))))) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (not (exists ((v0 Vertex)) (and (and (and (is_vertex v0) (not (or (blue v0) (before v0)))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (and (is_vertex v0) (not (or (blue v0) (before v0)))) (not (or (red v0) (and (vertices_of v0) (not (blue v0))))))))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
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
; covered
(assert (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) (red v1))) (exists ((f1 Edge)) (and (live f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not (blue v2))) (member v2 e0)))))))))
; red-blocked
(assert (forall ((v0 Vertex)) (=> (red v0) (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (blue u1))) (and (member v1 e0) (not (blue v1)))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (and (and (live e0) (not (meeting e0))) (and (member v1 e0) (not (blue v1))) (forall ((u2 Vertex)) (=> (and (member u2 e0) (not (blue u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; a round decides the first vertex, negated
(assert (not (and (forall ((v0 Vertex)) (=> (blue v0) (or (blue v0) (before v0)))) (forall ((v0 Vertex)) (=> (red v0) (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((e0 Edge)) (=> (and (live e0) (not (meeting e0))) (live e0))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; a round decides the first vertex, negated
(assert (not (forall ((v0 Vertex)) (=> (and (or (blue v0) (before v0)) (not (blue v0))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; a round decides the first vertex, negated
(assert (not (forall ((u0 Vertex) (v0 Vertex)) (=> (and (and (or (blue u0) (before u0)) (not (blue u0))) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (precedes u0 v0)))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge e0)))))
; disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; a round decides the first vertex, negated
(assert (not (forall ((v0 Vertex)) (=> (first_2 v0) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (or (blue v2) (before v2)) (= v2 v0))))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
; lemma
(assert (forall ((v0 Vertex)) (=> (and (or (blue v0) (before v0)) (not (blue v0))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))))))
; lemma
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (and (and (or (blue u0) (before u0)) (not (blue u0))) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (precedes u0 v0))))
; lemma
(assert (forall ((v0 Vertex)) (=> (first_2 v0) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (or (blue v2) (before v2)) (= v2 v0)))))))))
; a round decides the first vertex, negated
(assert (not (and (forall ((v0 Vertex)) (=> (and (or (blue v0) (before v0)) (not (blue v0))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))))) (forall ((u0 Vertex) (v0 Vertex)) (=> (and (and (or (blue u0) (before u0)) (not (blue u0))) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (precedes u0 v0))) (forall ((v0 Vertex)) (=> (first_2 v0) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (or (blue v2) (before v2)) (= v2 v0)))))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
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
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (blue u1))) (and (member v1 e0) (not (blue v1)))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (and (and (live e0) (not (meeting e0))) (and (member v1 e0) (not (blue v1))) (forall ((u2 Vertex)) (=> (and (member u2 e0) (not (blue u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; a round decides the first vertex, negated
(assert (not (forall ((v0 Vertex)) (= (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0)))))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
; hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member v1 e0) (red v1)))))))
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (blue v0) (or (blue v0) (before v0)))) (forall ((v0 Vertex)) (=> (red v0) (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((e0 Edge)) (=> (and (live e0) (not (meeting e0))) (live e0)))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (and (or (blue v0) (before v0)) (not (blue v0))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))))) (forall ((u0 Vertex) (v0 Vertex)) (=> (and (and (or (blue u0) (before u0)) (not (blue u0))) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (precedes u0 v0))) (forall ((v0 Vertex)) (=> (first_2 v0) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (or (blue v2) (before v2)) (= v2 v0))))))))))
; lemma
(assert (forall ((v0 Vertex)) (= (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (exists ((e1 Edge)) (and (live e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or (blue v2) (= v2 v0))))))))))
; a round decides the first vertex, negated
(assert (not (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (and (exists ((v0 Vertex)) (first v0)) (forall ((v0 Vertex)) (=> (first v0) (or (and (or (blue v0) (before v0)) (not (blue v0))) (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))))))))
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
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun first (Vertex) Bool)
(declare-fun first_2 (Vertex) Bool)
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
; asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; total
(assert (forall ((u0 Vertex) (v0 Vertex)) (or (= u0 v0) (precedes u0 v0) (precedes v0 u0))))
; transitive
(assert (forall ((u0 Vertex) (v0 Vertex) (w0 Vertex)) (=> (and (precedes u0 v0) (precedes v0 w0)) (precedes u0 w0))))
; definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live e0) (and (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member u1 e0) (not (blue u1))) (and (member v1 e0) (not (blue v1)))) (= u1 v1))))))))
; definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member v0 e1))) (vertices_of v0))))
; definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live e0) (exists ((v1 Vertex)) (and (member v1 e0) (and (vertices_of v1) (not (blue v1)))))))))
; last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member v1 e0) (not (blue v1))))) (exists ((v1 Vertex)) (and (and (live e0) (not (meeting e0))) (and (member v1 e0) (not (blue v1))) (forall ((u2 Vertex)) (=> (and (member u2 e0) (not (blue u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live e1) (not (meeting e1))) (and (member v0 e1) (not (blue v0))) (forall ((u2 Vertex)) (=> (and (member u2 e1) (not (blue u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (or (red v0) (and (vertices_of v0) (not (blue v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first v0) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (forall ((u1 Vertex)) (=> (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (exists ((v0 Vertex)) (first v0))))
; definition of first
(assert (forall ((v0 Vertex)) (= (first_2 v0) (and (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0))))) (forall ((u1 Vertex)) (=> (and (and (and (and (is_vertex u1) (not (blue u1))) (not (red u1))) (not (and (or (blue u1) (before u1)) (not (blue u1))))) (not (and (or (red u1) (and (vertices_of u1) (not (blue u1)))) (not (red u1))))) (or (= u1 v0) (precedes v0 u1))))))))
; first-exists
(assert (=> (exists ((v0 Vertex)) (and (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (or (blue v0) (before v0)) (not (blue v0))))) (not (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))) (exists ((v0 Vertex)) (first_2 v0))))
; there is a first vertex, negated
(assert (not (=> (and (=> (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0)))) (and (exists ((v0 Vertex)) (first v0)) (forall ((v0 Vertex)) (=> (first v0) (or (and (or (blue v0) (before v0)) (not (blue v0))) (and (or (red v0) (and (vertices_of v0) (not (blue v0)))) (not (red v0)))))))) (exists ((v0 Vertex)) (and (and (is_vertex v0) (not (blue v0))) (not (red v0))))) (exists ((v0 Vertex)) (and (and (and (is_vertex v0) (not (blue v0))) (not (red v0))) (not (and (and (is_vertex v0) (not (or (blue v0) (before v0)))) (not (or (red v0) (and (vertices_of v0) (not (blue v0))))))))))))
(check-sat)
(pop 1)
