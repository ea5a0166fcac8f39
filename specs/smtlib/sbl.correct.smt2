; sbl.correct: Whenever SBL returns, its answer is an MIS, for any options and choices.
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
(declare-fun singleton (Edge) Bool)
(declare-fun vertices_of (Vertex) Bool)
(declare-fun meeting (Edge) Bool)
(declare-fun precedes (Vertex Vertex) Bool)
(declare-fun last (Vertex) Bool)
(declare-fun before (Vertex) Bool)
(declare-fun is_vertex_4 (Vertex) Bool)
(declare-fun is_edge_4 (Edge) Bool)
(declare-fun member_4 (Vertex Edge) Bool)
(declare-fun blue_3 (Vertex) Bool)
(declare-fun red_3 (Vertex) Bool)
(declare-fun live_3 (Edge) Bool)
(declare-fun marked (Vertex) Bool)
(declare-fun inside (Edge) Bool)
(declare-fun is_vertex_5 (Vertex) Bool)
(declare-fun is_edge_5 (Edge) Bool)
(declare-fun member_5 (Vertex Edge) Bool)
(declare-fun blue_4 (Vertex) Bool)
(declare-fun red_4 (Vertex) Bool)
(declare-fun live_4 (Edge) Bool)
(declare-fun marked_2 (Vertex) Bool)
(declare-fun inside_2 (Edge) Bool)
(declare-fun sample_blue (Vertex) Bool)
(declare-fun sample_red (Vertex) Bool)
(declare-fun sample_live (Edge) Bool)
(declare-fun meeting_2 (Edge) Bool)
(declare-fun is_vertex_6 (Vertex) Bool)
(declare-fun is_edge_6 (Edge) Bool)
(declare-fun member_6 (Vertex Edge) Bool)
(declare-fun blue_5 (Vertex) Bool)
(declare-fun red_5 (Vertex) Bool)
(declare-fun live_5 (Edge) Bool)
(declare-fun marked_3 (Vertex) Bool)
(declare-fun inside_3 (Edge) Bool)
(declare-fun vertices_of_2 (Vertex) Bool)
(declare-fun minimal (Edge) Bool)
(declare-fun singleton_2 (Edge) Bool)
(declare-fun vertices_of_3 (Vertex) Bool)
(declare-fun meeting_3 (Edge) Bool)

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
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live_2 e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (blue_2 u1))) (and (member_3 v1 e0) (not (blue_2 v1)))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (blue_2 v1)))))))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live_2 e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (and (live_2 e0) (not (meeting e0))) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live_2 e1) (not (meeting e1))) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; lemma to prove, negated
(assert (not (and (forall ((v0 Vertex)) (=> (or (or (blue_2 v0) (before v0)) (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0))))) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (and (live_2 e0) (not (meeting e0))) (is_edge_3 e0))))))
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
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live_2 e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (blue_2 u1))) (and (member_3 v1 e0) (not (blue_2 v1)))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (blue_2 v1)))))))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live_2 e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (and (live_2 e0) (not (meeting e0))) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live_2 e1) (not (meeting e1))) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; lemma to prove, negated
(assert (not (not (exists ((v0 Vertex)) (and (or (blue_2 v0) (before v0)) (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))))))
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
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (blue_2 v1)))))))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live_2 e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (and (live_2 e0) (not (meeting e0))) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live_2 e1) (not (meeting e1))) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (before v1)))))))))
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
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live_2 e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (blue_2 u1))) (and (member_3 v1 e0) (not (blue_2 v1)))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (blue_2 v1)))))))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: last-exists
(assert (forall ((e0 Edge)) (=> (and (and (live_2 e0) (not (meeting e0))) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1))))) (exists ((v1 Vertex)) (and (and (live_2 e0) (not (meeting e0))) (and (member_3 v1 e0) (not (blue_2 v1))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e0) (not (blue_2 u2))) (or (= u2 v1) (precedes u2 v1)))))))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live_2 e1) (not (meeting e1))) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (and (live_2 e0) (not (meeting e0))) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (blue_2 v1)))))))))))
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
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live_2 e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (blue_2 u1))) (and (member_3 v1 e0) (not (blue_2 v1)))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (blue_2 v1)))))))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: definition of last
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (and (live_2 e1) (not (meeting e1))) (and (member_3 v0 e1) (not (blue_2 v0))) (forall ((u2 Vertex)) (=> (and (member_3 u2 e1) (not (blue_2 u2))) (or (= u2 v0) (precedes u2 v0)))))) (last v0))))
; claim 3: definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (blue_2 v1)))))) (exists ((f1 Edge)) (and (and (live_2 f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (before v2)))) (member_3 v2 e0))))))))))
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
; claim 3: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton e0) (and (live_2 e0) (and (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (blue_2 v1)))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_3 u1 e0) (not (blue_2 u1))) (and (member_3 v1 e0) (not (blue_2 v1)))) (= u1 v1))))))))
; claim 3: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton e1) (member_3 v0 e1))) (vertices_of v0))))
; claim 3: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting e0) (and (live_2 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (and (vertices_of v1) (not (blue_2 v1)))))))))
; claim 3: asymmetric
(assert (forall ((u0 Vertex) (v0 Vertex)) (=> (precedes u0 v0) (not (precedes v0 u0)))))
; claim 3: definition of before
(assert (forall ((v0 Vertex)) (= (before v0) (and (and (and (is_vertex_3 v0) (not (blue_2 v0))) (not (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))))) (forall ((u1 Vertex)) (=> (last u1) (precedes v0 u1)))))))
; lemma to prove, negated
(assert (not (forall ((v0 Vertex)) (=> (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (or (blue_2 v2) (before v2)) (= v2 v0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 4: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_4 v0 e0) (and (is_vertex_4 v0) (is_edge_4 e0)))))
; claim 4: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_3 v0) (red_3 v0)) (is_vertex_4 v0))) (forall ((e0 Edge)) (=> (live_3 e0) (is_edge_4 e0)))))
; claim 4: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_3 v0) (red_3 v0)))))
; claim 4: independent
(assert (forall ((e0 Edge)) (=> (is_edge_4 e0) (exists ((v1 Vertex)) (and (member_4 v1 e0) (not (blue_3 v1)))))))
; claim 4: live-not-red
(assert (forall ((e0 Edge)) (=> (live_3 e0) (not (exists ((v1 Vertex)) (and (member_4 v1 e0) (red_3 v1)))))))
; claim 4: covered
(assert (forall ((e0 Edge)) (=> (is_edge_4 e0) (or (exists ((v1 Vertex)) (and (member_4 v1 e0) (red_3 v1))) (exists ((f1 Edge)) (and (live_3 f1) (forall ((v2 Vertex)) (=> (and (member_4 v2 f1) (not (blue_3 v2))) (member_4 v2 e0)))))))))
; claim 4: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_3 v0) (exists ((e1 Edge)) (and (is_edge_4 e1) (member_4 v0 e1) (forall ((v2 Vertex)) (=> (member_4 v2 e1) (or (blue_3 v2) (= v2 v0)))))))))
; claim 4: definition of inside
(assert (forall ((e0 Edge)) (= (inside e0) (and (live_3 e0) (forall ((v1 Vertex)) (=> (member_4 v1 e0) (or (blue_3 v1) (and (marked v1) (and (and (is_vertex_4 v1) (not (blue_3 v1))) (not (red_3 v1)))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (inside e0) (exists ((v1 Vertex)) (and (member_4 v1 e0) (and (marked v1) (and (and (is_vertex_4 v1) (not (blue_3 v1))) (not (red_3 v1)))) (inside e0)))))))
(check-sat)
(pop 1)

(push 1)
; claim 5: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_5 v0 e0) (and (is_vertex_5 v0) (is_edge_5 e0)))))
; claim 5: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_4 v0) (red_4 v0)) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (live_4 e0) (is_edge_5 e0)))))
; claim 5: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_4 v0) (red_4 v0)))))
; claim 5: independent
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (blue_4 v1)))))))
; claim 5: live-not-red
(assert (forall ((e0 Edge)) (=> (live_4 e0) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1)))))))
; claim 5: covered
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1))) (exists ((f1 Edge)) (and (live_4 f1) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (blue_4 v2))) (member_5 v2 e0)))))))))
; claim 5: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_4 v0) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (blue_4 v2) (= v2 v0)))))))))
; claim 5: definition of inside
(assert (forall ((e0 Edge)) (= (inside_2 e0) (and (live_4 e0) (forall ((v1 Vertex)) (=> (member_5 v1 e0) (or (blue_4 v1) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))))))))))
; claim 5: H′ in-range
(assert (and (forall ((v0 Vertex)) (=> (or (sample_blue v0) (sample_red v0)) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))))) (forall ((e0 Edge)) (=> (sample_live e0) (inside_2 e0)))))
; claim 5: H′ disjoint
(assert (not (exists ((v0 Vertex)) (and (sample_blue v0) (sample_red v0)))))
; claim 5: H′ independent
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (not (sample_blue v1)))))))
; claim 5: H′ live-not-red
(assert (forall ((e0 Edge)) (=> (sample_live e0) (not (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1)))))))
; claim 5: H′ covered
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (or (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1))) (exists ((f1 Edge)) (and (sample_live f1) (forall ((v2 Vertex)) (=> (and (and (member_5 v2 f1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 f1)) (not (sample_blue v2))) (and (member_5 v2 e0) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e0))))))))))
; claim 5: H′ red-blocked
(assert (forall ((v0 Vertex)) (=> (sample_red v0) (exists ((e1 Edge)) (and (inside_2 e1) (and (member_5 v0 e1) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (inside_2 e1)) (forall ((v2 Vertex)) (=> (and (member_5 v2 e1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e1)) (or (sample_blue v2) (= v2 v0)))))))))
; claim 5: H′ branch
(assert (not (exists ((v0 Vertex)) (and (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))) (not (sample_red v0))))))
; claim 5: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live_4 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))
; lemma to prove, negated
(assert (not (and (forall ((v0 Vertex)) (=> (or (or (blue_4 v0) (sample_blue v0)) (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))))) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (and (live_4 e0) (not (meeting_2 e0))) (is_edge_5 e0))))))
(check-sat)
(pop 1)

(push 1)
; claim 5: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_5 v0 e0) (and (is_vertex_5 v0) (is_edge_5 e0)))))
; claim 5: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_4 v0) (red_4 v0)) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (live_4 e0) (is_edge_5 e0)))))
; claim 5: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_4 v0) (red_4 v0)))))
; claim 5: independent
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (blue_4 v1)))))))
; claim 5: live-not-red
(assert (forall ((e0 Edge)) (=> (live_4 e0) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1)))))))
; claim 5: covered
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1))) (exists ((f1 Edge)) (and (live_4 f1) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (blue_4 v2))) (member_5 v2 e0)))))))))
; claim 5: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_4 v0) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (blue_4 v2) (= v2 v0)))))))))
; claim 5: definition of inside
(assert (forall ((e0 Edge)) (= (inside_2 e0) (and (live_4 e0) (forall ((v1 Vertex)) (=> (member_5 v1 e0) (or (blue_4 v1) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))))))))))
; claim 5: H′ in-range
(assert (and (forall ((v0 Vertex)) (=> (or (sample_blue v0) (sample_red v0)) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))))) (forall ((e0 Edge)) (=> (sample_live e0) (inside_2 e0)))))
; claim 5: H′ disjoint
(assert (not (exists ((v0 Vertex)) (and (sample_blue v0) (sample_red v0)))))
; claim 5: H′ independent
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (not (sample_blue v1)))))))
; claim 5: H′ live-not-red
(assert (forall ((e0 Edge)) (=> (sample_live e0) (not (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1)))))))
; claim 5: H′ covered
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (or (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1))) (exists ((f1 Edge)) (and (sample_live f1) (forall ((v2 Vertex)) (=> (and (and (member_5 v2 f1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 f1)) (not (sample_blue v2))) (and (member_5 v2 e0) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e0))))))))))
; claim 5: H′ red-blocked
(assert (forall ((v0 Vertex)) (=> (sample_red v0) (exists ((e1 Edge)) (and (inside_2 e1) (and (member_5 v0 e1) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (inside_2 e1)) (forall ((v2 Vertex)) (=> (and (member_5 v2 e1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e1)) (or (sample_blue v2) (= v2 v0)))))))))
; claim 5: H′ branch
(assert (not (exists ((v0 Vertex)) (and (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))) (not (sample_red v0))))))
; claim 5: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live_4 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))
; lemma to prove, negated
(assert (not (not (exists ((v0 Vertex)) (and (or (blue_4 v0) (sample_blue v0)) (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0)))))))))
(check-sat)
(pop 1)

(push 1)
; claim 5: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_5 v0 e0) (and (is_vertex_5 v0) (is_edge_5 e0)))))
; claim 5: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_4 v0) (red_4 v0)) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (live_4 e0) (is_edge_5 e0)))))
; claim 5: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_4 v0) (red_4 v0)))))
; claim 5: independent
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (blue_4 v1)))))))
; claim 5: live-not-red
(assert (forall ((e0 Edge)) (=> (live_4 e0) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1)))))))
; claim 5: covered
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1))) (exists ((f1 Edge)) (and (live_4 f1) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (blue_4 v2))) (member_5 v2 e0)))))))))
; claim 5: definition of inside
(assert (forall ((e0 Edge)) (= (inside_2 e0) (and (live_4 e0) (forall ((v1 Vertex)) (=> (member_5 v1 e0) (or (blue_4 v1) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))))))))))
; claim 5: H′ in-range
(assert (and (forall ((v0 Vertex)) (=> (or (sample_blue v0) (sample_red v0)) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))))) (forall ((e0 Edge)) (=> (sample_live e0) (inside_2 e0)))))
; claim 5: H′ disjoint
(assert (not (exists ((v0 Vertex)) (and (sample_blue v0) (sample_red v0)))))
; claim 5: H′ independent
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (not (sample_blue v1)))))))
; claim 5: H′ live-not-red
(assert (forall ((e0 Edge)) (=> (sample_live e0) (not (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1)))))))
; claim 5: H′ covered
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (or (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1))) (exists ((f1 Edge)) (and (sample_live f1) (forall ((v2 Vertex)) (=> (and (and (member_5 v2 f1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 f1)) (not (sample_blue v2))) (and (member_5 v2 e0) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e0))))))))))
; claim 5: H′ red-blocked
(assert (forall ((v0 Vertex)) (=> (sample_red v0) (exists ((e1 Edge)) (and (inside_2 e1) (and (member_5 v0 e1) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (inside_2 e1)) (forall ((v2 Vertex)) (=> (and (member_5 v2 e1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e1)) (or (sample_blue v2) (= v2 v0)))))))))
; claim 5: H′ branch
(assert (not (exists ((v0 Vertex)) (and (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))) (not (sample_red v0))))))
; claim 5: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live_4 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (or (blue_4 v1) (sample_blue v1)))))))))
(check-sat)
(pop 1)

(push 1)
; claim 5: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_5 v0 e0) (and (is_vertex_5 v0) (is_edge_5 e0)))))
; claim 5: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_4 v0) (red_4 v0)) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (live_4 e0) (is_edge_5 e0)))))
; claim 5: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_4 v0) (red_4 v0)))))
; claim 5: independent
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (blue_4 v1)))))))
; claim 5: live-not-red
(assert (forall ((e0 Edge)) (=> (live_4 e0) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1)))))))
; claim 5: covered
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1))) (exists ((f1 Edge)) (and (live_4 f1) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (blue_4 v2))) (member_5 v2 e0)))))))))
; claim 5: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_4 v0) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (blue_4 v2) (= v2 v0)))))))))
; claim 5: definition of inside
(assert (forall ((e0 Edge)) (= (inside_2 e0) (and (live_4 e0) (forall ((v1 Vertex)) (=> (member_5 v1 e0) (or (blue_4 v1) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))))))))))
; claim 5: H′ in-range
(assert (and (forall ((v0 Vertex)) (=> (or (sample_blue v0) (sample_red v0)) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))))) (forall ((e0 Edge)) (=> (sample_live e0) (inside_2 e0)))))
; claim 5: H′ disjoint
(assert (not (exists ((v0 Vertex)) (and (sample_blue v0) (sample_red v0)))))
; claim 5: H′ independent
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (not (sample_blue v1)))))))
; claim 5: H′ live-not-red
(assert (forall ((e0 Edge)) (=> (sample_live e0) (not (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1)))))))
; claim 5: H′ covered
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (or (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1))) (exists ((f1 Edge)) (and (sample_live f1) (forall ((v2 Vertex)) (=> (and (and (member_5 v2 f1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 f1)) (not (sample_blue v2))) (and (member_5 v2 e0) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e0))))))))))
; claim 5: H′ red-blocked
(assert (forall ((v0 Vertex)) (=> (sample_red v0) (exists ((e1 Edge)) (and (inside_2 e1) (and (member_5 v0 e1) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (inside_2 e1)) (forall ((v2 Vertex)) (=> (and (member_5 v2 e1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e1)) (or (sample_blue v2) (= v2 v0)))))))))
; claim 5: H′ branch
(assert (not (exists ((v0 Vertex)) (and (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))) (not (sample_red v0))))))
; claim 5: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live_4 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (and (live_4 e0) (not (meeting_2 e0))) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (or (red_4 v1) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 5: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_5 v0 e0) (and (is_vertex_5 v0) (is_edge_5 e0)))))
; claim 5: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_4 v0) (red_4 v0)) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (live_4 e0) (is_edge_5 e0)))))
; claim 5: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_4 v0) (red_4 v0)))))
; claim 5: live-not-red
(assert (forall ((e0 Edge)) (=> (live_4 e0) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1)))))))
; claim 5: covered
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1))) (exists ((f1 Edge)) (and (live_4 f1) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (blue_4 v2))) (member_5 v2 e0)))))))))
; claim 5: definition of inside
(assert (forall ((e0 Edge)) (= (inside_2 e0) (and (live_4 e0) (forall ((v1 Vertex)) (=> (member_5 v1 e0) (or (blue_4 v1) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))))))))))
; claim 5: H′ in-range
(assert (and (forall ((v0 Vertex)) (=> (or (sample_blue v0) (sample_red v0)) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))))) (forall ((e0 Edge)) (=> (sample_live e0) (inside_2 e0)))))
; claim 5: H′ disjoint
(assert (not (exists ((v0 Vertex)) (and (sample_blue v0) (sample_red v0)))))
; claim 5: H′ independent
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (not (sample_blue v1)))))))
; claim 5: H′ live-not-red
(assert (forall ((e0 Edge)) (=> (sample_live e0) (not (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1)))))))
; claim 5: H′ covered
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (or (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1))) (exists ((f1 Edge)) (and (sample_live f1) (forall ((v2 Vertex)) (=> (and (and (member_5 v2 f1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 f1)) (not (sample_blue v2))) (and (member_5 v2 e0) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e0))))))))))
; claim 5: H′ red-blocked
(assert (forall ((v0 Vertex)) (=> (sample_red v0) (exists ((e1 Edge)) (and (inside_2 e1) (and (member_5 v0 e1) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (inside_2 e1)) (forall ((v2 Vertex)) (=> (and (member_5 v2 e1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e1)) (or (sample_blue v2) (= v2 v0)))))))))
; claim 5: H′ branch
(assert (not (exists ((v0 Vertex)) (and (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))) (not (sample_red v0))))))
; claim 5: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live_4 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (or (red_4 v1) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))) (exists ((f1 Edge)) (and (and (live_4 f1) (not (meeting_2 f1))) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (or (blue_4 v2) (sample_blue v2)))) (member_5 v2 e0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 5: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_5 v0 e0) (and (is_vertex_5 v0) (is_edge_5 e0)))))
; claim 5: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_4 v0) (red_4 v0)) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (live_4 e0) (is_edge_5 e0)))))
; claim 5: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_4 v0) (red_4 v0)))))
; claim 5: independent
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (blue_4 v1)))))))
; claim 5: live-not-red
(assert (forall ((e0 Edge)) (=> (live_4 e0) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (red_4 v1)))))))
; claim 5: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_4 v0) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (blue_4 v2) (= v2 v0)))))))))
; claim 5: definition of inside
(assert (forall ((e0 Edge)) (= (inside_2 e0) (and (live_4 e0) (forall ((v1 Vertex)) (=> (member_5 v1 e0) (or (blue_4 v1) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))))))))))
; claim 5: H′ in-range
(assert (and (forall ((v0 Vertex)) (=> (or (sample_blue v0) (sample_red v0)) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))))) (forall ((e0 Edge)) (=> (sample_live e0) (inside_2 e0)))))
; claim 5: H′ disjoint
(assert (not (exists ((v0 Vertex)) (and (sample_blue v0) (sample_red v0)))))
; claim 5: H′ independent
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (not (sample_blue v1)))))))
; claim 5: H′ live-not-red
(assert (forall ((e0 Edge)) (=> (sample_live e0) (not (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1)))))))
; claim 5: H′ covered
(assert (forall ((e0 Edge)) (=> (inside_2 e0) (or (exists ((v1 Vertex)) (and (and (member_5 v1 e0) (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (inside_2 e0)) (sample_red v1))) (exists ((f1 Edge)) (and (sample_live f1) (forall ((v2 Vertex)) (=> (and (and (member_5 v2 f1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 f1)) (not (sample_blue v2))) (and (member_5 v2 e0) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e0))))))))))
; claim 5: H′ red-blocked
(assert (forall ((v0 Vertex)) (=> (sample_red v0) (exists ((e1 Edge)) (and (inside_2 e1) (and (member_5 v0 e1) (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (inside_2 e1)) (forall ((v2 Vertex)) (=> (and (member_5 v2 e1) (and (marked_2 v2) (and (and (is_vertex_5 v2) (not (blue_4 v2))) (not (red_4 v2)))) (inside_2 e1)) (or (sample_blue v2) (= v2 v0)))))))))
; claim 5: H′ branch
(assert (not (exists ((v0 Vertex)) (and (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))) (not (sample_red v0))))))
; claim 5: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_2 e0) (and (live_4 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))))))
; lemma to prove, negated
(assert (not (forall ((v0 Vertex)) (=> (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0)))) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (or (blue_4 v2) (sample_blue v2)) (= v2 v0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 6: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_6 v0 e0) (and (is_vertex_6 v0) (is_edge_6 e0)))))
; claim 6: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_5 v0) (red_5 v0)) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (live_5 e0) (is_edge_6 e0)))))
; claim 6: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_5 v0) (red_5 v0)))))
; claim 6: independent
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (blue_5 v1)))))))
; claim 6: live-not-red
(assert (forall ((e0 Edge)) (=> (live_5 e0) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1)))))))
; claim 6: covered
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1))) (exists ((f1 Edge)) (and (live_5 f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (blue_5 v2))) (member_6 v2 e0)))))))))
; claim 6: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_5 v0) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (blue_5 v2) (= v2 v0)))))))))
; claim 6: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))))
; claim 6: definition of inside
(assert (forall ((e0 Edge)) (= (inside_3 e0) (and (live_5 e0) (forall ((v1 Vertex)) (=> (member_6 v1 e0) (or (blue_5 v1) (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside_3 e1) (member_6 v0 e1))) (vertices_of_2 v0))))
; claim 6: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_5 e0))))
; claim 6: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_6 v1 f0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))) (member_6 v1 e0))))) (= e0 f0))))
; claim 6: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_5 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0))))))))
; claim 6: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton_2 e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_6 u1 e0) (not (or (blue_5 u1) (and (and (marked_3 u1) (and (and (is_vertex_6 u1) (not (blue_5 u1))) (not (red_5 u1)))) (not (vertices_of_2 u1)))))) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (= u1 v1))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton_2 e1) (member_6 v0 e1))) (vertices_of_3 v0))))
; claim 6: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_3 e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))
; lemma to prove, negated
(assert (not (and (forall ((v0 Vertex)) (=> (or (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))) (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))))))) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting_3 e0))) (is_edge_6 e0))))))
(check-sat)
(pop 1)

(push 1)
; claim 6: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_6 v0 e0) (and (is_vertex_6 v0) (is_edge_6 e0)))))
; claim 6: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_5 v0) (red_5 v0)) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (live_5 e0) (is_edge_6 e0)))))
; claim 6: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_5 v0) (red_5 v0)))))
; claim 6: independent
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (blue_5 v1)))))))
; claim 6: live-not-red
(assert (forall ((e0 Edge)) (=> (live_5 e0) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1)))))))
; claim 6: covered
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1))) (exists ((f1 Edge)) (and (live_5 f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (blue_5 v2))) (member_6 v2 e0)))))))))
; claim 6: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_5 v0) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (blue_5 v2) (= v2 v0)))))))))
; claim 6: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))))
; claim 6: definition of inside
(assert (forall ((e0 Edge)) (= (inside_3 e0) (and (live_5 e0) (forall ((v1 Vertex)) (=> (member_6 v1 e0) (or (blue_5 v1) (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside_3 e1) (member_6 v0 e1))) (vertices_of_2 v0))))
; claim 6: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_5 e0))))
; claim 6: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_6 v1 f0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))) (member_6 v1 e0))))) (= e0 f0))))
; claim 6: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_5 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0))))))))
; claim 6: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton_2 e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_6 u1 e0) (not (or (blue_5 u1) (and (and (marked_3 u1) (and (and (is_vertex_6 u1) (not (blue_5 u1))) (not (red_5 u1)))) (not (vertices_of_2 u1)))))) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (= u1 v1))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton_2 e1) (member_6 v0 e1))) (vertices_of_3 v0))))
; claim 6: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_3 e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))
; lemma to prove, negated
(assert (not (not (exists ((v0 Vertex)) (and (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))) (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0))))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 6: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_6 v0 e0) (and (is_vertex_6 v0) (is_edge_6 e0)))))
; claim 6: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_5 v0) (red_5 v0)) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (live_5 e0) (is_edge_6 e0)))))
; claim 6: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_5 v0) (red_5 v0)))))
; claim 6: independent
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (blue_5 v1)))))))
; claim 6: live-not-red
(assert (forall ((e0 Edge)) (=> (live_5 e0) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1)))))))
; claim 6: covered
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1))) (exists ((f1 Edge)) (and (live_5 f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (blue_5 v2))) (member_6 v2 e0)))))))))
; claim 6: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))))
; claim 6: definition of inside
(assert (forall ((e0 Edge)) (= (inside_3 e0) (and (live_5 e0) (forall ((v1 Vertex)) (=> (member_6 v1 e0) (or (blue_5 v1) (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside_3 e1) (member_6 v0 e1))) (vertices_of_2 v0))))
; claim 6: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_5 e0))))
; claim 6: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_6 v1 f0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))) (member_6 v1 e0))))) (= e0 f0))))
; claim 6: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_5 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton_2 e1) (member_6 v0 e1))) (vertices_of_3 v0))))
; claim 6: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_3 e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 6: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_6 v0 e0) (and (is_vertex_6 v0) (is_edge_6 e0)))))
; claim 6: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_5 v0) (red_5 v0)) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (live_5 e0) (is_edge_6 e0)))))
; claim 6: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_5 v0) (red_5 v0)))))
; claim 6: independent
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (blue_5 v1)))))))
; claim 6: live-not-red
(assert (forall ((e0 Edge)) (=> (live_5 e0) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1)))))))
; claim 6: covered
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1))) (exists ((f1 Edge)) (and (live_5 f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (blue_5 v2))) (member_6 v2 e0)))))))))
; claim 6: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_5 v0) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (blue_5 v2) (= v2 v0)))))))))
; claim 6: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))))
; claim 6: definition of inside
(assert (forall ((e0 Edge)) (= (inside_3 e0) (and (live_5 e0) (forall ((v1 Vertex)) (=> (member_6 v1 e0) (or (blue_5 v1) (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside_3 e1) (member_6 v0 e1))) (vertices_of_2 v0))))
; claim 6: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_5 e0))))
; claim 6: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_6 v1 f0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))) (member_6 v1 e0))))) (= e0 f0))))
; claim 6: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_5 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0))))))))
; claim 6: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton_2 e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_6 u1 e0) (not (or (blue_5 u1) (and (and (marked_3 u1) (and (and (is_vertex_6 u1) (not (blue_5 u1))) (not (red_5 u1)))) (not (vertices_of_2 u1)))))) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (= u1 v1))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton_2 e1) (member_6 v0 e1))) (vertices_of_3 v0))))
; claim 6: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_3 e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting_3 e0))) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (or (red_5 v1) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 6: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_6 v0 e0) (and (is_vertex_6 v0) (is_edge_6 e0)))))
; claim 6: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_5 v0) (red_5 v0)) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (live_5 e0) (is_edge_6 e0)))))
; claim 6: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_5 v0) (red_5 v0)))))
; claim 6: live-not-red
(assert (forall ((e0 Edge)) (=> (live_5 e0) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1)))))))
; claim 6: covered
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1))) (exists ((f1 Edge)) (and (live_5 f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (blue_5 v2))) (member_6 v2 e0)))))))))
; claim 6: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))))
; claim 6: definition of inside
(assert (forall ((e0 Edge)) (= (inside_3 e0) (and (live_5 e0) (forall ((v1 Vertex)) (=> (member_6 v1 e0) (or (blue_5 v1) (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside_3 e1) (member_6 v0 e1))) (vertices_of_2 v0))))
; claim 6: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_5 e0))))
; claim 6: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_6 v1 f0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))) (member_6 v1 e0))))) (= e0 f0))))
; claim 6: minimal-exists
(assert (forall ((e0 Edge)) (=> (live_5 e0) (exists ((f1 Edge)) (and (minimal f1) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0))))))))
; claim 6: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton_2 e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_6 u1 e0) (not (or (blue_5 u1) (and (and (marked_3 u1) (and (and (is_vertex_6 u1) (not (blue_5 u1))) (not (red_5 u1)))) (not (vertices_of_2 u1)))))) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (= u1 v1))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton_2 e1) (member_6 v0 e1))) (vertices_of_3 v0))))
; claim 6: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_3 e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (or (red_5 v1) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))) (exists ((f1 Edge)) (and (and (minimal f1) (not (meeting_3 f1))) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0))))))))))
(check-sat)
(pop 1)

(push 1)
; claim 6: hypergraph
(assert (forall ((v0 Vertex) (e0 Edge)) (=> (member_6 v0 e0) (and (is_vertex_6 v0) (is_edge_6 e0)))))
; claim 6: in-range
(assert (and (forall ((v0 Vertex)) (=> (or (blue_5 v0) (red_5 v0)) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (live_5 e0) (is_edge_6 e0)))))
; claim 6: disjoint
(assert (not (exists ((v0 Vertex)) (and (blue_5 v0) (red_5 v0)))))
; claim 6: independent
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (blue_5 v1)))))))
; claim 6: live-not-red
(assert (forall ((e0 Edge)) (=> (live_5 e0) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (red_5 v1)))))))
; claim 6: red-blocked
(assert (forall ((v0 Vertex)) (=> (red_5 v0) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (blue_5 v2) (= v2 v0)))))))))
; claim 6: branch
(assert (exists ((v0 Vertex)) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))))
; claim 6: definition of inside
(assert (forall ((e0 Edge)) (= (inside_3 e0) (and (live_5 e0) (forall ((v1 Vertex)) (=> (member_6 v1 e0) (or (blue_5 v1) (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (inside_3 e1) (member_6 v0 e1))) (vertices_of_2 v0))))
; claim 6: minimal-are-given
(assert (forall ((e0 Edge)) (=> (minimal e0) (live_5 e0))))
; claim 6: minimal-not-nested
(assert (forall ((e0 Edge) (f0 Edge)) (=> (and (minimal e0) (and (minimal f0) (forall ((v1 Vertex)) (=> (and (member_6 v1 f0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))) (member_6 v1 e0))))) (= e0 f0))))
; claim 6: definition of singleton
(assert (forall ((e0 Edge)) (= (singleton_2 e0) (and (minimal e0) (and (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (forall ((u1 Vertex) (v1 Vertex)) (=> (and (and (member_6 u1 e0) (not (or (blue_5 u1) (and (and (marked_3 u1) (and (and (is_vertex_6 u1) (not (blue_5 u1))) (not (red_5 u1)))) (not (vertices_of_2 u1)))))) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))) (= u1 v1))))))))
; claim 6: definition of vertices_of
(assert (forall ((v0 Vertex)) (= (exists ((e1 Edge)) (and (singleton_2 e1) (member_6 v0 e1))) (vertices_of_3 v0))))
; claim 6: definition of meeting
(assert (forall ((e0 Edge)) (= (meeting_3 e0) (and (minimal e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))))
; lemma to prove, negated
(assert (not (forall ((v0 Vertex)) (=> (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0))))))) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))) (= v2 v0))))))))))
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
(assert (and (forall ((v0 Vertex)) (=> (or (or (blue_2 v0) (before v0)) (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0))))) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (and (live_2 e0) (not (meeting e0))) (is_edge_3 e0)))))
; lemma
(assert (not (exists ((v0 Vertex)) (and (or (blue_2 v0) (before v0)) (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (before v1))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (and (live_2 e0) (not (meeting e0))) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (blue_2 v1))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (blue_2 v1)))))) (exists ((f1 Edge)) (and (and (live_2 f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (before v2)))) (member_3 v2 e0)))))))))
; lemma
(assert (forall ((v0 Vertex)) (=> (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (or (blue_2 v2) (before v2)) (= v2 v0)))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (inside e0) (exists ((v1 Vertex)) (and (member_4 v1 e0) (and (marked v1) (and (and (is_vertex_4 v1) (not (blue_3 v1))) (not (red_3 v1)))) (inside e0))))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (or (or (blue_4 v0) (sample_blue v0)) (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))))) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (and (live_4 e0) (not (meeting_2 e0))) (is_edge_5 e0)))))
; lemma
(assert (not (exists ((v0 Vertex)) (and (or (blue_4 v0) (sample_blue v0)) (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (or (blue_4 v1) (sample_blue v1))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (and (live_4 e0) (not (meeting_2 e0))) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (or (red_4 v1) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (or (red_4 v1) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))) (exists ((f1 Edge)) (and (and (live_4 f1) (not (meeting_2 f1))) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (or (blue_4 v2) (sample_blue v2)))) (member_5 v2 e0)))))))))
; lemma
(assert (forall ((v0 Vertex)) (=> (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0)))) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (or (blue_4 v2) (sample_blue v2)) (= v2 v0)))))))))
; lemma
(assert (and (forall ((v0 Vertex)) (=> (or (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))) (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))))))) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting_3 e0))) (is_edge_6 e0)))))
; lemma
(assert (not (exists ((v0 Vertex)) (and (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))) (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting_3 e0))) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (or (red_5 v1) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))))))))))
; lemma
(assert (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (or (red_5 v1) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))) (exists ((f1 Edge)) (and (and (minimal f1) (not (meeting_3 f1))) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0)))))))))
; lemma
(assert (forall ((v0 Vertex)) (=> (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0))))))) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))) (= v2 v0)))))))))
; goal, negated
(assert (not (and (and (forall ((v0 Vertex)) (=> (or false false) (is_vertex v0))) (forall ((e0 Edge)) (=> (is_edge e0) (is_edge e0)))) (not (exists ((v0 Vertex)) (and false false))) (forall ((e0 Edge)) (=> (is_edge e0) (exists ((v1 Vertex)) (and (member v1 e0) (not false))))) (forall ((e0 Edge)) (=> (is_edge e0) (not (exists ((v1 Vertex)) (and (member v1 e0) false))))) (forall ((e0 Edge)) (=> (is_edge e0) (or (exists ((v1 Vertex)) (and (member v1 e0) false)) (exists ((f1 Edge)) (and (is_edge f1) (forall ((v2 Vertex)) (=> (and (member v2 f1) (not false)) (member v2 e0)))))))) (forall ((v0 Vertex)) (=> false (exists ((e1 Edge)) (and (is_edge e1) (member v0 e1) (forall ((v2 Vertex)) (=> (member v2 e1) (or false (= v2 v0)))))))) (and (forall ((v0 Vertex)) (=> (blue v0) (is_vertex_2 v0))) (and (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (blue v1)))))) (not (and (and (forall ((v0 Vertex)) (=> (blue v0) (larger v0))) (exists ((v0 Vertex)) (and (larger v0) (not (blue v0))))) (forall ((v0 Vertex)) (=> (larger v0) (is_vertex_2 v0))) (forall ((e0 Edge)) (=> (is_edge_2 e0) (exists ((v1 Vertex)) (and (member_2 v1 e0) (not (larger v1)))))))))) (and (forall ((v0 Vertex)) (=> (or (or (blue_2 v0) (before v0)) (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0))))) (is_vertex_3 v0))) (forall ((e0 Edge)) (=> (and (live_2 e0) (not (meeting e0))) (is_edge_3 e0)))) (not (exists ((v0 Vertex)) (and (or (blue_2 v0) (before v0)) (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0))))))) (forall ((e0 Edge)) (=> (is_edge_3 e0) (exists ((v1 Vertex)) (and (member_3 v1 e0) (not (or (blue_2 v1) (before v1))))))) (forall ((e0 Edge)) (=> (and (live_2 e0) (not (meeting e0))) (not (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (blue_2 v1))))))))) (forall ((e0 Edge)) (=> (is_edge_3 e0) (or (exists ((v1 Vertex)) (and (member_3 v1 e0) (or (red_2 v1) (and (vertices_of v1) (not (blue_2 v1)))))) (exists ((f1 Edge)) (and (and (live_2 f1) (not (meeting f1))) (forall ((v2 Vertex)) (=> (and (member_3 v2 f1) (not (or (blue_2 v2) (before v2)))) (member_3 v2 e0)))))))) (forall ((v0 Vertex)) (=> (or (red_2 v0) (and (vertices_of v0) (not (blue_2 v0)))) (exists ((e1 Edge)) (and (is_edge_3 e1) (member_3 v0 e1) (forall ((v2 Vertex)) (=> (member_3 v2 e1) (or (or (blue_2 v2) (before v2)) (= v2 v0)))))))) (forall ((e0 Edge)) (=> (inside e0) (exists ((v1 Vertex)) (and (member_4 v1 e0) (and (marked v1) (and (and (is_vertex_4 v1) (not (blue_3 v1))) (not (red_3 v1)))) (inside e0))))) (and (forall ((v0 Vertex)) (=> (or (or (blue_4 v0) (sample_blue v0)) (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))))) (is_vertex_5 v0))) (forall ((e0 Edge)) (=> (and (live_4 e0) (not (meeting_2 e0))) (is_edge_5 e0)))) (not (exists ((v0 Vertex)) (and (or (blue_4 v0) (sample_blue v0)) (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0))))))) (forall ((e0 Edge)) (=> (is_edge_5 e0) (exists ((v1 Vertex)) (and (member_5 v1 e0) (not (or (blue_4 v1) (sample_blue v1))))))) (forall ((e0 Edge)) (=> (and (live_4 e0) (not (meeting_2 e0))) (not (exists ((v1 Vertex)) (and (member_5 v1 e0) (or (red_4 v1) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1))))))))) (forall ((e0 Edge)) (=> (is_edge_5 e0) (or (exists ((v1 Vertex)) (and (member_5 v1 e0) (or (red_4 v1) (and (and (marked_2 v1) (and (and (is_vertex_5 v1) (not (blue_4 v1))) (not (red_4 v1)))) (not (sample_blue v1)))))) (exists ((f1 Edge)) (and (and (live_4 f1) (not (meeting_2 f1))) (forall ((v2 Vertex)) (=> (and (member_5 v2 f1) (not (or (blue_4 v2) (sample_blue v2)))) (member_5 v2 e0)))))))) (forall ((v0 Vertex)) (=> (or (red_4 v0) (and (and (marked_2 v0) (and (and (is_vertex_5 v0) (not (blue_4 v0))) (not (red_4 v0)))) (not (sample_blue v0)))) (exists ((e1 Edge)) (and (is_edge_5 e1) (member_5 v0 e1) (forall ((v2 Vertex)) (=> (member_5 v2 e1) (or (or (blue_4 v2) (sample_blue v2)) (= v2 v0)))))))) (and (forall ((v0 Vertex)) (=> (or (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))) (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))))))) (is_vertex_6 v0))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting_3 e0))) (is_edge_6 e0)))) (not (exists ((v0 Vertex)) (and (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))) (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0)))))))))) (forall ((e0 Edge)) (=> (is_edge_6 e0) (exists ((v1 Vertex)) (and (member_6 v1 e0) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))) (forall ((e0 Edge)) (=> (and (minimal e0) (not (meeting_3 e0))) (not (exists ((v1 Vertex)) (and (member_6 v1 e0) (or (red_5 v1) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1)))))))))))) (forall ((e0 Edge)) (=> (is_edge_6 e0) (or (exists ((v1 Vertex)) (and (member_6 v1 e0) (or (red_5 v1) (and (vertices_of_3 v1) (not (or (blue_5 v1) (and (and (marked_3 v1) (and (and (is_vertex_6 v1) (not (blue_5 v1))) (not (red_5 v1)))) (not (vertices_of_2 v1))))))))) (exists ((f1 Edge)) (and (and (minimal f1) (not (meeting_3 f1))) (forall ((v2 Vertex)) (=> (and (member_6 v2 f1) (not (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))))) (member_6 v2 e0)))))))) (forall ((v0 Vertex)) (=> (or (red_5 v0) (and (vertices_of_3 v0) (not (or (blue_5 v0) (and (and (marked_3 v0) (and (and (is_vertex_6 v0) (not (blue_5 v0))) (not (red_5 v0)))) (not (vertices_of_2 v0))))))) (exists ((e1 Edge)) (and (is_edge_6 e1) (member_6 v0 e1) (forall ((v2 Vertex)) (=> (member_6 v2 e1) (or (or (blue_5 v2) (and (and (marked_3 v2) (and (and (is_vertex_6 v2) (not (blue_5 v2))) (not (red_5 v2)))) (not (vertices_of_2 v2)))) (= v2 v0)))))))))))
(check-sat)
(pop 1)
