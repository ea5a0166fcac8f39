; permutation.correct: Whenever permutation returns, its answer is an MIS, for any options and choices.
; Generated from the round functions by `make specs`. Every check must answer unsat.
(set-logic UF)
(declare-sort Vertex 0)
(declare-sort Edge 0)
(declare-fun is_vertex (Vertex) Bool)
(declare-fun is_edge (Edge) Bool)
(declare-fun member (Vertex Edge) Bool)
(declare-fun is_vertex_2 (Vertex) Bool)
(declare-fun is_edge_2 (Edge) Bool)
(declare-fun member_2 (Vertex Edge) Bool)
(declare-fun blue (Vertex) Bool)
(declare-fun red (Vertex) Bool)
(declare-fun live (Edge) Bool)
(declare-fun larger (Vertex) Bool)
(declare-fun is_vertex_3 (Vertex) Bool)
(declare-fun is_edge_3 (Edge) Bool)
(declare-fun member_3 (Vertex Edge) Bool)
(declare-fun blue_2 (Vertex) Bool)
(declare-fun red_2 (Vertex) Bool)
(declare-fun live_2 (Edge) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)

(push 1)
; claim 1: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; claim 1: no-empty-edge
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; lemma to prove, negated
(assert (not (and (forall ((v0 Vertex)) (=> (or false false) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (is_edge e0))))))
(check-sat)
(pop 1)

(push 1)
; claim 1: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; claim 1: no-empty-edge
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; lemma to prove, negated
(assert (not (not (exists ((v0 Vertex)) (and false false)))))
(check-sat)
(pop 1)

(push 1)
; claim 1: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; claim 1: no-empty-edge
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not false)))))))
(check-sat)
(pop 1)

(push 1)
; claim 1: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; claim 1: no-empty-edge
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge e0) (not (exists ((v1 Vertex)) (and (member v1 e0) false)))))))
(check-sat)
(pop 1)

(push 1)
; claim 1: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; claim 1: no-empty-edge
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) false)) (exists ((f1 Edge)) (and (is_edge f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not false)) (member v2 e0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 1: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member v0 e0) (and (is_vertex v0) (is_edge e0)))))
; claim 1: no-empty-edge
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (member v1 e0)))))
; lemma to prove, negated
(assert (not (forall ((v0 Vertex)) (=> false (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or false (= v2 v0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 2: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_2 v0 e0) (and (is_vertex_2 v0) (is_edge_2 e0)))))
; claim 2: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue v0) (red v0)) (is_vertex_2 v0))) (forall ((e0 Edge)) (=> (live e0) (is_edge_2 e0)))))
; claim 2: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue v0) (red v0)))))
; claim 2: independent
(assert (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (blue v1)))))))
; claim 2: live-not-red
(assert (forall ((e0 Edge)) (=> (live e0) (not (exists ((v1 Vertex)) (and (member_2 v1 e0) (red v1)))))))
; claim 2: covered
(assert (forall ((e0 Edge)) (=> (is_edge_2 e0) (or (exists ((v1 Vertex)) (and (member_2 v1 e0) (red v1))) (exists ((f1 Edge)) (and (live f1) (forall ((v2 Vertex)) (=> (and (member_2 v2 f1) (not (blue v2))) (member_2 v2 e0)))))))))
; claim 2: red-blocked
(assert (forall ((v0 Vertex)) (=> (red v0) (exists ((e1 Edge)) (and (is_edge_2 e1) (member_2 v0 e1) (forall ((v2 Vertex)) (=> (member_2 v2 e1) (or (blue v2) (= v2 v0)))))))))
; claim 2: branch
(assert (not (exists ((v0 Vertex)) (and (and (is_vertex_2 v0) (not (blue v0))) (not (red v0))))))
; lemma to prove, negated
(assert (not (and (forall ((v0 Vertex)) (=> (blue v0) (is_vertex_2 v0))) (and (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (blue v1)))))) (not (and (and (forall ((v0 Vertex)) (=> (blue v0) (larger v0))) (exists ((v0 Vertex)) (and (larger v0) (not (blue v0))))) (forall ((v0 Vertex)) (=> (larger v0) (is_vertex_2 v0))) (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (larger v1))))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 3: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_3 v0 e0) (and (is_vertex_3 v0) (is_edge_3 e0)))))
; claim 3: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_2 v0) (red_2 v0)) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (live_2 e0) (is_edge_3 e0)))))
; claim 3: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_2 v0) (red_2 v0)))))
; claim 3: independent
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))))))
; claim 3: live-not-red
(assert (forall ((e0 Edge)) (=> (live_2 e0) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1)))))))
; claim 3: covered
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1))) (exists ((f1 Edge)) (and (live_2 f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (blue_2 v2))) (member_3 v2 e0)))))))))
; claim 3: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_2 v0) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (blue_2 v2) (= v2 v0)))))))))
; claim 3: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0)))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (live_2 e0) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (live_2 e1) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_2 e0))))
; claim 3: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_3 v1 f0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))) (member_3 v1 e0))))) (= e0 f0))))
; claim 3: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_2 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0))))))))
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (or (blue_2 u1) (and (and (and (is_vertex_3 u1) (not (blue_2 u1))) (not (red_2 u1))) (not (last u1)))))) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))
; lemma to prove, negated
(assert (not (and (forall ((v0 Vertex)) (=> (or (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))) (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))))))) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting e0))) (is_edge_3 e0))))))
(check-sat)
(pop 1)

(push 1)
; claim 3: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_3 v0 e0) (and (is_vertex_3 v0) (is_edge_3 e0)))))
; claim 3: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_2 v0) (red_2 v0)) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (live_2 e0) (is_edge_3 e0)))))
; claim 3: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_2 v0) (red_2 v0)))))
; claim 3: independent
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))))))
; claim 3: live-not-red
(assert (forall ((e0 Edge)) (=> (live_2 e0) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1)))))))
; claim 3: covered
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1))) (exists ((f1 Edge)) (and (live_2 f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (blue_2 v2))) (member_3 v2 e0)))))))))
; claim 3: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_2 v0) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (blue_2 v2) (= v2 v0)))))))))
; claim 3: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0)))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (live_2 e0) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (live_2 e1) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_2 e0))))
; claim 3: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_3 v1 f0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))) (member_3 v1 e0))))) (= e0 f0))))
; claim 3: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_2 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0))))))))
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (or (blue_2 u1) (and (and (and (is_vertex_3 u1) (not (blue_2 u1))) (not (red_2 u1))) (not (last u1)))))) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))
; lemma to prove, negated
(assert (not (not (exists ((v0 Vertex)) (and (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))) (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0))))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 3: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_3 v0 e0) (and (is_vertex_3 v0) (is_edge_3 e0)))))
; claim 3: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_2 v0) (red_2 v0)) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (live_2 e0) (is_edge_3 e0)))))
; claim 3: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_2 v0) (red_2 v0)))))
; claim 3: independent
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))))))
; claim 3: live-not-red
(assert (forall ((e0 Edge)) (=> (live_2 e0) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1)))))))
; claim 3: covered
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1))) (exists ((f1 Edge)) (and (live_2 f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (blue_2 v2))) (member_3 v2 e0)))))))))
; claim 3: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0)))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (live_2 e0) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (live_2 e1) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_2 e0))))
; claim 3: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_3 v1 f0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))) (member_3 v1 e0))))) (= e0 f0))))
; claim 3: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_2 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 3: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_3 v0 e0) (and (is_vertex_3 v0) (is_edge_3 e0)))))
; claim 3: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_2 v0) (red_2 v0)) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (live_2 e0) (is_edge_3 e0)))))
; claim 3: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_2 v0) (red_2 v0)))))
; claim 3: independent
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))))))
; claim 3: live-not-red
(assert (forall ((e0 Edge)) (=> (live_2 e0) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1)))))))
; claim 3: covered
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1))) (exists ((f1 Edge)) (and (live_2 f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (blue_2 v2))) (member_3 v2 e0)))))))))
; claim 3: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_2 v0) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (blue_2 v2) (= v2 v0)))))))))
; claim 3: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0)))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (live_2 e0) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (live_2 e1) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_2 e0))))
; claim 3: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_3 v1 f0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))) (member_3 v1 e0))))) (= e0 f0))))
; claim 3: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_2 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0))))))))
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (or (blue_2 u1) (and (and (and (is_vertex_3 u1) (not (blue_2 u1))) (not (red_2 u1))) (not (last u1)))))) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting e0))) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 3: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_3 v0 e0) (and (is_vertex_3 v0) (is_edge_3 e0)))))
; claim 3: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_2 v0) (red_2 v0)) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (live_2 e0) (is_edge_3 e0)))))
; claim 3: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_2 v0) (red_2 v0)))))
; claim 3: live-not-red
(assert (forall ((e0 Edge)) (=> (live_2 e0) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1)))))))
; claim 3: covered
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1))) (exists ((f1 Edge)) (and (live_2 f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (blue_2 v2))) (member_3 v2 e0)))))))))
; claim 3: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0)))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (live_2 e1) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_2 e0))))
; claim 3: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_3 v1 f0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))) (member_3 v1 e0))))) (= e0 f0))))
; claim 3: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_2 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0))))))))
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (or (blue_2 u1) (and (and (and (is_vertex_3 u1) (not (blue_2 u1))) (not (red_2 u1))) (not (last u1)))))) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))) (exists ((f1 Edge)) (and (and (minimal f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 3: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_3 v0 e0) (and (is_vertex_3 v0) (is_edge_3 e0)))))
; claim 3: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_2 v0) (red_2 v0)) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (live_2 e0) (is_edge_3 e0)))))
; claim 3: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_2 v0) (red_2 v0)))))
; claim 3: independent
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))))))
; claim 3: live-not-red
(assert (forall ((e0 Edge)) (=> (live_2 e0) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (red_2 v1)))))))
; claim 3: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_2 v0) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (blue_2 v2) (= v2 v0)))))))))
; claim 3: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0)))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_2 e0))))
; claim 3: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_3 v1 f0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))) (member_3 v1 e0))))) (= e0 f0))))
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (or (blue_2 u1) (and (and (and (is_vertex_3 u1) (not (blue_2 u1))) (not (red_2 u1))) (not (last u1)))))) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((v0 Vertex)) (=> (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0))))))) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))) (= v2 v0))))))))))
(check-sat)
(pop 1)

(push 1)
; lemma
(assert (and (forall ((v0 Vertex)) (=> (or false false) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (is_edge e0)))))
; lemma
(assert (not (exists ((v0 Vertex)) (and false false))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not false))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge e0) (not (exists ((v1 Vertex)) (and (member v1 e0) false))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) false)) (exists ((f1 Edge)) (and (is_edge f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not false)) (member v2 e0)))))))))
; lemma
(assert (forall ((v0 Vertex)) (=> false (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or false (= v2 v0)))))))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (blue v0) (is_vertex_2 v0))) (and (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (blue v1)))))) (not (and (and (forall ((v0 Vertex)) (=> (blue v0) (larger v0))) (exists ((v0 Vertex)) (and (larger v0) (not (blue v0))))) (forall ((v0 Vertex)) (=> (larger v0) (is_vertex_2 v0))) (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (larger v1)))))))))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (or (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))) (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))))))) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting e0))) (is_edge_3 e0)))))
; lemma
(assert (not (exists ((v0 Vertex)) (and (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))) (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting e0))) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))) (exists ((f1 Edge)) (and (and (minimal f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0)))))))))
; lemma
(assert (forall ((v0 Vertex)) (=> (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0))))))) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))) (= v2 v0)))))))))
; goal, negated
(assert (not (and (and (forall ((v0 Vertex)) (=> (or false false) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (is_edge e0)))) (not (exists ((v0 Vertex)) (and false false))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not false))))) (forall ((e0 Edge)) (=> (is_edge e0) (not (exists ((v1 Vertex)) (and (member v1 e0) false))))) (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) false)) (exists ((f1 Edge)) (and (is_edge f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not false)) (member v2 e0)))))))) (forall ((v0 Vertex)) (=> false (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or false (= v2 v0)))))))) (and (forall ((v0 Vertex)) (=> (blue v0) (is_vertex_2 v0))) (and (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (blue v1)))))) (not (and (and (forall ((v0 Vertex)) (=> (blue v0) (larger v0))) (exists ((v0 Vertex)) (and (larger v0) (not (blue v0))))) (forall ((v0 Vertex)) (=> (larger v0) (is_vertex_2 v0))) (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (larger v1)))))))))) (and (forall ((v0 Vertex)) (=> (or (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))) (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))))))) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting e0))) (is_edge_3 e0)))) (not (exists ((v0 Vertex)) (and (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))) (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0)))))))))) (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting e0))) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1)))))))))))) (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (or (blue_2 v1) (and (and (and (is_vertex_3 v1) (not (blue_2 v1))) (not (red_2 v1))) (not (last v1))))))))) (exists ((f1 Edge)) (and (and (minimal f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))))) (member_3 v2 e0)))))))) (forall ((v0 Vertex)) (=> (or (red_2 v0) (and (vertices_of v0) (not (or (blue_2 v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (red_2 v0))) (not (last v0))))))) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (or (blue_2 v2) (and (and (and (is_vertex_3 v2) (not (blue_2 v2))) (not (red_2 v2))) (not (last v2)))) (= v2 v0)))))))))))
(check-sat)
(pop 1)
