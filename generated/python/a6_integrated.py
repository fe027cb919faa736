"""heatk table a6_integrated: the integral of tr [a_6].
Convention avramidi: H = -Box + Q + xi R, with weights (-t)^k/k!.
Format 1. Do not edit: `make tables-deep` or `heatk generate --deep` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 6
FREE_INDICES = ()
SYMMETRIZED = False
TERMS = """\
1 Q:: Q:: Q:: Q:: Q:: Q::
4 Q:: Q:: Q:: Q:a: Q:a:
6 Q:: Q:: Q:a: Q:: Q:a:
-1,6 R:: Q:: Q:: Q:: Q:: Q::
12/7 Q:: Q:: Q:aa: Q:bb:
12/7 Q:: Q:a: Q:a: Q:bb:
4/7 Q:: Q:a: Q:bb: Q:a:
9/7 Q:: Q:aa: Q:: Q:bb:
12/7 Q:: Q:aa: Q:b: Q:b:
3/7 Q:a: Q:a: Q:b: Q:b:
1/14 Q:a: Q:b: Q:a: Q:b:
-3,18 R:: Q:: Q:: Q:a: Q:a:
-8/7 Ric::ab Q:: Q:: Q:a: Q:b:
-2,12 R:: Q:: Q:a: Q:: Q:a:
-6/7 Ric::ab Q:: Q:a: Q:: Q:b:
-4,20 R:a: Q:: Q:: Q:: Q:a:
5/12,-5,15 R:: R:: Q:: Q:: Q:: Q::
-1/6 Ric::ab Ric::ab Q:: Q:: Q:: Q::
1/6 Riem::abcd Riem::abcd Q:: Q:: Q:: Q::
3/7 Q:: Q:baa: Q:bcc:
-1/21 Q:aa: Q:bb: Q:cc:
-3/7 Q:aa: Q:cb: Q:cb:
-1,6 R:: Q:: Q:aa: Q:bb:
-6/7 Ric::ab Q:: Q:ba: Q:cc:
-2/3,4 R:: Q:a: Q:a: Q:bb:
-31/21 Ric::ab Q:a: Q:b: Q:cc:
-6/7 Ric::ab Q:a: Q:c: Q:cb:
4/63 Riem::abcd Q:a: Q:c: Q:db:
-15/14,4 R:a: Q:: Q:a: Q:bb:
6/7 Ric:c:ab Q:: Q:a: Q:cb:
-9/14,4 R:a: Q:: Q:bb: Q:a:
-13/42,2 R:a: Q:a: Q:b: Q:b:
-17/63 Ric:c:ab Q:a: Q:b: Q:c:
-9/7,6 R:aa: Q:: Q:: Q:bb:
-13/14,4 R:aa: Q:: Q:b: Q:b:
4/7 Ric:cc:ab Q:: Q:a: Q:b:
5/6,-10,30 R:: R:: Q:: Q:a: Q:a:
2/3,-4 R:: Ric::ab Q:: Q:a: Q:b:
-1/3 Ric::ab Ric::ab Q:: Q:c: Q:c:
2/21 Ric::ab Ric::ac Q:: Q:b: Q:c:
2/21 Ric::ab Riem::acbd Q:: Q:c: Q:d:
1/3 Riem::abcd Riem::abcd Q:: Q:e: Q:e:
8/21 Riem::abcd Riem::abce Q:: Q:d: Q:e:
2,-22,60 R:: R:a: Q:: Q:: Q:a:
4/7,-4 Ric::ab R:a: Q:: Q:: Q:b:
4/7 Ric::ab Ric:b:ac Q:: Q:: Q:c:
-4/7 Ric::ab Ric:c:ab Q:: Q:: Q:c:
6/7 Riem::abcd Ric:b:ac Q:: Q:: Q:d:
9/14 Riem::abcd Riem:e:abcd Q:: Q:: Q:e:
5/14,-4,10 R:a: R:a: Q:: Q:: Q::
1/7 Ric:c:ab Ric:c:ab Q:: Q:: Q::
-5/54,5/3,-10,20 R:: R:: R:: Q:: Q:: Q::
1/9,-2/3 R:: Ric::ab Ric::ab Q:: Q:: Q::
-1/9,2/3 R:: Riem::abcd Riem::abcd Q:: Q:: Q::
32/189 Ric::ab Ric::ac Ric::bc Q:: Q:: Q::
-8/63 Ric::ab Ric::cd Riem::acbd Q:: Q:: Q::
-1/63 Ric::ab Riem::cdea Riem::cdeb Q:: Q:: Q::
-17/378 Riem::abcd Riem::abef Riem::cdef Q:: Q:: Q::
2/27 Riem::abcd Riem::aecf Riem::bedf Q:: Q:: Q::
1/42 Q:bbaa: Q:ddcc:
-1/14,3/7 R:: Q:baa: Q:bcc:
-2/21 Ric::ab Q:acc: Q:bdd:
2/35,-1/7 R:aa: Q:bb: Q:cc:
1/14,-3/7 R:aa: Q:cb: Q:cb:
2/15,-6/7 R:ba: Q:ba: Q:cc:
-2/105 Ric:cc:ab Q:ba: Q:dd:
1/21 Ric:cc:ab Q:da: Q:db:
4/35 Ric:dc:ab Q:ba: Q:dc:
-4/21,6/7 R:baa: Q:: Q:bcc:
1/12,-1,3 R:: R:: Q:aa: Q:bb:
1/7,-6/7 R:: Ric::ab Q:ba: Q:cc:
-1/30 Ric::ab Ric::ab Q:cc: Q:dd:
8/315 Ric::ab Ric::ac Q:cb: Q:dd:
2/63 Ric::ab Ric::cd Q:ba: Q:dc:
2/105 Ric::ab Riem::acbd Q:dc: Q:ee:
1/30 Riem::abcd Riem::abcd Q:ee: Q:ff:
26/315 Riem::abcd Riem::abce Q:ed: Q:ff:
8/315 Riem::abcd Riem::aecf Q:db: Q:fe:
2/7,-64/21,8 R:: R:a: Q:a: Q:bb:
20/63,-44/21 Ric::ab R:a: Q:b: Q:cc:
-8/21,12/7 Ric::ab R:a: Q:c: Q:cb:
62/315 Ric::ab Ric:a:cd Q:b: Q:dc:
4/63 Ric::ab Ric:b:ac Q:c: Q:dd:
-2/21 Ric::ab Ric:c:ab Q:c: Q:dd:
2/315,4/21 Riem::abcd R:a: Q:c: Q:db:
106/315 Riem::abcd Ric:b:ac Q:d: Q:ee:
-152/315 Riem::abcd Ric:b:ac Q:e: Q:ed:
16/63 Riem::abcd Ric:b:ae Q:c: Q:ed:
38/315 Riem::abcd Riem:e:abcd Q:e: Q:ff:
3/7,-32/7,12 R:: R:aa: Q:: Q:bb:
8/21,-12/7 Ric::ab R:ba: Q:: Q:cc:
-2/21 Ric::ab Ric:cc:ab Q:: Q:dd:
16/21 Riem::abcd Ric:db:ac Q:: Q:ee:
13/84,-67/42,4 R:: R:aa: Q:b: Q:b:
-1/42,1/7 R:: Ric:cc:ab Q:a: Q:b:
8/315,-4/21 Ric::ab R:cc: Q:a: Q:b:
-8/63 Ric::ab Ric:dd:ac Q:b: Q:c:
38/315 Riem::abcd Ric:ee:ac Q:b: Q:d:
25/84,-15/7,4 R:a: R:a: Q:: Q:bb:
-47/105,12/7 R:a: Ric:c:ab Q:: Q:cb:
-4/15 Ric:c:ab Ric:b:ac Q:: Q:dd:
1/7 Ric:c:ab Ric:c:ab Q:: Q:dd:
-16/105 Ric:c:ab Riem:e:acbd Q:: Q:ed:
4/35 Riem:e:abcd Riem:e:abcd Q:: Q:ff:
1/21,-13/42,1 R:a: R:a: Q:b: Q:b:
5/126,-13/21,2 R:a: R:b: Q:a: Q:b:
1/30,-1/3 R:a: Ric:a:bc Q:b: Q:c:
-124/315,26/21 R:a: Ric:c:ab Q:b: Q:c:
-4/105 Ric:c:ab Ric:a:cd Q:b: Q:d:
2/63 Ric:c:ab Ric:b:ac Q:d: Q:d:
46/315 Ric:c:ab Ric:b:ad Q:c: Q:d:
-83/630 Ric:c:ab Ric:c:ab Q:d: Q:d:
-2/315 Ric:c:ab Ric:c:ad Q:b: Q:d:
-26/315 Ric:c:ab Ric:d:ab Q:c: Q:d:
16/105 Ric:c:ab Riem:c:adbe Q:d: Q:e:
4/315 Ric:c:ab Riem:e:acbd Q:d: Q:e:
43/1260 Riem:e:abcd Riem:e:abcd Q:f: Q:f:
-4/315 Riem:e:abcd Riem:e:abcf Q:d: Q:f:
1/630 Riem:e:abcd Riem:f:abcd Q:e: Q:f:
61/210,-22/7,8 R:a: R:bb: Q:: Q:a:
-23/105,8/7 R:a: Ric:cc:ab Q:: Q:b:
-2/15 Ric:c:ab Ric:ba:cd Q:: Q:d:
4/105 Ric:c:ab Ric:dd:ab Q:: Q:c:
-4/21 Ric:c:ab Ric:dd:ac Q:: Q:b:
11/84,-9/7,3 R:aa: R:bb: Q:: Q::
1/42 Ric:cc:ab Ric:dd:ab Q:: Q::
-5/108,5/6,-5,10 R:: R:: R:: Q:a: Q:a:
-1/18,2/3,-2 R:: R:: Ric::ab Q:a: Q:b:
1/18,-1/3 R:: Ric::ab Ric::ab Q:c: Q:c:
-1/63,2/21 R:: Ric::ab Ric::ac Q:b: Q:c:
-1/63,2/21 R:: Ric::ab Riem::acbd Q:c: Q:d:
-1/18,1/3 R:: Riem::abcd Riem::abcd Q:e: Q:e:
-4/63,8/21 R:: Riem::abcd Riem::abce Q:d: Q:e:
1/45 Ric::ab Ric::ab Ric::cd Q:c: Q:d:
-11/189 Ric::ab Ric::ac Ric::bc Q:d: Q:d:
62/315 Ric::ab Ric::ac Ric::bd Q:c: Q:d:
26/315 Ric::ab Ric::cb Riem::adce Q:d: Q:e:
5/63 Ric::ab Ric::cd Riem::acbd Q:e: Q:e:
-4/21 Ric::ab Ric::cd Riem::acbe Q:e: Q:d:
-8/105 Ric::ab Riem::cadb Riem::cedf Q:e: Q:f:
10/63 Ric::ab Riem::cade Riem::cbdf Q:e: Q:f:
-16/105 Ric::ab Riem::cdae Riem::cdbf Q:e: Q:f:
-53/315 Ric::ab Riem::cdea Riem::cdeb Q:f: Q:f:
-32/315 Ric::ab Riem::cdea Riem::cdef Q:f: Q:b:
-1/45 Ric::ab Riem::cdef Riem::cdef Q:a: Q:b:
-2/105 Riem::abcd Riem::abce Riem::dfeg Q:f: Q:g:
109/1890 Riem::abcd Riem::abef Riem::cdef Q:g: Q:g:
-2/63 Riem::abcd Riem::abef Riem::cdeg Q:f: Q:g:
338/945 Riem::abcd Riem::aecf Riem::bedf Q:g: Q:g:
32/315 Riem::abcd Riem::aecf Riem::bedg Q:f: Q:g:
-1/3,17/3,-32,60 R:: R:: R:a: Q:: Q:a:
0,64/21,-8 R:: Ric::ab R:a: Q:: Q:b:
-4/7 R:: Ric::ab Ric:b:ac Q:: Q:c:
4/21,-8/7 R:: Ric::ab Ric:c:ab Q:: Q:c:
-44/35,48/7 R:: Riem::abcd Ric:b:ac Q:: Q:d:
1/35 R:: Riem::abcd Riem:e:abcd Q:: Q:e:
2/15,-2/3 Ric::ab Ric::ab R:c: Q:: Q:c:
34/315,4/21 Ric::ab Ric::ac R:b: Q:: Q:c:
-142/315 Ric::ab Ric::ac Ric:c:bd Q:: Q:d:
16/105 Ric::ab Ric::ac Ric:d:bc Q:: Q:d:
26/45 Ric::ab Ric::cd Ric:b:ac Q:: Q:d:
-18/35 Ric::ab Ric::cd Ric:c:ab Q:: Q:d:
37/105 Ric::ab Ric::cd Riem:e:acbd Q:: Q:e:
1/35,4/21 Ric::ab Riem::acbd R:c: Q:: Q:d:
-8/105 Ric::ab Riem::acbd Ric:e:cd Q:: Q:e:
-106/315 Ric::ab Riem::acde Ric:b:cd Q:: Q:e:
-16/21 Ric::ab Riem::acde Ric:c:db Q:: Q:e:
256/315 Ric::ab Riem::acde Ric:d:cb Q:: Q:e:
226/315 Ric::ab Riem::acde Ric:e:cd Q:: Q:b:
-8/315 Ric::ab Riem::acde Riem:b:cdef Q:: Q:f:
-8/15 Ric::ab Riem::acde Riem:f:cdeb Q:: Q:f:
-8/63 Ric::ab Riem::cdef Riem:a:cdef Q:: Q:b:
-2/15,2/3 Riem::abcd Riem::abcd R:e: Q:: Q:e:
-2/21,16/21 Riem::abcd Riem::abce R:d: Q:: Q:e:
-44/315 Riem::abcd Riem::abce Ric:e:df Q:: Q:f:
-4/15 Riem::abcd Riem::abce Ric:f:de Q:: Q:f:
-16/105 Riem::abcd Riem::abef Ric:d:ce Q:: Q:f:
71/315 Riem::abcd Riem::abef Riem:g:cdef Q:: Q:g:
-8/45 Riem::abcd Riem::aecf Ric:d:be Q:: Q:f:
8/35 Riem::abcd Riem::aecf Ric:e:bd Q:: Q:f:
164/105 Riem::abcd Riem::aecf Riem:g:bedf Q:: Q:g:
-128/315 Riem::abcd Riem::aefg Riem:e:bcdf Q:: Q:g:
16/63 Riem::abcd Riem::aefg Riem:f:bcde Q:: Q:g:
-11/84,45/14,-17,30 R:: R:a: R:a: Q:: Q::
31/105,-22/7 R:: Ric:c:ab Ric:b:ac Q:: Q::
-39/70,3 R:: Ric:c:ab Ric:c:ab Q:: Q::
17/140,-9/14 R:: Riem:e:abcd Riem:e:abcd Q:: Q::
17/140,6/7,-2 Ric::ab R:a: R:b: Q:: Q::
-1/21,-4/7 Ric::ab R:c: Ric:c:ab Q:: Q::
-4/15 Ric::ab Ric:a:cd Ric:b:cd Q:: Q::
1/105 Ric::ab Ric:d:ac Ric:c:bd Q:: Q::
-2/15 Ric::ab Ric:d:ac Ric:d:bc Q:: Q::
2/7 Ric::ab Ric:e:cd Riem:d:acbe Q:: Q::
-2/35 Ric::ab Riem:f:acde Riem:e:bdcf Q:: Q::
4/35 Ric::ab Riem:f:acde Riem:f:bcde Q:: Q::
-16/21,24/7 Riem::abcd R:d: Ric:b:ac Q:: Q::
-8/21 Riem::abcd Ric:b:ae Ric:d:ce Q:: Q::
5/432,-5/18,5/2,-10,15 R:: R:: R:: R:: Q:: Q::
-1/36,1/3,-1 R:: R:: Ric::ab Ric::ab Q:: Q::
1/36,-1/3,1 R:: R:: Riem::abcd Riem::abcd Q:: Q::
-52/189,-4/63 R:: Ric::ab Ric::ac Ric::bc Q:: Q::
16/63,4/21 R:: Ric::ab Ric::cd Riem::acbd Q:: Q::
79/315,-4/3 R:: Ric::ab Riem::cdea Riem::cdeb Q:: Q::
-187/1890,32/63 R:: Riem::abcd Riem::abef Riem::cdef Q:: Q::
-494/945,176/63 R:: Riem::abcd Riem::aecf Riem::bedf Q:: Q::
1/180 Ric::ab Ric::ab Ric::cd Ric::cd Q:: Q::
-1/90 Ric::ab Ric::ab Riem::cdef Riem::cdef Q:: Q::
-2/9 Ric::ab Ric::ac Ric::bd Ric::cd Q:: Q::
4/63 Ric::ab Ric::cb Riem::defa Riem::defc Q:: Q::
166/315 Ric::ab Ric::cd Ric::ed Riem::acbe Q:: Q::
-97/315 Ric::ab Ric::cd Riem::eafb Riem::ecfd Q:: Q::
71/315 Ric::ab Ric::cd Riem::eafc Riem::ebfd Q:: Q::
-1/7 Ric::ab Ric::cd Riem::efac Riem::efbd Q:: Q::
2/63 Ric::ab Riem::cdef Riem::cdeg Riem::fagb Q:: Q::
-26/315 Ric::ab Riem::cdef Riem::cdga Riem::efgb Q:: Q::
-136/315 Ric::ab Riem::cdef Riem::cgea Riem::dgfb Q:: Q::
1/180 Riem::abcd Riem::abcd Riem::efgh Riem::efgh Q:: Q::
4/315 Riem::abcd Riem::abce Riem::dfgh Riem::efgh Q:: Q::
1/315 Riem::abcd Riem::abef Riem::cdgh Riem::efgh Q:: Q::
2/105 Riem::abcd Riem::abef Riem::cegh Riem::dfgh Q:: Q::
-4/105 Riem::abcd Riem::abef Riem::cgeh Riem::dgfh Q:: Q::
4/315 Riem::abcd Riem::aecf Riem::bgdh Riem::egfh Q:: Q::
-4/315 Riem::abcd Riem::aecf Riem::bgeh Riem::dgfh Q:: Q::
-5/462,1/21 R:bbaa: Q:ddcc:
2/63,-1/3,6/7 R:: R:baa: Q:bcc:
10/231,-4/21 Ric::ab R:acc: Q:bdd:
-4/693 Ric::ab Ric:dcc:ab Q:dee:
40/693 Riem::abcd Ric:bee:ac Q:dff:
-34/693 Ric:c:ab Ric:dd:ab Q:cee:
100/693 Riem:e:abcd Ric:db:ac Q:eff:
-4/99 Ric:c:ab Ric:bdd:ac Q:ee:
-13/660,4/35,-1/7 R:aa: R:bb: Q:cc:
-17/1155,2/21 R:aa: Ric:dd:bc Q:cb:
-74/3465,4/21,-3/7 R:ba: R:ba: Q:cc:
-5/693,23/105,-6/7 R:ba: R:cc: Q:ba:
12/385,-2/15 R:ba: Ric:cc:ab Q:dd:
-4/77,8/35 R:ba: Ric:dc:ab Q:dc:
-2/105,2/21 R:ba: Ric:dd:ac Q:cb:
-103/2310 Ric:cc:ab Ric:dd:ab Q:ee:
-1/99 Ric:cc:ab Ric:ee:ad Q:db:
346/3465 Ric:dc:ab Ric:ba:cd Q:ee:
-668/3465 Ric:dc:ab Ric:db:ac Q:ee:
38/385 Ric:dc:ab Ric:dc:ab Q:ee:
32/3465 Ric:dc:ab Ric:ee:ac Q:db:
-4/495 Ric:dc:ab Ric:ee:cd Q:ba:
-8/693 Ric:dc:ab Riem:fe:acbd Q:fe:
-10/693 Riem:fe:abcd Riem:fe:abcd Q:gg:
19/924,-4/21,3/7 R:baa: R:bcc: Q::
1/462 Ric:dcc:ab Ric:dee:ab Q::
-1/28,25/42,-23/7,6 R:: R:: R:aa: Q:bb:
-4/63,2/3,-12/7 R:: Ric::ab R:ba: Q:cc:
1/63,-2/21 R:: Ric::ab Ric:cc:ab Q:dd:
-8/63,16/21 R:: Riem::abcd Ric:db:ac Q:ee:
1/70,-1/15 Ric::ab Ric::ab R:cc: Q:dd:
-4/315,16/315 Ric::ab Ric::ac R:cb: Q:dd:
-8/3465 Ric::ab Ric::ac Ric:dd:bc Q:ee:
-10/693,4/63 Ric::ab Ric::cd R:ba: Q:dc:
-8/693 Ric::ab Ric::cd Ric:db:ac Q:ee:
16/693 Ric::ab Ric::cd Ric:dc:ab Q:ee:
-4/495,4/105 Ric::ab Riem::acbd R:dc: Q:ee:
34/3465 Ric::ab Riem::acbd Ric:ee:cd Q:ff:
1132/3465 Ric::ab Riem::acde Ric:be:cd Q:ff:
92/315 Ric::ab Riem::acde Ric:ec:db Q:ff:
-80/693 Ric::ab Riem::cdef Ric:fd:ce Q:ba:
-1/70,1/15 Riem::abcd Riem::abcd R:ee: Q:ff:
-128/3465,52/315 Riem::abcd Riem::abce R:ed: Q:ff:
-2/105 Riem::abcd Riem::abce Ric:ff:de Q:gg:
328/3465 Riem::abcd Riem::abef Ric:fd:ce Q:gg:
-8/693,16/315 Riem::abcd Riem::aecf R:db: Q:fe:
-712/3465 Riem::abcd Riem::aecf Ric:fd:be Q:gg:
344/3465 Riem::abcd Riem::aecf Ric:fe:bd Q:gg:
-64/693 Riem::abcd Riem::aefg Ric:eb:cf Q:gd:
-25/504,55/84,-59/21,4 R:: R:a: R:a: Q:bb:
47/630,-11/15,12/7 R:: R:a: Ric:c:ab Q:cb:
2/45,-4/15 R:: Ric:c:ab Ric:b:ac Q:dd:
-1/42,1/7 R:: Ric:c:ab Ric:c:ab Q:dd:
8/315,-16/105 R:: Ric:c:ab Riem:e:acbd Q:ed:
-2/105,4/35 R:: Riem:e:abcd Riem:e:abcd Q:ff:
-148/3465,29/45,-40/21 Ric::ab R:a: R:b: Q:cc:
34/315,-40/63,12/7 Ric::ab R:a: R:c: Q:cb:
-64/495 Ric::ab R:b: Ric:a:cd Q:dc:
20/693,16/45 Ric::ab R:b: Ric:d:ac Q:dc:
142/3465,-64/315 Ric::ab R:c: Ric:b:ac Q:dd:
-89/3465,11/105 Ric::ab R:c: Ric:c:ab Q:dd:
236/3465,-4/15 Ric::ab R:c: Riem:e:acbd Q:ed:
-398/3465 Ric::ab Ric:a:cd Ric:b:cd Q:ee:
16/495 Ric::ab Ric:a:cd Ric:b:ce Q:ed:
32/165 Ric::ab Ric:a:cd Ric:d:ce Q:eb:
-104/495 Ric::ab Ric:a:cd Ric:e:cd Q:eb:
16/495 Ric::ab Ric:b:ac Ric:c:de Q:ed:
64/315 Ric::ab Ric:b:ac Ric:e:cd Q:ed:
-32/165 Ric::ab Ric:b:cd Riem:f:acde Q:fe:
-76/3465 Ric::ab Ric:c:ab Ric:e:cd Q:ed:
92/385 Ric::ab Ric:d:ac Ric:b:cd Q:ee:
-16/693 Ric::ab Ric:d:ac Ric:c:bd Q:ee:
-248/1155 Ric::ab Ric:d:ac Ric:c:de Q:eb:
26/3465 Ric::ab Ric:d:ac Ric:d:bc Q:ee:
8/385 Ric::ab Ric:d:bc Riem:f:adce Q:fe:
-184/1155 Ric::ab Ric:e:cd Riem:d:acbe Q:ff:
628/3465 Ric::ab Ric:e:cd Riem:e:acbd Q:ff:
-40/231 Ric::ab Riem:e:acbd Riem:g:cedf Q:gf:
-464/3465 Ric::ab Riem:f:acde Riem:e:bdcf Q:gg:
-212/3465 Ric::ab Riem:f:acde Riem:f:bcde Q:gg:
-8/77,16/35 Riem::abcd R:b: Ric:c:ae Q:ed:
388/3465,-52/105 Riem::abcd R:b: Ric:e:ac Q:ed:
-4/45,64/105 Riem::abcd R:c: Ric:b:ae Q:ed:
-848/3465,56/45 Riem::abcd R:d: Ric:b:ac Q:ee:
212/3465,-104/315 Riem::abcd R:d: Riem:f:abce Q:fe:
92/693,-152/315 Riem::abcd R:e: Ric:b:ac Q:ed:
-13/693,38/315 Riem::abcd R:e: Riem:e:abcd Q:ff:
8/63 Riem::abcd Ric:b:ac Ric:d:ef Q:fe:
-20/99 Riem::abcd Ric:b:ac Ric:f:de Q:fe:
-8/231 Riem::abcd Ric:b:ae Ric:c:ef Q:fd:
-2/77 Riem::abcd Ric:b:ae Ric:d:ce Q:ff:
32/693 Riem::abcd Ric:b:ae Ric:d:cf Q:fe:
-4/1155 Riem::abcd Ric:b:ae Ric:f:ce Q:fd:
-16/1155 Riem::abcd Ric:b:ef Riem:g:aecf Q:gd:
232/1155 Riem::abcd Ric:c:ae Ric:d:be Q:ff:
656/3465 Riem::abcd Ric:d:be Riem:g:aecf Q:gf:
8/315 Riem::abcd Ric:d:ce Riem:g:abef Q:gf:
-64/3465 Riem::abcd Ric:d:ef Riem:f:abce Q:gg:
-1472/3465 Riem::abcd Ric:e:ac Ric:d:be Q:ff:
206/3465 Riem::abcd Ric:e:ac Ric:e:bd Q:ff:
-16/1155 Riem::abcd Ric:e:bd Riem:g:aecf Q:gf:
-52/495 Riem::abcd Ric:f:de Riem:e:abcf Q:gg:
-4/693 Riem::abcd Ric:f:de Riem:f:abce Q:gg:
-148/3465 Riem::abcd Ric:g:ef Riem:e:abcd Q:gf:
8/315 Riem::abcd Ric:g:ef Riem:e:abcg Q:fd:
16/3465 Riem::abcd Ric:g:ef Riem:f:aecg Q:db:
-128/1155 Riem::abcd Riem:f:abce Riem:h:dfeg Q:hg:
158/3465 Riem::abcd Riem:g:abef Riem:g:cdef Q:hh:
-16/63 Riem::abcd Riem:g:aecf Riem:f:bedg Q:hh:
1984/3465 Riem::abcd Riem:g:aecf Riem:g:bedf Q:hh:
-61/1260,57/70,-94/21,8 R:: R:a: R:bb: Q:a:
23/630,-43/105,8/7 R:: R:a: Ric:cc:ab Q:b:
1/45,-2/15 R:: Ric:c:ab Ric:ba:cd Q:d:
-2/315,4/105 R:: Ric:c:ab Ric:dd:ab Q:c:
2/63,-4/21 R:: Ric:c:ab Ric:dd:ac Q:b:
-16/1155,19/105,-8/21 Ric::ab R:a: R:cc: Q:b:
104/1155,16/315 Ric::ab R:a: Ric:dd:bc Q:c:
4/45,4/63 Ric::ab R:c: Ric:ba:cd Q:d:
52/3465,-1/15 Ric::ab R:c: Ric:dd:ab Q:c:
8/495,-8/63 Ric::ab R:c: Ric:dd:ac Q:b:
76/3465 Ric::ab Ric:a:cd Ric:ee:bc Q:d:
-824/3465 Ric::ab Ric:a:cd Ric:ee:cd Q:b:
82/1155,76/315 Ric::ab Ric:b:ac R:dd: Q:c:
-4/3465 Ric::ab Ric:b:ac Ric:ee:cd Q:d:
86/3465,-17/105 Ric::ab Ric:c:ab R:dd: Q:c:
-16/1155 Ric::ab Ric:c:ab Ric:ee:cd Q:d:
4/231 Ric::ab Ric:d:ac Ric:ee:bc Q:d:
-16/693 Ric::ab Ric:d:ac Ric:ee:bd Q:c:
676/3465 Ric::ab Ric:d:ac Ric:ee:cd Q:b:
8/495 Ric::ab Riem:e:acbd Ric:dc:ef Q:f:
26/3465 Ric::ab Riem:e:acbd Ric:ff:cd Q:e:
4/495 Ric::ab Riem:e:acbd Ric:ff:ce Q:d:
-712/3465 Ric::ab Riem:f:acde Ric:ec:df Q:b:
134/3465,-8/63,-4/21 Riem::abcd R:a: R:cb: Q:d:
-2/385,2/315 Riem::abcd R:a: Ric:ee:bc Q:d:
52/3465 Riem::abcd Ric:a:ef Ric:cb:ef Q:d:
32/3465 Riem::abcd Ric:a:ef Ric:fe:bc Q:d:
334/3465,-16/105 Riem::abcd Ric:b:ac R:ed: Q:e:
-14/165,4/45 Riem::abcd Ric:b:ac R:ee: Q:d:
32/1155 Riem::abcd Ric:b:ac Ric:ff:de Q:e:
16/3465 Riem::abcd Ric:b:ae Ric:ff:ce Q:d:
-64/3465 Riem::abcd Ric:c:ae Ric:ff:bd Q:e:
2/3465 Riem::abcd Ric:e:ac Ric:ff:bd Q:e:
-116/693 Riem::abcd Ric:e:ac Ric:ff:be Q:d:
-16/495 Riem::abcd Ric:f:ae Ric:cb:ef Q:d:
128/693 Riem::abcd Ric:f:ae Ric:ec:bf Q:d:
1/1155,4/105 Riem::abcd Riem:e:abcd R:ff: Q:e:
-52/1155 Riem::abcd Riem:e:abcd Ric:gg:ef Q:f:
-94/3465 Riem::abcd Riem:f:abce Ric:gg:de Q:f:
4/231 Riem::abcd Riem:f:abce Ric:gg:df Q:e:
16/385 Riem::abcd Riem:f:abce Ric:gg:ef Q:d:
208/1155 Riem::abcd Riem:g:aecf Ric:fe:bg Q:d:
-32/3465 Riem::abcd Riem:h:aefg Riem:ge:bfch Q:d:
-11/252,29/42,-25/7,6 R:: R:aa: R:bb: Q::
-1/126,1/21 R:: Ric:cc:ab Ric:dd:ab Q::
-25/693,8/21,-6/7 Ric::ab R:ba: R:cc: Q::
13/693,-2/21 Ric::ab R:cc: Ric:dd:ab Q::
-10/693 Ric::ab Ric:ba:cd Ric:ee:cd Q::
1/99 Ric::ab Ric:dd:ac Ric:ee:bc Q::
-40/231,16/21 Riem::abcd R:ee: Ric:db:ac Q::
40/693 Riem::abcd Ric:cb:ae Ric:ff:de Q::
-1/693 Riem::abcd Ric:ee:ac Ric:ff:bd Q::
151/9240,103/630,-13/14,2 R:a: R:a: R:b: Q:b:
29/693,-157/315,26/21 R:a: R:b: Ric:b:ac Q:c:
1/35,1/126,-1/3 R:a: R:b: Ric:c:ab Q:c:
481/3465,32/105 R:a: Ric:a:bc Ric:c:bd Q:d:
-1/3465,-2/63 R:a: Ric:a:bc Ric:d:bc Q:d:
-118/1155,-4/5 R:a: Ric:c:ba Ric:b:cd Q:d:
62/3465,52/105 R:a: Ric:c:ba Ric:c:bd Q:d:
-46/385,8/105 R:a: Ric:c:ba Ric:d:bc Q:d:
-58/231,86/315 R:a: Ric:d:bc Ric:c:bd Q:a:
1303/6930,-52/105 R:a: Ric:d:bc Ric:d:bc Q:a:
-578/3465,152/315 R:a: Ric:d:bc Riem:a:bdce Q:e:
-17/495,16/105 R:a: Ric:d:bc Riem:d:bace Q:e:
-509/3465,32/105 R:a: Ric:d:bc Riem:e:bdca Q:e:
272/3465,-17/105 R:a: Riem:a:bcde Riem:f:bcde Q:f:
20/693,-4/21 R:a: Riem:e:bcda Riem:e:bcdf Q:f:
-41/1386,23/210 R:a: Riem:f:bcde Riem:f:bcde Q:a:
-548/3465 Ric:c:ab Ric:a:cd Ric:d:be Q:e:
10/693 Ric:c:ab Ric:a:cd Ric:e:bd Q:e:
488/3465 Ric:c:ab Ric:b:ad Ric:c:de Q:e:
158/495 Ric:c:ab Ric:b:ad Ric:d:ce Q:e:
20/99 Ric:c:ab Ric:b:ad Ric:e:cd Q:e:
-4/105 Ric:c:ab Ric:b:de Riem:e:acdf Q:f:
4/231 Ric:c:ab Ric:c:ad Ric:d:be Q:e:
-20/693 Ric:c:ab Ric:c:ad Ric:e:bd Q:e:
26/3465 Ric:c:ab Ric:c:de Riem:f:adbe Q:f:
-262/1155 Ric:c:ab Ric:d:ab Ric:d:ce Q:e:
5/63 Ric:c:ab Ric:d:ab Ric:e:cd Q:e:
36/385 Ric:c:ab Ric:e:db Riem:e:acdf Q:f:
-314/1155 Ric:c:ab Ric:e:db Riem:f:acde Q:f:
82/385 Ric:c:ab Ric:e:db Riem:f:adce Q:f:
-926/3465 Ric:c:ab Ric:e:dc Riem:e:adbf Q:f:
-38/385 Ric:c:ab Ric:e:dc Riem:f:adbe Q:f:
4/385 Ric:c:ab Ric:f:de Riem:c:adbe Q:f:
26/3465 Ric:c:ab Ric:f:de Riem:c:adbf Q:e:
848/3465 Ric:c:ab Ric:f:de Riem:d:acbf Q:e:
-292/3465 Ric:c:ab Ric:f:de Riem:e:acbd Q:f:
226/1155 Ric:c:ab Ric:f:de Riem:f:acbd Q:e:
2/33 Ric:c:ab Riem:a:defc Riem:b:defg Q:g:
16/385 Ric:c:ab Riem:a:defc Riem:g:defb Q:g:
-23/2310 Ric:c:ab Riem:a:defg Riem:b:defg Q:c:
-76/693 Ric:c:ab Riem:a:defg Riem:c:defg Q:b:
116/1155 Ric:c:ab Riem:b:defa Riem:c:defg Q:g:
-76/315 Ric:c:ab Riem:b:defa Riem:g:defc Q:g:
-16/1155 Ric:c:ab Riem:c:defa Riem:b:defg Q:g:
94/495 Ric:c:ab Riem:c:defa Riem:g:defb Q:g:
-16/1155 Ric:c:ab Riem:f:daeb Riem:f:dceg Q:g:
316/3465 Ric:c:ab Riem:f:daec Riem:f:dbeg Q:g:
58/3465 Ric:c:ab Riem:g:defa Riem:g:defb Q:c:
-2/3465 Riem:e:abcd Riem:e:afcg Riem:h:bfdg Q:h:
-68/1155 Riem:e:abcd Riem:g:abcf Riem:g:defh Q:h:
-328/3465 Riem:e:abcd Riem:g:abcf Riem:h:defg Q:h:
404/3465 Riem:e:abcd Riem:g:abcf Riem:h:dfeg Q:h:
-83/1980,247/420,-37/14,4 R:a: R:a: R:bb: Q::
-1/770,1/210,1/7 R:a: R:b: Ric:cc:ab Q::
-37/3465,4/105 R:a: Ric:a:bc Ric:dd:bc Q::
12/385,-4/21 R:a: Ric:c:ab Ric:dd:bc Q::
16/1155,-2/15 R:a: Ric:d:bc Ric:cb:da Q::
12/385 Ric:c:ab Ric:a:cd Ric:ee:bd Q::
82/1155,-4/15 Ric:c:ab Ric:b:ac R:dd: Q::
-4/3465 Ric:c:ab Ric:b:ad Ric:ee:cd Q::
-17/385,1/7 Ric:c:ab Ric:c:ab R:dd: Q::
-64/3465 Ric:c:ab Ric:c:ad Ric:ee:bd Q::
-2/315 Ric:c:ab Ric:d:ab Ric:ee:cd Q::
8/385 Ric:c:ab Ric:e:ad Ric:db:ce Q::
4/385 Ric:c:ab Ric:f:de Riem:ed:acbf Q::
-2/315 Ric:c:ab Riem:c:adbe Ric:ff:de Q::
8/231,-16/105 Ric:c:ab Riem:e:acbd R:ed: Q::
4/99 Ric:c:ab Riem:e:acbd Ric:ff:de Q::
-83/3465,4/35 Riem:e:abcd Riem:e:abcd R:ff: Q::
-8/693 Riem:e:abcd Riem:e:abcf Ric:gg:df Q::
2/1155 Riem:e:abcd Riem:f:abcd Ric:gg:ef Q::
1/54,-23/54,11/3,-14,20 R:: R:: R:: R:a: Q:a:
37/1540,-271/630,46/21,-4 R:: R:: Ric::ab R:a: Q:b:
-1/2310,1/15 R:: R:: Ric::ab Ric:b:ac Q:c:
-1/63,4/21,-4/7 R:: R:: Ric::ab Ric:c:ab Q:c:
11/105,-6/5,24/7 R:: R:: Riem::abcd Ric:b:ac Q:d:
-1/420,1/70 R:: R:: Riem::abcd Riem:e:abcd Q:e:
-1/45,11/45,-2/3 R:: Ric::ab Ric::ab R:c: Q:c:
125/4158,-29/105,4/21 R:: Ric::ab Ric::ac R:b: Q:c:
-218/10395,16/63 R:: Ric::ab Ric::ac Ric:c:bd Q:d:
-8/315,16/105 R:: Ric::ab Ric::ac Ric:d:bc Q:d:
-2/10395,-8/63 R:: Ric::ab Ric::cd Ric:b:ac Q:d:
-4/385,4/21 R:: Ric::ab Ric::cd Ric:c:ab Q:d:
-37/3465 R:: Ric::ab Ric::cd Riem:e:acbd Q:e:
-1/210,-1/315,4/21 R:: Ric::ab Riem::acbd R:c: Q:d:
4/315,-8/105 R:: Ric::ab Riem::acbd Ric:e:cd Q:e:
53/945,-106/315 R:: Ric::ab Riem::acde Ric:b:cd Q:e:
8/63,-16/21 R:: Ric::ab Riem::acde Ric:c:db Q:e:
-128/945,256/315 R:: Ric::ab Riem::acde Ric:d:cb Q:e:
-113/945,226/315 R:: Ric::ab Riem::acde Ric:e:cd Q:b:
4/945,-8/315 R:: Ric::ab Riem::acde Riem:b:cdef Q:f:
4/45,-8/15 R:: Ric::ab Riem::acde Riem:f:cdeb Q:f:
4/189,-8/63 R:: Ric::ab Riem::cdef Riem:a:cdef Q:b:
1/45,-11/45,2/3 R:: Riem::abcd Riem::abcd R:e: Q:e:
1/63,-2/9,16/21 R:: Riem::abcd Riem::abce R:d: Q:e:
22/945,-44/315 R:: Riem::abcd Riem::abce Ric:e:df Q:f:
2/45,-4/15 R:: Riem::abcd Riem::abce Ric:f:de Q:f:
8/315,-16/105 R:: Riem::abcd Riem::abef Ric:d:ce Q:f:
-71/1890,71/315 R:: Riem::abcd Riem::abef Riem:g:cdef Q:g:
4/135,-8/45 R:: Riem::abcd Riem::aecf Ric:d:be Q:f:
-4/105,8/35 R:: Riem::abcd Riem::aecf Ric:e:bd Q:f:
-82/315,164/105 R:: Riem::abcd Riem::aecf Riem:g:bedf Q:g:
64/945,-128/315 R:: Riem::abcd Riem::aefg Riem:e:bcdf Q:g:
-8/189,16/63 R:: Riem::abcd Riem::aefg Riem:f:bcde Q:g:
877/41580,2/45 Ric::ab Ric::ab Ric::cd R:c: Q:d:
-1273/20790 Ric::ab Ric::ab Ric::cd Ric:d:ce Q:e:
2/315 Ric::ab Ric::ab Ric::cd Ric:e:cd Q:e:
-101/3465 Ric::ab Ric::ab Riem::cdef Ric:d:ce Q:f:
-31/13860 Ric::ab Ric::ab Riem::cdef Riem:g:cdef Q:g:
-200/2079,-68/945 Ric::ab Ric::ac Ric::bc R:d: Q:d:
323/3465,8/45 Ric::ab Ric::ac Ric::bd R:c: Q:d:
-5218/10395 Ric::ab Ric::ac Ric::bd Ric:d:ce Q:e:
-4/385 Ric::ab Ric::ac Ric::bd Ric:e:cd Q:e:
-142/1485 Ric::ab Ric::ac Ric::de Ric:c:bd Q:e:
-107/189 Ric::ab Ric::ac Ric::de Ric:d:bc Q:e:
32/10395 Ric::ab Ric::ac Riem::defg Riem:b:defg Q:c:
-1406/1485 Ric::ab Ric::bc Riem::adef Ric:c:de Q:f:
-64/3465 Ric::ab Ric::bc Riem::adef Ric:d:ec Q:f:
944/1155 Ric::ab Ric::bc Riem::adef Ric:e:dc Q:f:
754/693 Ric::ab Ric::bc Riem::adef Ric:f:de Q:c:
712/3465 Ric::ab Ric::bc Riem::adef Riem:c:defg Q:g:
48/77 Ric::ab Ric::bc Riem::adef Riem:g:defc Q:g:
184/3465,32/105 Ric::ab Ric::cb Riem::adce R:d: Q:e:
632/3465 Ric::ab Ric::cb Riem::adce Ric:f:de Q:f:
10408/10395 Ric::ab Ric::cd Ric::ce Ric:b:ad Q:e:
-39/385 Ric::ab Ric::cd Ric::ce Ric:d:ab Q:e:
-332/495 Ric::ab Ric::cd Ric::ce Riem:e:adbf Q:f:
7829/10395 Ric::ab Ric::cd Ric::ce Riem:f:adbe Q:f:
-8/2079 Ric::ab Ric::cd Ric::ef Riem:e:acbd Q:f:
304/3465,4/35 Ric::ab Ric::cd Riem::acbd R:e: Q:e:
838/3465,-4/105 Ric::ab Ric::cd Riem::acbe R:d: Q:e:
-38/2079,-32/105 Ric::ab Ric::cd Riem::acbe R:e: Q:d:
-6704/10395 Ric::ab Ric::cd Riem::acbe Ric:d:ef Q:f:
4064/10395 Ric::ab Ric::cd Riem::acbe Ric:e:df Q:f:
-76/385 Ric::ab Ric::cd Riem::acbe Ric:f:ed Q:f:
818/10395 Ric::ab Ric::cd Riem::acef Ric:d:eb Q:f:
-1282/945 Ric::ab Ric::cd Riem::acef Ric:f:eb Q:d:
899/2079 Ric::ab Ric::cd Riem::acef Riem:g:efbd Q:g:
-158/693 Ric::ab Ric::cd Riem::aebf Ric:c:ef Q:d:
-2/105 Ric::ab Ric::cd Riem::aebf Ric:e:cd Q:f:
4/2079 Ric::ab Ric::cd Riem::aebf Ric:f:ec Q:d:
26/693 Ric::ab Ric::cd Riem::aebf Riem:g:ecfd Q:g:
-1916/10395 Ric::ab Ric::cd Riem::aecf Ric:b:ef Q:d:
-292/693 Ric::ab Ric::cd Riem::aecf Ric:e:bd Q:f:
12856/10395 Ric::ab Ric::cd Riem::aecf Ric:f:eb Q:d:
-568/1485 Ric::ab Ric::cd Riem::aefg Riem:b:efgc Q:d:
-1864/10395 Ric::ab Ric::cd Riem::aefg Riem:c:efgb Q:d:
-2048/3465 Ric::ab Ric::cd Riem::cefg Riem:d:eafb Q:g:
-832/10395 Ric::ab Riem::acde Riem::bfgh Riem:f:cdeg Q:h:
-38/2079 Ric::ab Riem::cabd Riem::cefg Ric:d:ef Q:g:
-32/693 Ric::ab Riem::cabd Riem::cefg Ric:e:df Q:g:
-5744/10395 Ric::ab Riem::cabd Riem::cefg Ric:f:de Q:g:
8/385,-4/35 Ric::ab Riem::cadb Riem::cedf R:e: Q:f:
-8/231 Ric::ab Riem::cadb Riem::cedf Ric:f:eg Q:g:
52/3465 Ric::ab Riem::cadb Riem::cedf Ric:g:ef Q:g:
625/2079,16/315 Ric::ab Riem::cade Riem::cbdf R:e: Q:f:
-222/385 Ric::ab Riem::cade Riem::cbdf Ric:f:eg Q:g:
-2176/3465 Ric::ab Riem::cade Riem::cbdf Ric:g:ef Q:g:
1966/10395 Ric::ab Riem::cade Riem::cbfg Ric:e:df Q:g:
-1147/6930 Ric::ab Riem::cade Riem::cbfg Riem:h:defg Q:h:
-356/2079 Ric::ab Riem::cade Riem::cfbg Ric:e:df Q:g:
152/189 Ric::ab Riem::cade Riem::cfdg Ric:b:ef Q:g:
1136/1155 Ric::ab Riem::cade Riem::cfdg Ric:e:fb Q:g:
-16/315 Ric::ab Riem::cade Riem::cfdg Ric:f:eb Q:g:
-466/1155 Ric::ab Riem::cade Riem::cfgh Riem:b:defg Q:h:
4/315 Ric::ab Riem::cade Riem::cfgh Riem:g:defb Q:h:
61/770,-64/315 Ric::ab Riem::cdae Riem::cdbf R:e: Q:f:
-1471/10395 Ric::ab Riem::cdae Riem::cdbf Ric:f:eg Q:g:
1634/3465 Ric::ab Riem::cdae Riem::cdbf Ric:g:ef Q:g:
4/2079 Ric::ab Riem::cdae Riem::cdfg Ric:b:ef Q:g:
-1472/3465 Ric::ab Riem::cdae Riem::cdfg Ric:e:fb Q:g:
-34/105 Ric::ab Riem::cdae Riem::cdfg Ric:f:eb Q:g:
952/1485 Ric::ab Riem::cdae Riem::cfbg Ric:e:df Q:g:
-856/1155 Ric::ab Riem::cdae Riem::cfbg Ric:f:de Q:g:
104/3465,-16/63 Ric::ab Riem::cdea Riem::cdeb R:f: Q:f:
-317/2079,-32/315 Ric::ab Riem::cdea Riem::cdef R:b: Q:f:
74/2079,-136/315 Ric::ab Riem::cdea Riem::cdef R:f: Q:b:
8/165 Ric::ab Riem::cdea Riem::cdef Ric:b:fg Q:g:
3862/10395 Ric::ab Riem::cdea Riem::cdef Ric:f:bg Q:g:
74/231 Ric::ab Riem::cdea Riem::cdef Ric:g:fb Q:g:
8/2079 Ric::ab Riem::cdef Riem::agbh Riem:g:cdef Q:h:
-554/10395 Ric::ab Riem::cdef Riem::cabg Ric:f:de Q:g:
2164/10395 Ric::ab Riem::cdef Riem::cabg Riem:g:defh Q:h:
-464/3465 Ric::ab Riem::cdef Riem::cabg Riem:h:defg Q:h:
-274/10395 Ric::ab Riem::cdef Riem::caeg Ric:b:df Q:g:
-8192/10395 Ric::ab Riem::cdef Riem::caeg Ric:f:db Q:g:
-4198/10395 Ric::ab Riem::cdef Riem::caeg Ric:g:df Q:b:
-944/10395 Ric::ab Riem::cdef Riem::caeg Riem:b:dgfh Q:h:
-856/1155 Ric::ab Riem::cdef Riem::caeg Riem:h:dgfb Q:h:
-20/27 Ric::ab Riem::cdef Riem::cagh Riem:b:defg Q:h:
404/3465 Ric::ab Riem::cdef Riem::cagh Riem:g:defb Q:h:
838/2079 Ric::ab Riem::cdef Riem::cdag Ric:f:eb Q:g:
998/3465 Ric::ab Riem::cdef Riem::cdag Ric:f:eg Q:b:
-613/10395 Ric::ab Riem::cdef Riem::cdag Riem:b:efgh Q:h:
142/495 Ric::ab Riem::cdef Riem::cdag Riem:h:efgb Q:h:
343/5940,-2/45 Ric::ab Riem::cdef Riem::cdef R:a: Q:b:
-401/4158 Ric::ab Riem::cdef Riem::cdef Ric:b:ag Q:g:
-2/315 Ric::ab Riem::cdef Riem::cdef Ric:g:ab Q:g:
2201/10395 Ric::ab Riem::cdef Riem::cdeg Ric:a:fg Q:b:
4922/10395 Ric::ab Riem::cdef Riem::cdeg Ric:b:fa Q:g:
-1/21 Ric::ab Riem::cdef Riem::cdeg Ric:f:ab Q:g:
-228/385 Ric::ab Riem::cdef Riem::cdeg Ric:g:fa Q:b:
-2104/10395 Ric::ab Riem::cdef Riem::cdeg Riem:b:fagh Q:h:
299/10395 Ric::ab Riem::cdef Riem::cdeg Riem:h:fagb Q:h:
-1427/20790 Ric::ab Riem::cdef Riem::cdgh Riem:a:efgh Q:b:
31/189 Ric::ab Riem::cdef Riem::cdgh Riem:b:efga Q:h:
-1136/10395 Ric::ab Riem::cdef Riem::cgah Riem:g:defb Q:h:
-1264/2079 Ric::ab Riem::cdef Riem::cgah Riem:h:defg Q:b:
-1136/10395 Ric::ab Riem::cdef Riem::cgeh Riem:a:dgfh Q:b:
8/45 Ric::ab Riem::cdef Riem::cgeh Riem:b:dgfa Q:h:
-64/10395 Ric::ab Riem::cdef Riem::cgeh Riem:g:dafb Q:h:
134/10395 Riem::abcd Riem::abcd Riem::efgh Ric:f:eg Q:h:
131/20790 Riem::abcd Riem::abcd Riem::efgh Riem:i:efgh Q:i:
1517/10395,-64/315 Riem::abcd Riem::abce Riem::dfeg R:f: Q:g:
-2362/10395 Riem::abcd Riem::abce Riem::dfeg Ric:g:fh Q:h:
104/3465 Riem::abcd Riem::abce Riem::dfeg Ric:h:fg Q:h:
142/1485 Riem::abcd Riem::abce Riem::dfgh Ric:e:fg Q:h:
-2174/1485 Riem::abcd Riem::abce Riem::dfgh Ric:f:eg Q:h:
2788/2079 Riem::abcd Riem::abce Riem::dfgh Ric:g:ef Q:h:
-32/1155 Riem::abcd Riem::abce Riem::dfgh Ric:h:fg Q:e:
-14192/10395 Riem::abcd Riem::abce Riem::dfgh Riem:h:egfi Q:i:
7561/10395 Riem::abcd Riem::abce Riem::dfgh Riem:i:efgh Q:i:
512/10395 Riem::abcd Riem::abce Riem::fghi Riem:g:dfeh Q:i:
-46/10395,2/27 Riem::abcd Riem::abef Riem::cdef R:g: Q:g:
-151/2079,4/15 Riem::abcd Riem::abef Riem::cdeg R:f: Q:g:
806/10395 Riem::abcd Riem::abef Riem::cdeg Ric:g:fh Q:h:
-292/3465 Riem::abcd Riem::abef Riem::cdeg Ric:h:fg Q:h:
8353/10395 Riem::abcd Riem::abef Riem::cdgh Ric:f:eg Q:h:
-38/297 Riem::abcd Riem::abef Riem::cdgh Riem:i:efgh Q:i:
212/1485 Riem::abcd Riem::abef Riem::cegh Ric:f:dg Q:h:
76/99 Riem::abcd Riem::abef Riem::cegh Ric:h:dg Q:f:
-383/1386 Riem::abcd Riem::abef Riem::cegh Riem:i:dfgh Q:i:
2743/10395 Riem::abcd Riem::abef Riem::cgeh Ric:d:gh Q:f:
-3316/3465 Riem::abcd Riem::abef Riem::cgeh Ric:f:dg Q:h:
-1289/10395 Riem::abcd Riem::abef Riem::cgeh Ric:g:df Q:h:
698/3465 Riem::abcd Riem::abef Riem::cgeh Ric:h:dg Q:f:
584/1485 Riem::abcd Riem::abef Riem::cgeh Riem:h:dgfi Q:i:
1/3 Riem::abcd Riem::abef Riem::cgeh Riem:i:dgfh Q:i:
-7684/10395 Riem::abcd Riem::abef Riem::eghi Riem:g:cdfh Q:i:
1084/1485 Riem::abcd Riem::abef Riem::eghi Riem:h:cdfg Q:i:
-712/10395,104/189 Riem::abcd Riem::aecf Riem::bedf R:g: Q:g:
-1564/10395,32/21 Riem::abcd Riem::aecf Riem::bedg R:f: Q:g:
-584/3465 Riem::abcd Riem::aecf Riem::bedg Ric:g:fh Q:h:
-1696/3465 Riem::abcd Riem::aecf Riem::bedg Ric:h:fg Q:h:
124/693 Riem::abcd Riem::aecf Riem::begh Ric:f:dg Q:h:
-1324/1155 Riem::abcd Riem::aecf Riem::begh Ric:h:dg Q:f:
1109/1485 Riem::abcd Riem::aecf Riem::begh Riem:i:dfgh Q:i:
-7076/10395 Riem::abcd Riem::aecf Riem::bgdh Ric:f:eg Q:h:
236/945 Riem::abcd Riem::aecf Riem::bgdh Ric:g:ef Q:h:
1502/2079 Riem::abcd Riem::aecf Riem::bgdh Riem:i:egfh Q:i:
-4528/10395 Riem::abcd Riem::aecf Riem::bgeh Ric:d:gh Q:f:
172/385 Riem::abcd Riem::aecf Riem::bgeh Ric:f:dg Q:h:
12/77 Riem::abcd Riem::aecf Riem::bgeh Ric:g:df Q:h:
1816/2079 Riem::abcd Riem::aecf Riem::bgeh Ric:h:dg Q:f:
-1436/3465 Riem::abcd Riem::aecf Riem::bgeh Riem:h:dgfi Q:i:
-1424/3465 Riem::abcd Riem::aecf Riem::bgeh Riem:i:dgfh Q:i:
-68/315 Riem::abcd Riem::aecf Riem::eghi Riem:f:bgdh Q:i:
-32/2079 Riem::abcd Riem::aecf Riem::eghi Riem:h:bfdg Q:i:
3686/10395 Riem::abcd Riem::aefg Riem::bfhi Riem:g:cdeh Q:i:
-1273/3465 Riem::abcd Riem::aefg Riem::bhei Riem:h:cdfg Q:i:
8/45 Riem::abcd Riem::aefg Riem::bhfi Riem:g:cdeh Q:i:
-848/10395 Riem::abcd Riem::aefg Riem::chfi Riem:h:bedg Q:i:
2704/1155 Riem::abcd Riem::aefg Riem::efhi Riem:g:bcdh Q:i:
-16/315 Riem::abcd Riem::aefg Riem::efhi Riem:h:bcdg Q:i:
52/135 Riem::abcd Riem::aefg Riem::ehfi Riem:g:bcdh Q:i:
-1984/10395 Riem::abcd Riem::aefg Riem::ehfi Riem:h:bcdg Q:i:
67/1980,-317/420,127/21,-22,30 R:: R:: R:a: R:a: Q::
-337/3465,41/35,-22/7 R:: R:: Ric:c:ab Ric:b:ac Q::
13/140,-37/35,3 R:: R:: Ric:c:ab Ric:c:ab Q::
-17/840,8/35,-9/14 R:: R:: Riem:e:abcd Riem:e:abcd Q::
73/2310,-4/7,50/21,-4 R:: Ric::ab R:a: R:b: Q::
-223/6930,47/105,-8/7 R:: Ric::ab R:c: Ric:c:ab Q::
-5/693,6/35 R:: Ric::ab Ric:a:cd Ric:b:cd Q::
-344/3465,76/105 R:: Ric::ab Ric:d:ac Ric:c:bd Q::
2/45,-4/15 R:: Ric::ab Ric:d:ac Ric:d:bc Q::
-2/21,4/7 R:: Ric::ab Ric:e:cd Riem:d:acbe Q::
37/385,-74/105 R:: Ric::ab Ric:e:cd Riem:e:acbd Q::
2/105,-4/35 R:: Ric::ab Riem:f:acde Riem:e:bdcf Q::
-4/105,8/35 R:: Ric::ab Riem:f:acde Riem:f:bcde Q::
16/63,-8/3,48/7 R:: Riem::abcd R:d: Ric:b:ac Q::
8/63,-16/21 R:: Riem::abcd Ric:b:ae Ric:d:ce Q::
151/83160,2/15,-1/3 Ric::ab Ric::ab R:c: R:c: Q::
-733/20790 Ric::ab Ric::ab Ric:e:cd Ric:d:ce Q::
-169/6930 Ric::ab Ric::ab Ric:e:cd Ric:e:cd Q::
17/3465 Ric::ab Ric::ab Riem:g:cdef Riem:g:cdef Q::
463/2970,-11/45,2/21 Ric::ab Ric::ac R:b: R:c: Q::
2626/10395,16/63 Ric::ab Ric::ac R:d: Ric:c:bd Q::
-8291/20790,16/105 Ric::ab Ric::ac R:d: Ric:d:bc Q::
9089/10395 Ric::ab Ric::ac Ric:b:de Ric:c:de Q::
-1054/693 Ric::ab Ric::ac Ric:e:bd Ric:c:de Q::
2906/10395 Ric::ab Ric::ac Ric:e:bd Ric:d:ce Q::
16348/10395 Ric::ab Ric::ac Ric:f:de Riem:e:bdcf Q::
-8753/10395 Ric::ab Ric::ac Ric:f:de Riem:f:bdce Q::
-16/3465 Ric::ab Ric::ac Riem:g:bdef Riem:g:cdef Q::
1951/3465,-8/63 Ric::ab Ric::cd R:d: Ric:b:ac Q::
124/1485,4/21 Ric::ab Ric::cd R:d: Ric:c:ab Q::
844/1485 Ric::ab Ric::cd Ric:b:ae Ric:d:ce Q::
-496/385 Ric::ab Ric::cd Ric:c:ae Ric:d:be Q::
-326/10395 Ric::ab Ric::cd Ric:d:ef Riem:c:aebf Q::
100/2079 Ric::ab Ric::cd Ric:d:ef Riem:f:acbe Q::
-2/315 Ric::ab Ric::cd Ric:e:ab Ric:e:cd Q::
-2174/3465 Ric::ab Ric::cd Ric:e:ac Ric:e:bd Q::
-2078/10395 Ric::ab Ric::cd Ric:f:de Riem:e:acbf Q::
661/3465 Ric::ab Ric::cd Riem:g:acef Riem:g:bdef Q::
-172/945 Ric::ab Ric::cd Riem:g:aebf Riem:f:cedg Q::
284/1485 Ric::ab Ric::cd Riem:g:aebf Riem:g:cedf Q::
128/165 Ric::ab Ric::cd Riem:g:aecf Riem:f:bedg Q::
-8/55 Ric::ab Ric::cd Riem:g:aecf Riem:g:bedf Q::
1/1155,1/35,2/21 Ric::ab Riem::acbd R:c: R:d: Q::
16/1155,-8/105 Ric::ab Riem::acbd R:e: Ric:e:cd Q::
-4/315 Ric::ab Riem::acbd Ric:c:ef Ric:d:ef Q::
4/3465 Ric::ab Riem::acbd Ric:f:ce Ric:f:de Q::
6904/10395,226/315 Ric::ab Riem::acde R:b: Ric:e:cd Q::
562/10395,-106/315 Ric::ab Riem::acde R:e: Ric:b:cd Q::
-554/3465,-16/21 Ric::ab Riem::acde R:e: Ric:c:db Q::
-872/3465,256/315 Ric::ab Riem::acde R:e: Ric:d:cb Q::
-6253/10395,-8/315 Ric::ab Riem::acde R:f: Riem:b:cdef Q::
827/1485,-8/15 Ric::ab Riem::acde R:f: Riem:f:cdeb Q::
592/1485 Ric::ab Riem::acde Ric:b:fg Riem:g:cdef Q::
-3086/3465 Ric::ab Riem::acde Ric:c:df Ric:e:bf Q::
-832/945 Ric::ab Riem::acde Ric:c:df Ric:f:eb Q::
-2806/3465 Ric::ab Riem::acde Ric:d:cf Ric:b:ef Q::
27662/10395 Ric::ab Riem::acde Ric:d:cf Ric:e:bf Q::
-278/10395 Ric::ab Riem::acde Ric:d:cf Ric:f:eb Q::
-2362/1485 Ric::ab Riem::acde Ric:e:fg Riem:b:cfdg Q::
16594/10395 Ric::ab Riem::acde Ric:e:fg Riem:g:cbdf Q::
318/385 Ric::ab Riem::acde Ric:f:cd Ric:b:ef Q::
-10874/3465 Ric::ab Riem::acde Ric:f:cd Ric:e:bf Q::
2536/3465 Ric::ab Riem::acde Ric:f:cd Ric:f:eb Q::
416/297 Ric::ab Riem::acde Ric:g:ef Riem:b:cfdg Q::
158/945 Ric::ab Riem::acde Ric:g:ef Riem:f:cbdg Q::
326/1155 Ric::ab Riem::acde Ric:g:ef Riem:f:cdbg Q::
-5626/3465 Ric::ab Riem::acde Ric:g:ef Riem:g:cbdf Q::
8/495 Ric::ab Riem::acde Riem:h:cdfg Riem:g:efbh Q::
-2588/3465 Ric::ab Riem::acde Riem:h:cfdg Riem:h:efbg Q::
10/693,-8/63 Ric::ab Riem::cdef R:b: Riem:a:cdef Q::
-4/231 Ric::ab Riem::cdef Ric:a:ce Ric:b:df Q::
40/693 Ric::ab Riem::cdef Ric:b:fg Riem:a:cdeg Q::
-16/693 Ric::ab Riem::cdef Ric:d:ca Ric:f:eb Q::
64/693 Ric::ab Riem::cdef Ric:d:ce Ric:b:fa Q::
-64/693 Ric::ab Riem::cdef Ric:d:ce Ric:f:ab Q::
3127/83160,-2/15,1/3 Riem::abcd Riem::abcd R:e: R:e: Q::
-2207/20790 Riem::abcd Riem::abcd Ric:g:ef Ric:f:eg Q::
169/20790 Riem::abcd Riem::abcd Ric:g:ef Ric:g:ef Q::
-1/1188 Riem::abcd Riem::abcd Riem:i:efgh Riem:i:efgh Q::
-184/10395,-2/21,8/21 Riem::abcd Riem::abce R:d: R:e: Q::
-5702/10395,-44/315 Riem::abcd Riem::abce R:f: Ric:e:df Q::
1517/6930,-4/15 Riem::abcd Riem::abce R:f: Ric:f:de Q::
-2197/10395 Riem::abcd Riem::abce Ric:d:fg Ric:e:fg Q::
382/315 Riem::abcd Riem::abce Ric:g:df Ric:e:fg Q::
14474/10395 Riem::abcd Riem::abce Ric:g:df Ric:f:eg Q::
-15326/10395 Riem::abcd Riem::abce Ric:g:df Ric:g:ef Q::
-538/1155 Riem::abcd Riem::abce Ric:h:fg Riem:g:dfeh Q::
493/3465 Riem::abcd Riem::abce Ric:h:fg Riem:h:dfeg Q::
-2924/2079 Riem::abcd Riem::abce Riem:i:dfgh Riem:h:egfi Q::
1553/2079 Riem::abcd Riem::abce Riem:i:dfgh Riem:i:efgh Q::
503/2310,-16/105 Riem::abcd Riem::abef R:f: Ric:d:ce Q::
-11/140,71/315 Riem::abcd Riem::abef R:g: Riem:g:cdef Q::
586/315 Riem::abcd Riem::abef Ric:d:cg Ric:f:eg Q::
1070/2079 Riem::abcd Riem::abef Ric:e:cg Ric:d:fg Q::
4372/10395 Riem::abcd Riem::abef Ric:e:cg Ric:f:dg Q::
2909/20790 Riem::abcd Riem::abef Ric:f:gh Riem:h:cdeg Q::
-2792/3465 Riem::abcd Riem::abef Ric:g:ce Ric:f:dg Q::
-1223/10395 Riem::abcd Riem::abef Ric:g:ce Ric:g:df Q::
-2458/1485 Riem::abcd Riem::abef Ric:h:fg Riem:g:cdeh Q::
3088/1485 Riem::abcd Riem::abef Ric:h:fg Riem:h:cdeg Q::
-7877/20790 Riem::abcd Riem::abef Riem:i:cdgh Riem:i:efgh Q::
-1754/3465 Riem::abcd Riem::abef Riem:i:cegh Riem:i:dfgh Q::
-11378/10395 Riem::abcd Riem::abef Riem:i:cgeh Riem:h:dgfi Q::
12667/10395 Riem::abcd Riem::abef Riem:i:cgeh Riem:i:dgfh Q::
-1816/10395,-8/45 Riem::abcd Riem::aecf R:f: Ric:d:be Q::
1702/10395,8/35 Riem::abcd Riem::aecf R:f: Ric:e:bd Q::
-2308/10395,164/105 Riem::abcd Riem::aecf R:g: Riem:g:bedf Q::
-32/55 Riem::abcd Riem::aecf Ric:d:bg Ric:f:eg Q::
8416/10395 Riem::abcd Riem::aecf Ric:e:bg Ric:f:dg Q::
8/693 Riem::abcd Riem::aecf Ric:f:gh Riem:e:bgdh Q::
-4628/10395 Riem::abcd Riem::aecf Ric:g:bd Ric:f:eg Q::
2146/10395 Riem::abcd Riem::aecf Ric:g:bd Ric:g:ef Q::
-8/1155 Riem::abcd Riem::aecf Ric:g:be Ric:g:df Q::
-9712/10395 Riem::abcd Riem::aecf Ric:h:fg Riem:h:bedg Q::
-2176/10395 Riem::abcd Riem::aecf Riem:i:bgdh Riem:h:egfi Q::
184/385,-128/315 Riem::abcd Riem::aefg R:g: Riem:e:bcdf Q::
-3466/10395,16/63 Riem::abcd Riem::aefg R:g: Riem:f:bcde Q::
-3664/10395 Riem::abcd Riem::aefg Ric:b:ce Ric:g:df Q::
-302/105 Riem::abcd Riem::aefg Ric:c:be Ric:g:df Q::
3788/10395 Riem::abcd Riem::aefg Ric:c:bf Ric:g:de Q::
1492/10395 Riem::abcd Riem::aefg Ric:d:bc Ric:g:ef Q::
114/77 Riem::abcd Riem::aefg Ric:e:bc Ric:g:df Q::
4304/10395 Riem::abcd Riem::aefg Ric:f:bc Ric:d:eg Q::
34/3465 Riem::abcd Riem::aefg Ric:f:bc Ric:g:de Q::
26/21 Riem::abcd Riem::aefg Ric:g:dh Riem:f:bceh Q::
9796/10395 Riem::abcd Riem::aefg Ric:g:dh Riem:f:bech Q::
-404/315 Riem::abcd Riem::aefg Ric:g:dh Riem:h:becf Q::
-39664/10395 Riem::abcd Riem::aefg Ric:g:fh Riem:e:bcdh Q::
-3524/3465 Riem::abcd Riem::aefg Ric:g:fh Riem:h:bcde Q::
172/1485 Riem::abcd Riem::aefg Ric:h:dg Riem:f:bceh Q::
-26762/10395 Riem::abcd Riem::aefg Ric:h:dg Riem:h:bcef Q::
7586/10395 Riem::abcd Riem::aefg Ric:h:dg Riem:h:becf Q::
-1262/945 Riem::abcd Riem::aefg Ric:h:eg Riem:f:bcdh Q::
1006/10395 Riem::abcd Riem::aefg Ric:h:eg Riem:h:bcdf Q::
-1396/10395 Riem::abcd Riem::aefg Riem:f:bhci Riem:g:dhei Q::
-2848/1155 Riem::abcd Riem::aefg Riem:i:bcdh Riem:h:efgi Q::
4364/1485 Riem::abcd Riem::aefg Riem:i:bcdh Riem:i:efgh Q::
-7804/3465 Riem::abcd Riem::aefg Riem:i:bech Riem:h:dfgi Q::
-2672/3465 Riem::abcd Riem::aefg Riem:i:bfch Riem:g:dhei Q::
10796/10395 Riem::abcd Riem::aefg Riem:i:bfch Riem:i:degh Q::
40/693 Riem::abcd Riem::efgh Ric:h:dg Riem:f:abce Q::
-40/693 Riem::abcd Riem::efgh Ric:h:fg Riem:e:abcd Q::
-1/1296,5/216,-5/18,5/3,-5,6 R:: R:: R:: R:: R:: Q::
1/324,-1/18,1/3,-2/3 R:: R:: R:: Ric::ab Ric::ab Q::
-1/324,1/18,-1/3,2/3 R:: R:: R:: Riem::abcd Riem::abcd Q::
-137/62370,83/945,-4/63 R:: R:: Ric::ab Ric::ac Ric::bc Q::
17/2970,-41/315,4/21 R:: R:: Ric::ab Ric::cd Riem::acbd Q::
-79/1890,149/315,-4/3 R:: R:: Ric::ab Riem::cdea Riem::cdeb Q::
187/11340,-347/1890,32/63 R:: R:: Riem::abcd Riem::abef Riem::cdef Q::
247/2835,-934/945,176/63 R:: R:: Riem::abcd Riem::aecf Riem::bedf Q::
-1/540,1/90 R:: Ric::ab Ric::ab Ric::cd Ric::cd Q::
1/270,-1/45 R:: Ric::ab Ric::ab Riem::cdef Riem::cdef Q::
-229/10395,82/315 R:: Ric::ab Ric::ac Ric::bd Ric::cd Q::
-4/189,8/63 R:: Ric::ab Ric::cb Riem::defa Riem::defc Q::
172/10395,-16/45 R:: Ric::ab Ric::cd Ric::ed Riem::acbe Q::
68/10395,4/45 R:: Ric::ab Ric::cd Riem::eafb Riem::ecfd Q::
218/10395,-16/63 R:: Ric::ab Ric::cd Riem::eafc Riem::ebfd Q::
-8/165,44/105 R:: Ric::ab Ric::cd Riem::efac Riem::efbd Q::
-2/189,4/63 R:: Ric::ab Riem::cdef Riem::cdeg Riem::fagb Q::
26/945,-52/315 R:: Ric::ab Riem::cdef Riem::cdga Riem::efgb Q::
136/945,-272/315 R:: Ric::ab Riem::cdef Riem::cgea Riem::dgfb Q::
-1/540,1/90 R:: Riem::abcd Riem::abcd Riem::efgh Riem::efgh Q::
-4/945,8/315 R:: Riem::abcd Riem::abce Riem::dfgh Riem::efgh Q::
-1/945,2/315 R:: Riem::abcd Riem::abef Riem::cdgh Riem::efgh Q::
-2/315,4/105 R:: Riem::abcd Riem::abef Riem::cegh Riem::dfgh Q::
4/315,-8/105 R:: Riem::abcd Riem::abef Riem::cgeh Riem::dgfh Q::
-4/945,8/315 R:: Riem::abcd Riem::aecf Riem::bgdh Riem::egfh Q::
4/945,-8/315 R:: Riem::abcd Riem::aecf Riem::bgeh Riem::dgfh Q::
-755/12474 Ric::ab Ric::ab Ric::cd Ric::ce Ric::de Q::
43/4158 Ric::ab Ric::ab Ric::cd Riem::efgc Riem::efgd Q::
-85/24948 Ric::ab Ric::ab Riem::cdef Riem::cdgh Riem::efgh Q::
-689/31185 Ric::ab Ric::ab Riem::cdef Riem::cgeh Riem::dgfh Q::
-6059/62370 Ric::ab Ric::ac Ric::bc Riem::defg Riem::defg Q::
-5546/10395 Ric::ab Ric::ac Ric::bd Ric::ce Ric::de Q::
4868/3465 Ric::ab Ric::cb Ric::de Ric::fe Riem::adcf Q::
232/3465 Ric::ab Ric::cb Riem::defg Riem::defh Riem::gahc Q::
-2852/10395 Ric::ab Ric::cb Riem::defg Riem::deha Riem::fghc Q::
1384/3465 Ric::ab Ric::cb Riem::defg Riem::dhfa Riem::ehgc Q::
9518/10395 Ric::ab Ric::cd Ric::bd Riem::efga Riem::efgc Q::
-718/1155 Ric::ab Ric::cd Ric::ed Riem::fagb Riem::fcge Q::
-9242/10395 Ric::ab Ric::cd Ric::ed Riem::fagc Riem::fbge Q::
26/2079 Ric::ab Ric::cd Ric::ed Riem::fgac Riem::fgbe Q::
-2516/10395 Ric::ab Ric::cd Ric::ef Ric::df Riem::acbe Q::
1229/20790 Ric::ab Ric::cd Ric::ef Ric::ef Riem::acbd Q::
76/10395 Ric::ab Ric::cd Ric::ef Riem::gabe Riem::gcdf Q::
10393/10395 Ric::ab Ric::cd Ric::ef Riem::gace Riem::gbdf Q::
-1492/1155 Ric::ab Ric::cd Riem::efga Riem::efhc Riem::gbhd Q::
17308/10395 Ric::ab Ric::cd Riem::efga Riem::efhc Riem::ghbd Q::
2476/3465 Ric::ab Ric::cd Riem::efga Riem::ehgc Riem::fbhd Q::
-11764/10395 Ric::ab Ric::cd Riem::efga Riem::ehgc Riem::fhbd Q::
599/1485 Ric::ab Ric::cd Riem::efgc Riem::efhd Riem::gahb Q::
292/10395 Ric::ab Ric::cd Riem::efgc Riem::ehgd Riem::fahb Q::
-172/10395 Ric::ab Ric::cd Riem::efgh Riem::eagb Riem::fchd Q::
-2264/3465 Ric::ab Ric::cd Riem::efgh Riem::eagc Riem::fbhd Q::
76/1155 Ric::ab Ric::cd Riem::efgh Riem::efac Riem::ghbd Q::
1484/1485 Ric::ab Ric::cd Riem::efgh Riem::efgc Riem::habd Q::
683/6930 Ric::ab Ric::cd Riem::efgh Riem::efgh Riem::acbd Q::
-1016/10395 Ric::ab Riem::cdef Riem::cdea Riem::fghi Riem::ghib Q::
-23/10395 Ric::ab Riem::cdef Riem::cdef Riem::ghia Riem::ghib Q::
15616/10395 Ric::ab Riem::cdef Riem::cdeg Riem::fhia Riem::ghib Q::
-4468/3465 Ric::ab Riem::cdef Riem::cdeg Riem::fhia Riem::gihb Q::
3412/10395 Ric::ab Riem::cdef Riem::cdeg Riem::haib Riem::fhgi Q::
827/2079 Ric::ab Riem::cdef Riem::cdga Riem::eghi Riem::fhib Q::
2404/3465 Ric::ab Riem::cdef Riem::cdga Riem::ehgi Riem::fhib Q::
-256/2079 Ric::ab Riem::cdef Riem::cdgh Riem::efgi Riem::haib Q::
-1871/6930 Ric::ab Riem::cdef Riem::cdgh Riem::efia Riem::ghib Q::
2461/20790 Ric::ab Riem::cdef Riem::cdgh Riem::egia Riem::fhib Q::
86/2079 Ric::ab Riem::cdef Riem::cdgh Riem::eiga Riem::fihb Q::
-4232/10395 Ric::ab Riem::cdef Riem::cgea Riem::dhgi Riem::fhib Q::
4348/10395 Ric::ab Riem::cdef Riem::cgeh Riem::dgfi Riem::haib Q::
-4324/10395 Ric::ab Riem::cdef Riem::cgeh Riem::dgia Riem::fhib Q::
-10004/10395 Ric::ab Riem::cdef Riem::cgeh Riem::difa Riem::gihb Q::
1588/2079 Ric::ab Riem::cdef Riem::cgeh Riem::diga Riem::fihb Q::
-41/62370 Riem::abcd Riem::abcd Riem::efgh Riem::efij Riem::ghij Q::
26/4455 Riem::abcd Riem::abcd Riem::efgh Riem::eigj Riem::fihj Q::
-3316/1155 Riem::abcd Riem::abce Riem::fghi Riem::dfgj Riem::ehij Q::
-2054/1155 Riem::abcd Riem::abce Riem::fghi Riem::dfhj Riem::egij Q::
-8/385 Riem::abcd Riem::abce Riem::fghi Riem::fghj Riem::diej Q::
208/1155 Riem::abcd Riem::abef Riem::cdgh Riem::efij Riem::ghij Q::
151/2310 Riem::abcd Riem::abef Riem::cdgh Riem::egij Riem::fhij Q::
1891/1155 Riem::abcd Riem::abef Riem::cdgh Riem::eigj Riem::fihj Q::
42464/10395 Riem::abcd Riem::abef Riem::cghi Riem::eghj Riem::dfij Q::
-2014/945 Riem::abcd Riem::abef Riem::cghi Riem::eghj Riem::difj Q::
-17408/10395 Riem::abcd Riem::abef Riem::cghi Riem::ehgj Riem::dfij Q::
1906/1485 Riem::abcd Riem::abef Riem::cghi Riem::ehgj Riem::difj Q::
622/1155 Riem::abcd Riem::aecf Riem::bgdh Riem::egij Riem::fhij Q::
244/1155 Riem::abcd Riem::aecf Riem::bgdh Riem::eifj Riem::gihj Q::
-964/1155 Riem::abcd Riem::aecf Riem::bgdh Riem::eigj Riem::fihj Q::
1412/3465 Riem::abcd Riem::aecf Riem::bghi Riem::eghj Riem::dfij Q::
-116/1485 Riem::abcd Riem::aecf Riem::bghi Riem::eghj Riem::difj Q::
1652/1485 Riem::abcd Riem::aefg Riem::behi Riem::cfhj Riem::digj Q::
752/10395 Riem::abcd Riem::aefg Riem::bhei Riem::cfhj Riem::dgij Q::
8/7 F::ab Q:: Q:: Q:a: Q:b:
8/7 F::ab Q:: Q:a: Q:: Q:b:
6/7 F::ab Q:: Q:a: Q:b: Q::
-6/7 F:a:ab Q:: Q:: Q:: Q:b:
-8/7 F:a:ab Q:: Q:: Q:b: Q::
-6/7 F:a:ab Q:: Q:b: Q:: Q::
-6/7 F::ab Q:a: Q:b: Q:cc:
-4/7 F::ab Q:a: Q:cc: Q:b:
-6/7 F::ab Q:cc: Q:a: Q:b:
-5/7 F:a:ab Q:: Q:b: Q:cc:
3/7 F:a:ab Q:: Q:c: Q:cb:
3/7 F:a:ab Q:: Q:cc: Q:b:
-4/7 F:a:ab Q:b: Q:: Q:cc:
2/7 F:a:ab Q:c: Q:: Q:cb:
-4/7 F:a:ab Q:b: Q:c: Q:c:
1/7 F:a:ab Q:c: Q:b: Q:c:
1 F:a:ab Q:c: Q:c: Q:b:
-2/7 F:c:ab Q:a: Q:c: Q:b:
-3/7 F:a:ab Q:b: Q:cc: Q::
3/7 F:a:ab Q:c: Q:cb: Q::
4/7 F:a:ab Q:cc: Q:: Q:b:
5/7 F:a:ab Q:cc: Q:b: Q::
-19/42,2 R:: F::ab Q:: Q:a: Q:b:
8/7 Ric::ab F::ac Q:: Q:b: Q:c:
4/21 Ric::ab F::ac Q:: Q:c: Q:b:
-23/63 Riem::abcd F::ab Q:: Q:c: Q:d:
-5/21 R:: F::ab Q:a: Q:: Q:b:
-8/21 Ric::ab F::ac Q:b: Q:: Q:c:
-4/3 Ric::ab F::ac Q:c: Q:: Q:b:
-8/21 Riem::abcd F::ab Q:c: Q:: Q:d:
-19/42,2 R:: F::ab Q:a: Q:b: Q::
-4/21 Ric::ab F::ac Q:b: Q:c: Q::
4/7 Ric::ab F::ac Q:c: Q:b: Q::
-25/63 Riem::abcd F::ab Q:c: Q:d: Q::
3/14,-2 R:: F:a:ab Q:: Q:: Q:b:
2/7 Ric::ab F:b:ac Q:: Q:: Q:c:
6/7 Ric::ab F:c:ca Q:: Q:: Q:b:
-6/7 Ric::ab F:c:ca Q:: Q:b: Q::
-3/14,2 R:: F:a:ab Q:b: Q:: Q::
-2/7 Ric::ab F:b:ac Q:c: Q:: Q::
-5/21 F:a:ab Q:cc: Q:bdd:
4/21 F:ca:ab Q:cb: Q:dd:
-2/21 F:ca:ab Q:db: Q:dc:
-2/21 F:ca:ab Q:dd: Q:cb:
1/7 F:cca:ab Q:b: Q:dd:
-1/7 F:cca:ab Q:dd: Q:b:
2/7,-12/7 R:: F:a:ab Q:b: Q:cc:
-4/21,8/7 R:: F:a:ab Q:c: Q:cb:
-4/63 Ric::ab F:b:ac Q:c: Q:dd:
-1/9 Ric::ab F:c:ca Q:b: Q:dd:
-4/63 Ric::ab F:c:ca Q:d: Q:db:
4/63 Ric::ab F:c:cd Q:a: Q:db:
10/63 Ric::ab F:c:cd Q:d: Q:ba:
-4/9 Ric::ab F:d:ac Q:b: Q:dc:
8/63 Riem::abcd F:c:ab Q:d: Q:ee:
8/63 Riem::abcd F:c:ae Q:b: Q:ed:
-2/7,12/7 R:: F:a:ab Q:cc: Q:b:
-10/63 Ric::ab F:b:ac Q:dd: Q:c:
-10/63 Ric::ab F:c:ca Q:db: Q:d:
-5/21 Ric::ab F:c:ca Q:dd: Q:b:
4/63 Ric::ab F:c:cd Q:ba: Q:d:
-2/21 Riem::abcd F:c:ab Q:ee: Q:d:
10/63 Riem::abcd F:e:ea Q:cb: Q:d:
2/21 Ric::ab F:bc:ca Q:: Q:dd:
-2/9 Riem::abcd F:be:ea Q:c: Q:d:
-2/21 Ric::ab F:bc:ca Q:dd: Q::
-4/21,4/7 R:a: F::ab Q:b: Q:cc:
2/21 Ric:c:ab F::ac Q:b: Q:dd:
-20/21 Ric:c:ab F::ad Q:b: Q:dc:
-4/21 Ric:c:ab F::cd Q:a: Q:db:
-1/21,-4/7 R:a: F::ab Q:cc: Q:b:
8/21 Ric:c:ab F::ac Q:dd: Q:b:
4/21,-6/7 R:a: F:b:ba Q:: Q:cc:
-1/21,2/7 R:a: F:b:bc Q:: Q:ca:
-10/63,4/7 R:a: F:b:ba Q:c: Q:c:
-59/315,10/7 R:a: F:b:bc Q:a: Q:c:
94/315,-10/7 R:a: F:b:bc Q:c: Q:a:
-44/315,4/7 R:a: F:c:ab Q:b: Q:c:
4/315,-4/7 R:a: F:c:ab Q:c: Q:b:
-10/63 Ric:c:ab F:b:ac Q:d: Q:d:
34/315 Ric:c:ab F:b:ad Q:c: Q:d:
46/315 Ric:c:ab F:b:ad Q:d: Q:c:
-32/45 Ric:c:ab F:c:ad Q:b: Q:d:
4/315 Ric:c:ab F:c:ad Q:d: Q:b:
16/63 Ric:c:ab F:d:ac Q:b: Q:d:
4/63 Ric:c:ab F:d:ac Q:d: Q:b:
46/315 Ric:c:ab F:d:da Q:b: Q:c:
-8/45 Ric:c:ab F:d:da Q:c: Q:b:
8/63 Ric:c:ab F:d:dc Q:a: Q:b:
-2/63 Riem:e:abcd F:c:ab Q:d: Q:e:
2/21 Riem:e:abcd F:c:ab Q:e: Q:d:
-4/21,6/7 R:a: F:b:ba Q:cc: Q::
1/21,-2/7 R:a: F:b:bc Q:ca: Q::
-2/21 Ric:c:ab F:ad:dc Q:: Q:b:
2/21 Ric:c:ab F:ad:dc Q:b: Q::
11/21,-16/7 R:aa: F::bc Q:b: Q:c:
-10/21 Ric:cc:ab F::ad Q:b: Q:d:
0,2/7 R:aa: F:b:bc Q:: Q:c:
-2/21 Ric:cc:ab F:b:ad Q:: Q:d:
-2/21 Ric:cc:ab F:d:da Q:: Q:b:
0,-2/7 R:aa: F:b:bc Q:c: Q::
2/21 Ric:cc:ab F:b:ad Q:d: Q::
2/21 Ric:cc:ab F:d:da Q:b: Q::
11/90,-19/21,2 R:: R:: F::ab Q:a: Q:b:
-64/315,4/7 R:: Ric::ab F::ac Q:b: Q:c:
64/315,-4/7 R:: Ric::ab F::ac Q:c: Q:b:
52/315,-8/21 R:: Riem::abcd F::ab Q:c: Q:d:
1/315 Ric::ab Ric::ab F::cd Q:c: Q:d:
128/315 Ric::ab Ric::ac F::bd Q:c: Q:d:
-16/105 Ric::ab Ric::ac F::bd Q:d: Q:c:
-92/315 Ric::ab Ric::cd F::ac Q:b: Q:d:
-44/105 Ric::ab Riem::acbd F::ce Q:d: Q:e:
52/315 Ric::ab Riem::acbd F::ce Q:e: Q:d:
-22/315 Ric::ab Riem::acde F::cb Q:d: Q:e:
44/315 Ric::ab Riem::acde F::cd Q:b: Q:e:
-44/315 Ric::ab Riem::acde F::cd Q:e: Q:b:
-4/21 Ric::ab Riem::acde F::db Q:c: Q:e:
2/63 Riem::abcd Riem::abcd F::ef Q:e: Q:f:
-8/315 Riem::abcd Riem::abce F::df Q:e: Q:f:
8/315 Riem::abcd Riem::abce F::df Q:f: Q:e:
8/315 Riem::abcd Riem::abef F::cd Q:e: Q:f:
6/35 Riem::abcd Riem::abef F::ce Q:d: Q:f:
-4/15 Riem::abcd Riem::aecf F::be Q:d: Q:f:
-1/45,23/42,-2 R:: R:: F:a:ab Q:: Q:b:
-47/315,4/7 R:: Ric::ab F:b:ac Q:: Q:c:
-62/315,6/7 R:: Ric::ab F:c:ca Q:: Q:b:
-4/315,8/21 R:: Riem::abcd F:c:ab Q:: Q:d:
11/315 Ric::ab Ric::ab F:c:cd Q:: Q:d:
16/105 Ric::ab Ric::ac F:c:bd Q:: Q:d:
38/315 Ric::ab Ric::ac F:d:db Q:: Q:c:
2/45 Ric::ab Ric::cd F:b:ac Q:: Q:d:
-52/315 Ric::ab Riem::acbd F:d:ce Q:: Q:e:
-52/315 Ric::ab Riem::acbd F:e:ec Q:: Q:d:
8/45 Ric::ab Riem::acde F:b:cd Q:: Q:e:
4/45 Ric::ab Riem::acde F:d:cb Q:: Q:e:
-4/21 Ric::ab Riem::acde F:e:cd Q:: Q:b:
-11/630 Riem::abcd Riem::abcd F:e:ef Q:: Q:f:
-4/105 Riem::abcd Riem::abce F:e:df Q:: Q:f:
-22/315 Riem::abcd Riem::abce F:f:fd Q:: Q:e:
-4/315 Riem::abcd Riem::abef F:e:cd Q:: Q:f:
1/45,-23/42,2 R:: R:: F:a:ab Q:b: Q::
47/315,-4/7 R:: Ric::ab F:b:ac Q:c: Q::
62/315,-6/7 R:: Ric::ab F:c:ca Q:b: Q::
4/315,-8/21 R:: Riem::abcd F:c:ab Q:d: Q::
-11/315 Ric::ab Ric::ab F:c:cd Q:d: Q::
-16/105 Ric::ab Ric::ac F:c:bd Q:d: Q::
-38/315 Ric::ab Ric::ac F:d:db Q:c: Q::
-2/45 Ric::ab Ric::cd F:b:ac Q:d: Q::
52/315 Ric::ab Riem::acbd F:d:ce Q:e: Q::
52/315 Ric::ab Riem::acbd F:e:ec Q:d: Q::
-8/45 Ric::ab Riem::acde F:b:cd Q:e: Q::
-4/45 Ric::ab Riem::acde F:d:cb Q:e: Q::
4/21 Ric::ab Riem::acde F:e:cd Q:b: Q::
11/630 Riem::abcd Riem::abcd F:e:ef Q:f: Q::
4/105 Riem::abcd Riem::abce F:e:df Q:f: Q::
22/315 Riem::abcd Riem::abce F:f:fd Q:e: Q::
4/315 Riem::abcd Riem::abef F:e:cd Q:f: Q::
5/63,-16/21 R:: Ric:c:ab F::ac Q:: Q:b:
-188/315,8/3 Ric::ab R:a: F::bc Q:: Q:c:
2/63 Ric::ab Ric:b:ac F::cd Q:: Q:d:
-8/105 Ric::ab Ric:d:ac F::bc Q:: Q:d:
8/45 Ric::ab Ric:d:ac F::cd Q:: Q:b:
92/315 Ric::ab Riem:e:acbd F::ce Q:: Q:d:
-68/105 Riem::abcd Ric:b:ac F::de Q:: Q:e:
-8/45 Riem::abcd Ric:b:ae F::ce Q:: Q:d:
-5/63,16/21 R:: Ric:c:ab F::ac Q:b: Q::
188/315,-8/3 Ric::ab R:a: F::bc Q:c: Q::
-2/63 Ric::ab Ric:b:ac F::cd Q:d: Q::
8/105 Ric::ab Ric:d:ac F::bc Q:d: Q::
-8/45 Ric::ab Ric:d:ac F::cd Q:b: Q::
-92/315 Ric::ab Riem:e:acbd F::ce Q:d: Q::
68/105 Riem::abcd Ric:b:ac F::de Q:e: Q::
8/45 Riem::abcd Ric:b:ae F::ce Q:d: Q::
8/7 F::ab F::ab Q:: Q:: Q:: Q::
6/7 F::ab Q:: F::ab Q:: Q:: Q::
1/2 F::ab Q:: Q:: F::ab Q:: Q::
13/14 F::ab F::ab Q:: Q:c: Q:c:
-1 F::ab F::ac Q:: Q:b: Q:c:
11/7 F::ab F::ac Q:: Q:c: Q:b:
17/14 F::ab F::ab Q:c: Q:: Q:c:
-1/7 F::ab F::ac Q:b: Q:: Q:c:
1 F::ab F::ac Q:c: Q:: Q:b:
13/14 F::ab F::ab Q:c: Q:c: Q::
5/7 F::ab F::ac Q:b: Q:c: Q::
-1/7 F::ab F::ac Q:c: Q:b: Q::
12/7 F::ab F:c:ab Q:: Q:: Q:c:
6/7 F::ab F:c:ca Q:: Q:: Q:b:
18/7 F::ab F:c:ab Q:: Q:c: Q::
12/7 F::ab F:c:ca Q:: Q:b: Q::
12/7 F::ab F:c:ab Q:c: Q:: Q::
9/7 F::ab F:c:ca Q:b: Q:: Q::
9/14 F::ab Q:: F::ab Q:c: Q:c:
-1/7 F::ab Q:: F::ac Q:b: Q:c:
3/7 F::ab Q:: F::ac Q:c: Q:b:
6/7 F::ab Q:: F:c:ab Q:: Q:c:
6/7 F::ab Q:: F:c:ab Q:c: Q::
2/7 F::ab Q:: F:c:ca Q:b: Q::
2/7 F::ab Q:: Q:: F:c:ab Q:c:
-1/7 F::ab Q:: Q:: F:c:ca Q:b:
13/7 F::ab Q:: Q:: Q:a: F:c:cb
-9/7 F::ab Q:: Q:a: F::bc Q:c:
9/14 F::ab Q:: Q:c: F::ab Q:c:
-3/7 F::ab Q:: Q:c: F::ac Q:b:
9/7 F::ab Q:: Q:a: F:c:cb Q::
3 F::ab Q:: Q:a: Q:: F:c:cb
-13/7 F::ab Q:a: F::bc Q:c: Q::
9/14 F::ab Q:c: F::ab Q:c: Q::
-1 F::ab Q:c: F::ac Q:b: Q::
8/7 F::ab Q:a: F:c:cb Q:: Q::
15/7 F::ab Q:a: Q:: F:c:cb Q::
18/7 F::ab Q:a: Q:: Q:: F:c:cb
5/7 F:a:ab F:c:cb Q:: Q:: Q::
9/7 F:a:ab Q:: F:c:cb Q:: Q::
-37/42,6 R:: F::ab F::ab Q:: Q:: Q::
-22/21 Ric::ab F::ac F::bc Q:: Q:: Q::
-5/21 Riem::abcd F::ab F::cd Q:: Q:: Q::
-11/14,4 R:: F::ab Q:: F::ab Q:: Q::
-2/7 Ric::ab F::ac Q:: F::bc Q:: Q::
-3/7 Riem::abcd F::ab Q:: F::cd Q:: Q::
5/14 F::ab F::ab Q:cc: Q:dd:
10/21 F::ab F::ac Q:cb: Q:dd:
8/21 F::ab F:c:ab Q:c: Q:dd:
-2/3 F::ab F:c:ca Q:b: Q:dd:
16/21 F::ab F:c:ca Q:d: Q:db:
-8/21 F::ab F:c:cd Q:a: Q:db:
-8/21 F::ab F:d:ac Q:b: Q:dc:
2/21 F::ab F:c:ab Q:dd: Q:c:
10/21 F::ab F:c:ca Q:db: Q:d:
-1/7 F::ab F:c:ca Q:dd: Q:b:
-8/7 F::ab F:bc:ca Q:: Q:dd:
-20/21 F::ab F:bc:ca Q:dd: Q::
-10/21 F::ab Q:: F:bc:ca Q:dd:
-20/21 F::ab Q:: Q:cc: F:bd:da
5/21 F::ab Q:a: F:c:cb Q:dd:
-2/21 F::ab Q:a: F:c:cd Q:db:
2/7 F::ab Q:c: F:c:ab Q:dd:
2/7 F::ab Q:c: F:d:da Q:cb:
2/21 F::ab Q:a: F:dc:cb Q:d:
4/7 F::ab Q:a: Q:c: F:bd:dc
10/21 F::ab Q:a: Q:c: F:cd:db
6/7 F::ab Q:c: Q:a: F:cd:db
29/21 F::ab Q:a: Q:cc: F:d:db
4/7 F::ab Q:a: Q:dc: F:d:bc
4/21 F::ab Q:c: Q:dd: F:c:ab
-8/21 F::ab Q:ca: F::bc Q:dd:
1/7 F::ab Q:cc: F::ab Q:dd:
2/7 F::ab Q:cc: F:d:ab Q:d:
1/21 F::ab Q:cc: F:d:da Q:b:
-10/21 F::ab Q:cc: F:bd:da Q::
-8/7 F::ab Q:cc: Q:: F:bd:da
8/7 F::ab Q:cc: Q:a: F:d:db
5/21 F::ab Q:cc: Q:d: F:d:ab
16/21 F:a:ab F:c:cb Q:: Q:dd:
-10/21 F:a:ab F:c:cd Q:: Q:db:
4/21 F:a:ab F:d:bc Q:: Q:dc:
4/7 F:c:ab F:c:ab Q:: Q:dd:
8/21 F:c:ab F:d:da Q:: Q:cb:
-71/63 F:a:ab F:c:cb Q:d: Q:d:
17/63 F:a:ab F:c:cd Q:b: Q:d:
-1 F:a:ab F:c:cd Q:d: Q:b:
-4/7 F:a:ab F:d:bc Q:c: Q:d:
-74/63 F:a:ab F:d:bc Q:d: Q:c:
4/9 F:c:ab F:c:ab Q:d: Q:d:
-32/63 F:c:ab F:c:ad Q:b: Q:d:
-22/63 F:c:ab F:d:ab Q:d: Q:c:
-20/63 F:c:ab F:d:da Q:b: Q:c:
3/7 F:a:ab F:c:cb Q:dd: Q::
-10/21 F:a:ab F:c:cd Q:db: Q::
8/21 F:a:ab F:d:bc Q:dc: Q::
4/7 F:c:ab F:c:ab Q:dd: Q::
2/21 F:c:ab F:d:da Q:cb: Q::
5/21 F:a:ab F:dc:cb Q:: Q:d:
-5/21 F:a:ab F:dc:cb Q:d: Q::
5/21 F:a:ab Q:: F:c:cb Q:dd:
-10/21 F:a:ab Q:: F:c:cd Q:db:
2/7 F:a:ab Q:: F:d:bc Q:dc:
1/7 F:c:ab Q:: F:c:ab Q:dd:
8/21 F:c:ab Q:: F:d:da Q:cb:
-2/9 F:a:ab Q:b: F:c:cd Q:d:
22/63 F:a:ab Q:c: F:c:bd Q:d:
4/21 F:a:ab Q:c: F:d:bc Q:d:
8/63 F:a:ab Q:c: F:d:db Q:c:
-2/21 F:a:ab Q:c: F:d:dc Q:b:
-8/63 F:c:ab Q:a: F:c:bd Q:d:
-1/63 F:c:ab Q:d: F:c:ab Q:d:
4/63 F:c:ab Q:d: F:d:ab Q:c:
5/21 F:ca:ab F:cd:db Q:: Q::
4/21 F:ca:ab Q:: F:cd:db Q::
-13/21,26/7 R:: F::ab F::ab Q:c: Q:c:
-23/45,8/7 R:: F::ab F::ac Q:b: Q:c:
41/315,8/7 R:: F::ab F::ac Q:c: Q:b:
-38/21 Ric::ab F::ac F::bc Q:d: Q:d:
-52/105 Ric::ab F::ac F::bd Q:c: Q:d:
-68/105 Ric::ab F::ac F::bd Q:d: Q:c:
206/315 Ric::ab F::ac F::cd Q:b: Q:d:
184/315 Ric::ab F::ac F::cd Q:d: Q:b:
-8/45 Ric::ab F::cd F::ac Q:b: Q:d:
-34/315 Ric::ab F::cd F::ac Q:d: Q:b:
-5/21 Ric::ab F::cd F::cd Q:a: Q:b:
3/7 Riem::abcd F::ab F::cd Q:e: Q:e:
4/63 Riem::abcd F::ab F::ce Q:d: Q:e:
16/63 Riem::abcd F::ab F::ce Q:e: Q:d:
8/63 Riem::abcd F::ae F::bc Q:d: Q:e:
-4/9 Riem::abcd F::ae F::bc Q:e: Q:d:
44/63 Riem::abcd F::ae F::be Q:c: Q:d:
-4/7 Riem::abcd F::ae F::ce Q:b: Q:d:
-131/630,10/7 R:: F::ab F:c:ab Q:: Q:c:
409/315,-52/7 R:: F::ab F:c:ca Q:: Q:b:
22/45 Ric::ab F::ac F:c:bd Q:: Q:d:
-374/315 Ric::ab F::ac F:d:bc Q:: Q:d:
76/63 Ric::ab F::ac F:d:db Q:: Q:c:
-286/315 Ric::ab F::ac F:d:dc Q:: Q:b:
8/63 Ric::ab F::cd F:b:ac Q:: Q:d:
40/63 Ric::ab F::cd F:d:ac Q:: Q:b:
7/18 Riem::abcd F::ab F:e:cd Q:: Q:e:
13/63 Riem::abcd F::ab F:e:ec Q:: Q:d:
-8/63 Riem::abcd F::ae F:c:be Q:: Q:d:
-46/63 Riem::abcd F::ae F:d:bc Q:: Q:e:
94/63 Riem::abcd F::ae F:e:bc Q:: Q:d:
2/21,4/7 R:: F::ab F:c:ab Q:c: Q::
12/7,-8 R:: F::ab F:c:ca Q:b: Q::
6/35 Ric::ab F::ac F:c:bd Q:d: Q::
-116/105 Ric::ab F::ac F:d:bc Q:d: Q::
38/45 Ric::ab F::ac F:d:db Q:c: Q::
-94/105 Ric::ab F::ac F:d:dc Q:b: Q::
-134/315 Ric::ab F::cd F:b:ac Q:d: Q::
334/315 Ric::ab F::cd F:d:ac Q:b: Q::
61/126 Riem::abcd F::ab F:e:cd Q:e: Q::
2/7 Riem::abcd F::ab F:e:ec Q:d: Q::
-8/63 Riem::abcd F::ae F:c:be Q:d: Q::
-2/3 Riem::abcd F::ae F:d:bc Q:e: Q::
74/63 Riem::abcd F::ae F:e:bc Q:d: Q::
-17/315 R:: F::ab Q:: F:c:ab Q:c:
206/315,-32/7 R:: F::ab Q:: F:c:ca Q:b:
62/315 Ric::ab F::ac Q:: F:c:bd Q:d:
-34/45 Ric::ab F::ac Q:: F:d:bc Q:d:
2/45 Ric::ab F::ac Q:: F:d:db Q:c:
-92/315 Ric::ab F::ac Q:: F:d:dc Q:b:
304/315 Ric::ab F::cd Q:: F:b:ac Q:d:
-68/105 Ric::ab F::cd Q:: F:d:ac Q:b:
11/63 Riem::abcd F::ab Q:: F:e:cd Q:e:
20/63 Riem::abcd F::ab Q:: F:e:ec Q:d:
-8/63 Riem::abcd F::ae Q:: F:c:be Q:d:
4/9 Riem::abcd F::ae Q:: F:d:bc Q:e:
-548/315,68/7 R:: F::ab Q:: Q:a: F:c:cb
64/315,-6/7 R:: F::ab Q:: Q:c: F:c:ab
-202/315 Ric::ab F::ac Q:: Q:b: F:d:dc
16/45 Ric::ab F::ac Q:: Q:c: F:d:db
-4/21 Ric::ab F::ac Q:: Q:d: F:c:bd
-106/105 Ric::ab F::ac Q:: Q:d: F:d:bc
22/45 Ric::ab F::cd Q:: Q:a: F:d:bc
-46/315 Ric::ab F::cd Q:: Q:c: F:b:ad
-43/63 Riem::abcd F::ab Q:: Q:c: F:e:ed
41/63 Riem::abcd F::ab Q:: Q:e: F:e:cd
-16/63 Riem::abcd F::ae Q:: Q:b: F:e:cd
277/315,-2 R:: F::ab Q:a: F::bc Q:c:
-3/14,9/7 R:: F::ab Q:c: F::ab Q:c:
187/315,-2/7 R:: F::ab Q:c: F::ac Q:b:
-2/9 Ric::ab F::ac Q:b: F::cd Q:d:
2/105 Ric::ab F::ac Q:c: F::bd Q:d:
-4/7 Ric::ab F::ac Q:d: F::bc Q:d:
38/105 Ric::ab F::ac Q:d: F::bd Q:c:
62/63 Ric::ab F::ac Q:d: F::cd Q:b:
-2/21 Ric::ab F::cd Q:a: F::cd Q:b:
2/21 Riem::abcd F::ab Q:e: F::cd Q:e:
-8/21 Riem::abcd F::ab Q:e: F::ce Q:d:
-4/63 Riem::abcd F::ae Q:c: F::be Q:d:
-146/63,8 R:: F::ab Q:a: F:c:cb Q::
43/63,-8/7 R:: F::ab Q:c: F:c:ab Q::
58/315 Ric::ab F::ac Q:b: F:d:dc Q::
92/315 Ric::ab F::ac Q:c: F:d:db Q::
22/21 Ric::ab F::ac Q:d: F:c:bd Q::
-166/105 Ric::ab F::ac Q:d: F:d:bc Q::
8/45 Ric::ab F::cd Q:a: F:d:bc Q::
-44/315 Ric::ab F::cd Q:c: F:b:ad Q::
-2/63 Riem::abcd F::ab Q:c: F:e:ed Q::
4/63 Riem::abcd F::ab Q:e: F:e:cd Q::
-2/9 Riem::abcd F::ae Q:b: F:e:cd Q::
-53/35,72/7 R:: F::ab Q:a: Q:: F:c:cb
-1/10 R:: F::ab Q:c: Q:: F:c:ab
-44/35 Ric::ab F::ac Q:b: Q:: F:d:dc
52/105 Ric::ab F::ac Q:c: Q:: F:d:db
-4/7 Ric::ab F::ac Q:d: Q:: F:c:bd
-88/105 Ric::ab F::ac Q:d: Q:: F:d:bc
16/21 Ric::ab F::cd Q:a: Q:: F:d:bc
-4/7 Riem::abcd F::ab Q:c: Q:: F:e:ed
4/7 Riem::abcd F::ab Q:e: Q:: F:e:cd
-8/21 Riem::abcd F::ae Q:b: Q:: F:e:cd
-299/105,16 R:: F:a:ab F:c:cb Q:: Q::
239/210,-44/7 R:: F:c:ab F:c:ab Q:: Q::
-18/35 Ric::ab F:b:ac F:d:dc Q:: Q::
-33/35 Ric::ab F:c:ca F:d:db Q:: Q::
-18/35 Ric::ab F:c:cd F:b:ad Q:: Q::
12/35 Ric::ab F:d:ac F:c:bd Q:: Q::
58/105 Ric::ab F:d:ac F:d:bc Q:: Q::
-5/21 Riem::abcd F:c:ab F:e:ed Q:: Q::
-10/21 Riem::abcd F:e:ea F:d:bc Q:: Q::
-151/105,6 R:: F:a:ab Q:: F:c:cb Q::
53/105,-12/7 R:: F:c:ab Q:: F:c:ab Q::
-4/35 Ric::ab F:b:ac Q:: F:d:dc Q::
-2/35 Ric::ab F:c:ca Q:: F:d:db Q::
8/35 Ric::ab F:d:ac Q:: F:c:bd Q::
-4/15 Ric::ab F:d:ac Q:: F:d:bc Q::
-8/21 Riem::abcd F:c:ab Q:: F:e:ed Q::
22/35,-20/7 R:a: F::ab F::bc Q:: Q:c:
-143/210,26/7 R:a: F::bc F::bc Q:: Q:a:
52/105 Ric:c:ab F::ad F::bc Q:: Q:d:
-54/35 Ric:c:ab F::ad F::bd Q:: Q:c:
16/105,-20/7 R:a: F::ab F::bc Q:c: Q::
-143/210,26/7 R:a: F::bc F::bc Q:a: Q::
52/105 Ric:c:ab F::ad F::bc Q:d: Q::
-212/105 Ric:c:ab F::ad F::bd Q:c: Q::
-37/21,60/7 R:a: F::ab F:c:cb Q:: Q::
8/7 Ric:c:ab F::ac F:d:db Q:: Q::
14/15,-16/7 R:a: F::ab Q:: F::bc Q:c:
-67/105,18/7 R:a: F::bc Q:: F::bc Q:a:
-104/105 Ric:c:ab F::ad Q:: F::bc Q:d:
-46/105 Ric:c:ab F::ad Q:: F::bd Q:c:
-34/21,48/7 R:a: F::ab Q:: F:c:cb Q::
8/7 Ric:c:ab F::ac Q:: F:d:db Q::
-37/21,60/7 R:a: F::ab Q:: Q:: F:c:cb
8/7 Ric:c:ab F::ac Q:: Q:: F:d:db
49/180,-149/42,11 R:: R:: F::ab F::ab Q:: Q::
133/45,-16 R:: Ric::ab F::ac F::bc Q:: Q::
-589/630,100/21 R:: Riem::abcd F::ab F::cd Q:: Q::
-17/126 Ric::ab Ric::ab F::cd F::cd Q:: Q::
92/315 Ric::ab Ric::ac F::bd F::cd Q:: Q::
298/315 Ric::ab Ric::cd F::ac F::bd Q:: Q::
122/315 Ric::ab Riem::acbd F::ce F::de Q:: Q::
31/315 Ric::ab Riem::acde F::cb F::de Q:: Q::
-62/315 Ric::ab Riem::acde F::cd F::eb Q:: Q::
37/315 Riem::abcd Riem::abcd F::ef F::ef Q:: Q::
92/315 Riem::abcd Riem::abce F::df F::ef Q:: Q::
7/90 Riem::abcd Riem::abef F::cd F::ef Q:: Q::
1/7 Riem::abcd Riem::abef F::ce F::df Q:: Q::
-4/35 Riem::abcd Riem::aecf F::be F::df Q:: Q::
13/90,-61/42,4 R:: R:: F::ab Q:: F::ab Q::
314/315,-4 R:: Ric::ab F::ac Q:: F::bc Q::
-118/315,26/21 R:: Riem::abcd F::ab Q:: F::cd Q::
-2/63 Ric::ab Ric::ab F::cd Q:: F::cd Q::
4/45 Ric::ab Ric::ac F::bd Q:: F::cd Q::
32/315 Ric::ab Ric::cd F::ac Q:: F::bd Q::
-92/315 Ric::ab Riem::acbd F::ce Q:: F::de Q::
64/315 Ric::ab Riem::acde F::cd Q:: F::eb Q::
31/630 Riem::abcd Riem::abcd F::ef Q:: F::ef Q::
4/45 Riem::abcd Riem::abce F::df Q:: F::ef Q::
13/315 Riem::abcd Riem::abef F::cd Q:: F::ef Q::
2/21 Riem::abcd Riem::abef F::ce Q:: F::df Q::
-8/105 Riem::abcd Riem::aecf F::be Q:: F::df Q::
-4/21 F::ab F:ddc:ca Q:bee:
4/21 F::ab Q:acc: F:eed:db
-8/21 F:c:ab F:bd:da Q:cee:
1/7 F:a:ab F:ddc:cb Q:ee:
1/7 F:a:ab Q:cc: F:eed:db
8/21 F:c:ab Q:dd: F:cbe:ea
-13/105 F:ca:ab F:bd:dc Q:ee:
17/105 F:ca:ab F:cd:db Q:ee:
-2/21 F:ca:ab F:cd:de Q:eb:
8/105 F:ca:ab F:ed:bc Q:ed:
-4/105 F:ca:ab F:ed:db Q:ec:
8/105 F:dc:ab F:be:ea Q:dc:
-16/105 F:dc:ab F:dc:ab Q:ee:
1/21 F:cca:ab F:eed:db Q::
3/7,-18/7 R:: F::ab F:bc:ca Q:dd:
-4/21 Ric::ab F::ac F:bd:dc Q:ee:
8/21 Ric::ab F::cd F:db:ac Q:ee:
4/21 Riem::abcd F::ab F:de:ec Q:ff:
8/21 Riem::abcd F::ae F:ed:bc Q:ff:
3/7,-18/7 R:: F::ab Q:cc: F:bd:da
-4/7 Ric::ab F::ac Q:dd: F:be:ec
8/21 Ric::ab F::ac Q:dd: F:ce:eb
8/21 Ric::ab F::cd Q:ba: F:de:ec
-4/21 Riem::abcd F::ab Q:ee: F:df:fc
-8/21 Riem::abcd F::ae Q:cb: F:ef:fd
-5/21,10/7 R:: F:a:ab F:c:cb Q:dd:
5/21,-10/7 R:: F:a:ab F:c:cd Q:db:
-1/7,6/7 R:: F:a:ab F:d:bc Q:dc:
-3/14,9/7 R:: F:c:ab F:c:ab Q:dd:
-1/7,6/7 R:: F:c:ab F:d:da Q:cb:
62/315 Ric::ab F:b:ac F:d:dc Q:ee:
-2/7 Ric::ab F:b:ac F:d:de Q:ec:
32/63 Ric::ab F:b:ac F:e:cd Q:ed:
-1/15 Ric::ab F:c:ca F:d:db Q:ee:
2/315 Ric::ab F:c:ca F:d:de Q:eb:
-178/315 Ric::ab F:c:cd F:b:ad Q:ee:
-158/315 Ric::ab F:c:cd F:e:ea Q:db:
-34/105 Ric::ab F:c:cd F:e:ed Q:ba:
76/105 Ric::ab F:d:ac F:c:bd Q:ee:
-22/15 Ric::ab F:d:ac F:d:bc Q:ee:
-2/21 Ric::ab F:d:ac F:e:eb Q:dc:
2/63 Ric::ab F:d:ac F:e:ec Q:db:
-16/63 Ric::ab F:e:cd F:b:ac Q:ed:
2/315 Riem::abcd F:c:ab F:e:ed Q:ff:
-8/315 Riem::abcd F:c:ab F:e:ef Q:fd:
64/315 Riem::abcd F:c:ab F:f:de Q:fe:
68/105 Riem::abcd F:c:ae F:d:be Q:ff:
4/315 Riem::abcd F:c:ae F:f:fb Q:ed:
-4/105 Riem::abcd F:c:ae F:f:fe Q:db:
19/105 Riem::abcd F:e:ab F:e:cd Q:ff:
-2/63 Riem::abcd F:e:ab F:f:fc Q:ed:
-124/315 Riem::abcd F:e:ea F:c:bf Q:fd:
-236/315 Riem::abcd F:e:ea F:d:bc Q:ff:
-16/45 Riem::abcd F:f:ae F:d:bc Q:fe:
-16/63 Ric::ab F:b:ac F:ed:dc Q:e:
-2/21 Ric::ab F:c:ca F:ed:db Q:e:
-50/63 Ric::ab F:c:cd F:ae:ed Q:b:
-16/315 Ric::ab F:d:ac F:ce:ed Q:b:
-44/315 Riem::abcd F:c:ab F:fe:ed Q:f:
-152/315 Riem::abcd F:e:ea F:bf:fc Q:d:
326/315 Riem::abcd F:e:ea F:cf:fb Q:d:
8/105 Riem::abcd F:f:ae F:ec:bf Q:d:
-10/21 Ric::ab F:b:ac Q:d: F:ce:ed
-16/63 Ric::ab F:b:ac Q:d: F:de:ec
-4/7 Ric::ab F:c:ca Q:d: F:be:ed
32/45 Ric::ab F:d:ac Q:b: F:ce:ed
-50/63 Ric::ab F:d:ac Q:b: F:de:ec
2/21 Ric::ab F:d:ac Q:c: F:de:eb
-52/315 Riem::abcd F:c:ab Q:e: F:df:fe
-44/315 Riem::abcd F:c:ab Q:e: F:ef:fd
4/105 Riem::abcd F:c:ae Q:b: F:df:fe
-26/63 Riem::abcd F:e:ab Q:c: F:ef:fd
12/35 Riem::abcd F:e:ea Q:b: F:df:fc
-1/7,6/7 R:: F:ca:ab F:cd:db Q::
-4/21 Ric::ab F:ac:cd F:be:ed Q::
-8/21 Riem::abcd F:be:ea F:df:fc Q::
-11/35,10/7 R:a: F::ab F:c:cb Q:dd:
1/105,2/7 R:a: F::ab F:c:cd Q:db:
8/21,-12/7 R:a: F::ab F:d:bc Q:dc:
13/35,-12/7 R:a: F::bc F:c:ab Q:dd:
-19/105,12/7 R:a: F::bc F:d:db Q:ca:
-2/105 Ric:c:ab F::ac F:d:db Q:ee:
-26/105 Ric:c:ab F::ac F:d:de Q:eb:
-82/105 Ric:c:ab F::ad F:c:bd Q:ee:
-8/35 Ric:c:ab F::ad F:d:bc Q:ee:
16/105 Ric:c:ab F::ad F:e:bc Q:ed:
38/105 Ric:c:ab F::ad F:e:eb Q:dc:
2/15 Ric:c:ab F::ad F:e:ed Q:cb:
-2/21 Ric:c:ab F::cd F:b:ad Q:ee:
-6/35 Ric:c:ab F::cd F:e:ea Q:db:
2/15 Ric:c:ab F::cd F:e:ed Q:ba:
-8/21 Ric:c:ab F::de F:b:ad Q:ec:
8/105 Riem:e:abcd F::ab F:e:cd Q:ff:
-8/105 Riem:e:abcd F::ab F:f:fc Q:ed:
-32/105 Riem:e:abcd F::af F:d:bc Q:fe:
-4/7,18/7 R:a: F::ab F:dc:cb Q:d:
4/35 Ric:c:ab F::ad F:be:ec Q:d:
12/35 Ric:c:ab F::ad F:de:eb Q:c:
4/15 Ric:c:ab F::de F:db:ac Q:e:
4/15,-2/7 R:a: F::ab Q:c: F:bd:dc
-8/35,6/7 R:a: F::ab Q:c: F:cd:db
7/15,-12/7 R:a: F::bc Q:a: F:cd:db
24/35 Ric:c:ab F::ac Q:d: F:de:eb
-2/15 Ric:c:ab F::ad Q:b: F:ce:ed
-38/105 Ric:c:ab F::ad Q:b: F:de:ec
38/105 Ric:c:ab F::ad Q:d: F:be:ec
10/21 Ric:c:ab F::ad Q:d: F:ce:eb
2/35 Ric:c:ab F::cd Q:a: F:be:ed
-2/5 Ric:c:ab F::cd Q:a: F:de:eb
-8/21 Ric:c:ab F::de Q:a: F:ec:bd
-12/35 Ric:c:ab F::de Q:d: F:eb:ac
8/35 Riem:e:abcd F::af Q:b: F:fe:cd
1/35,-2/7 R:a: F::ab Q:cc: F:d:db
8/21,-12/7 R:a: F::ab Q:dc: F:d:bc
29/105,-12/7 R:a: F::bc Q:dd: F:c:ab
2/3 Ric:c:ab F::ac Q:dd: F:e:eb
32/105 Ric:c:ab F::ad Q:ed: F:e:bc
-82/105 Ric:c:ab F::ad Q:ee: F:c:bd
-4/35 Ric:c:ab F::ad Q:ee: F:d:bc
2/21 Ric:c:ab F::cd Q:ee: F:b:ad
4/35 Riem:e:abcd F::ab Q:ff: F:e:cd
47/315,-40/21 R:a: F:b:ba F:c:cd Q:d:
-83/105,46/21 R:a: F:b:bc F:c:ad Q:d:
173/315,-46/21 R:a: F:b:bc F:d:ac Q:d:
-2/5 R:a: F:b:bc F:d:da Q:c:
-23/105,4/21 R:a: F:b:bc F:d:dc Q:a:
62/315,-40/21 R:a: F:c:ab F:c:bd Q:d:
68/315,-8/7 R:a: F:c:ab F:d:bc Q:d:
-11/63,-10/21 R:a: F:c:ab F:d:db Q:c:
4/63,2/7 R:a: F:c:ab F:d:dc Q:b:
38/63,-64/21 R:a: F:d:bc F:c:ab Q:d:
1/105,4/21 R:a: F:d:bc F:d:bc Q:a:
2/315 Ric:c:ab F:b:ac F:d:de Q:e:
44/315 Ric:c:ab F:b:ad F:d:ce Q:e:
-184/315 Ric:c:ab F:b:ad F:e:cd Q:e:
-2/9 Ric:c:ab F:b:ad F:e:ec Q:d:
74/315 Ric:c:ab F:b:ad F:e:ed Q:c:
46/105 Ric:c:ab F:c:ad F:d:be Q:e:
-52/315 Ric:c:ab F:c:ad F:e:bd Q:e:
2/15 Ric:c:ab F:c:ad F:e:eb Q:d:
58/105 Ric:c:ab F:c:ad F:e:ed Q:b:
-10/63 Ric:c:ab F:d:ac F:d:be Q:e:
-34/315 Ric:c:ab F:d:ac F:e:bd Q:e:
-10/63 Ric:c:ab F:d:ac F:e:eb Q:d:
-142/315 Ric:c:ab F:d:ac F:e:ed Q:b:
34/63 Ric:c:ab F:d:da F:c:be Q:e:
26/315 Ric:c:ab F:d:da F:e:bc Q:e:
4/21 Ric:c:ab F:d:da F:e:eb Q:c:
-4/315 Ric:c:ab F:d:da F:e:ec Q:b:
20/21 Ric:c:ab F:d:dc F:b:ae Q:e:
32/45 Ric:c:ab F:d:dc F:e:ea Q:b:
-208/315 Ric:c:ab F:d:de F:b:ac Q:e:
-94/315 Ric:c:ab F:d:de F:b:ae Q:c:
-16/45 Ric:c:ab F:d:de F:c:ae Q:b:
94/105 Ric:c:ab F:d:de F:e:ac Q:b:
68/315 Ric:c:ab F:e:ad F:c:bd Q:e:
-58/315 Ric:c:ab F:e:ad F:c:be Q:d:
-302/315 Ric:c:ab F:e:ad F:d:bc Q:e:
18/35 Ric:c:ab F:e:ad F:d:be Q:c:
58/105 Ric:c:ab F:e:ad F:e:bc Q:d:
-44/105 Ric:c:ab F:e:ad F:e:bd Q:c:
-16/105 Ric:c:ab F:e:ad F:e:cd Q:b:
8/45 Ric:c:ab F:e:cd F:b:ad Q:e:
-52/315 Ric:c:ab F:e:cd F:d:ae Q:b:
-16/105 Ric:c:ab F:e:cd F:e:ad Q:b:
4/315 Riem:e:abcd F:c:ab F:e:df Q:f:
16/45 Riem:e:abcd F:c:ab F:f:de Q:f:
68/315 Riem:e:abcd F:c:ab F:f:fd Q:e:
-26/105 Riem:e:abcd F:c:ab F:f:fe Q:d:
-88/315 Riem:e:abcd F:c:af F:d:be Q:f:
38/315 Riem:e:abcd F:f:ab F:e:cd Q:f:
-2/21 Riem:e:abcd F:f:ab F:f:cd Q:e:
-68/315 Riem:e:abcd F:f:fa F:d:bc Q:e:
-248/315 Riem:e:abcd F:f:fa F:e:bc Q:d:
16/105,-2/7 R:a: F:b:bc F:cd:da Q::
-4/21,6/7 R:a: F:c:ab F:cd:db Q::
-4/35 Ric:c:ab F:b:ad F:ce:ed Q::
8/35 Ric:c:ab F:d:ac F:de:eb Q::
2/15 Ric:c:ab F:d:da F:be:ec Q::
-4/35 Riem:e:abcd F:c:ab F:ef:fd Q::
-4/21,6/7 R:a: F:c:ab Q:: F:cd:db
-4/35 Ric:c:ab F:b:ad Q:: F:ce:ed
8/35 Ric:c:ab F:d:ac Q:: F:de:eb
2/15 Ric:c:ab F:d:da Q:: F:be:ec
-4/35 Riem:e:abcd F:c:ab Q:: F:ef:fd
-3/14,1 R:aa: F::bc F::bc Q:dd:
-8/21,12/7 R:aa: F::bc F::bd Q:dc:
-2/7 Ric:cc:ab F::ad F::bd Q:ee:
-8/21 Ric:dc:ab F::ac F::bd Q:ee:
-31/105,9/7 R:aa: F::bc F:d:bc Q:d:
5/21,-4/7 R:aa: F::bc F:d:db Q:c:
-2/15 Ric:cc:ab F::ad F:d:be Q:e:
-2/105 Ric:cc:ab F::ad F:e:bd Q:e:
4/21 Ric:cc:ab F::ad F:e:eb Q:d:
2/21 Ric:cc:ab F::ad F:e:ed Q:b:
-4/21 Ric:cc:ab F::de F:b:ad Q:e:
-2/35 Ric:cc:ab F::de F:e:ad Q:b:
4/7,-18/7 R:aa: F::bc F:cd:db Q::
2/7 Ric:cc:ab F::ad F:de:eb Q::
4/7,-18/7 R:aa: F::bc Q:: F:cd:db
2/7 Ric:cc:ab F::ad Q:: F:de:eb
-1/7,4/7 R:aa: F::bc Q:b: F:d:dc
-31/105,9/7 R:aa: F::bc Q:d: F:d:bc
-4/105 Ric:cc:ab F::ad Q:b: F:e:ed
2/3 Ric:cc:ab F::ad Q:d: F:e:eb
-2/105 Ric:cc:ab F::ad Q:e: F:d:be
-2/105 Ric:cc:ab F::ad Q:e: F:e:bd
-26/105 Ric:cc:ab F::de Q:a: F:e:bd
-2/15,4/7 R:aa: F:b:bc F:d:dc Q::
-59/210,9/7 R:aa: F:d:bc F:d:bc Q::
-2/105 Ric:cc:ab F:b:ad F:e:ed Q::
-5/21 Ric:cc:ab F:d:da F:e:eb Q::
-2/105 Ric:cc:ab F:d:de F:b:ae Q::
-2/35 Ric:cc:ab F:e:ad F:d:be Q::
-2/105 Ric:cc:ab F:e:ad F:e:bd Q::
-43/1260,0,1 R:: R:: F::ab F:c:ab Q:c:
-253/630,4,-10 R:: R:: F::ab F:c:ca Q:b:
2/9,-12/7 R:: Ric::ab F::ac F:c:bd Q:d:
-164/315,4/3 R:: Ric::ab F::ac F:d:bc Q:d:
-319/315,82/21 R:: Ric::ab F::ac F:d:db Q:c:
62/45,-136/21 R:: Ric::ab F::ac F:d:dc Q:b:
86/315,-4/3 R:: Ric::ab F::cd F:b:ac Q:d:
-176/315,64/21 R:: Ric::ab F::cd F:d:ac Q:b:
73/315,-13/21 R:: Riem::abcd F::ab F:e:cd Q:e:
61/90,-53/21 R:: Riem::abcd F::ab F:e:ec Q:d:
-2/7,16/21 R:: Riem::abcd F::ae F:c:be Q:d:
-152/315,92/21 R:: Riem::abcd F::ae F:d:bc Q:e:
62/315,-8/3 R:: Riem::abcd F::ae F:e:bc Q:d:
4/315 Ric::ab Ric::ab F::cd F:e:cd Q:e:
10/63 Ric::ab Ric::ab F::cd F:e:ec Q:d:
292/315 Ric::ab Ric::ac F::bd F:d:ce Q:e:
4/15 Ric::ab Ric::ac F::bd F:e:cd Q:e:
172/315 Ric::ab Ric::ac F::bd F:e:ec Q:d:
4/7 Ric::ab Ric::ac F::bd F:e:ed Q:c:
1/15 Ric::ab Ric::ac F::de F:c:bd Q:e:
83/315 Ric::ab Ric::ac F::de F:e:bd Q:c:
12/35 Ric::ab Ric::cd F::ac F:e:bd Q:e:
-2/5 Ric::ab Ric::cd F::ac F:e:eb Q:d:
8/45 Ric::ab Ric::cd F::ae F:c:be Q:d:
20/63 Ric::ab Ric::cd F::ae F:e:bc Q:d:
116/315 Ric::ab Ric::cd F::ce F:b:ad Q:e:
64/315 Ric::ab Ric::cd F::ce F:b:ae Q:d:
-4/315 Ric::ab Riem::acbd F::ce F:e:df Q:f:
32/45 Ric::ab Riem::acbd F::ce F:f:de Q:f:
2/5 Ric::ab Riem::acbd F::ce F:f:fd Q:e:
-4/7 Ric::ab Riem::acbd F::ce F:f:fe Q:d:
-20/63 Ric::ab Riem::acbd F::ef F:d:ce Q:f:
-32/315 Ric::ab Riem::acbd F::ef F:f:ce Q:d:
-8/315 Ric::ab Riem::acde F::bf F:d:cf Q:e:
-100/63 Ric::ab Riem::acde F::bf F:e:cd Q:f:
8/7 Ric::ab Riem::acde F::bf F:f:cd Q:e:
319/315 Ric::ab Riem::acde F::cb F:f:de Q:f:
344/315 Ric::ab Riem::acde F::cb F:f:fd Q:e:
506/315 Ric::ab Riem::acde F::cd F:b:ef Q:f:
-538/315 Ric::ab Riem::acde F::cd F:f:eb Q:f:
68/63 Ric::ab Riem::acde F::cd F:f:fb Q:e:
26/105 Ric::ab Riem::acde F::cd F:f:fe Q:b:
-239/315 Ric::ab Riem::acde F::cf F:b:de Q:f:
-44/315 Ric::ab Riem::acde F::cf F:b:df Q:e:
38/105 Ric::ab Riem::acde F::cf F:f:db Q:e:
16/45 Ric::ab Riem::acde F::cf F:f:de Q:b:
-44/315 Ric::ab Riem::acde F::db F:e:cf Q:f:
64/315 Ric::ab Riem::acde F::db F:f:fc Q:e:
8/315 Ric::ab Riem::acde F::df F:b:cf Q:e:
44/315 Ric::ab Riem::acde F::df F:e:cb Q:f:
-8/21 Ric::ab Riem::acde F::df F:e:cf Q:b:
16/45 Ric::ab Riem::acde F::df F:f:cb Q:e:
16/45 Ric::ab Riem::cdef F::ca F:b:de Q:f:
-2/315 Ric::ab Riem::cdef F::ca F:e:db Q:f:
-92/105 Ric::ab Riem::cdef F::ca F:f:de Q:b:
-2/35 Ric::ab Riem::cdef F::cd F:a:ef Q:b:
4/35 Ric::ab Riem::cdef F::cd F:b:ea Q:f:
4/105 Riem::abcd Riem::abcd F::ef F:g:ef Q:g:
-2/35 Riem::abcd Riem::abcd F::ef F:g:ge Q:f:
-1/45 Riem::abcd Riem::abce F::df F:f:eg Q:g:
-8/105 Riem::abcd Riem::abce F::df F:g:ef Q:g:
-89/315 Riem::abcd Riem::abce F::df F:g:ge Q:f:
88/315 Riem::abcd Riem::abce F::df F:g:gf Q:e:
-1/5 Riem::abcd Riem::abce F::fg F:e:df Q:g:
11/315 Riem::abcd Riem::abce F::fg F:g:df Q:e:
29/210 Riem::abcd Riem::abef F::cd F:g:ef Q:g:
26/315 Riem::abcd Riem::abef F::ce F:g:df Q:g:
2/315 Riem::abcd Riem::abef F::ce F:g:gd Q:f:
34/105 Riem::abcd Riem::abef F::cg F:e:dg Q:f:
-13/105 Riem::abcd Riem::abef F::cg F:g:de Q:f:
4/63 Riem::abcd Riem::abef F::eg F:f:cd Q:g:
-1/42 Riem::abcd Riem::abef F::eg F:g:cd Q:f:
2/7 Riem::abcd Riem::aecf F::be F:g:df Q:g:
68/315 Riem::abcd Riem::aecf F::be F:g:gd Q:f:
-8/315 Riem::abcd Riem::aecf F::bg F:e:dg Q:f:
16/315 Riem::abcd Riem::aecf F::eg F:d:bf Q:g:
8/63 Riem::abcd Riem::aecf F::eg F:d:bg Q:f:
148/105 Riem::abcd Riem::aefg F::bc F:e:df Q:g:
-436/315 Riem::abcd Riem::aefg F::bc F:f:de Q:g:
32/315 Riem::abcd Riem::aefg F::be F:f:cd Q:g:
-4/315 Riem::abcd Riem::aefg F::bf F:e:cd Q:g:
8/315 Riem::abcd Riem::aefg F::cf F:d:be Q:g:
-148/105 Riem::abcd Riem::aefg F::ef F:d:bc Q:g:
83/210,-34/7,14 R:: R:: F::ab Q:a: F:c:cb
-13/420,3/7,-1 R:: R:: F::ab Q:c: F:c:ab
6/5,-136/21 R:: Ric::ab F::ac Q:b: F:d:dc
-17/35,14/3 R:: Ric::ab F::ac Q:c: F:d:db
4/7,-20/21 R:: Ric::ab F::ac Q:d: F:c:bd
-12/35,4/3 R:: Ric::ab F::ac Q:d: F:d:bc
-232/315,64/21 R:: Ric::ab F::cd Q:a: F:d:bc
-142/315,4/3 R:: Ric::ab F::cd Q:c: F:b:ad
-31/70,73/21 R:: Riem::abcd F::ab Q:c: F:e:ed
4/35,-23/21 R:: Riem::abcd F::ab Q:e: F:e:cd
-1/3,8/21 R:: Riem::abcd F::ae Q:b: F:e:cd
-26/105,16/21 R:: Riem::abcd F::ae Q:c: F:d:be
-20/21,52/21 R:: Riem::abcd F::ae Q:e: F:d:bc
2/35 Ric::ab Ric::ab F::cd Q:c: F:e:ed
-2/21 Ric::ab Ric::ab F::cd Q:e: F:e:cd
-166/315 Ric::ab Ric::ac F::bd Q:c: F:e:ed
-104/315 Ric::ab Ric::ac F::bd Q:d: F:e:ec
-422/315 Ric::ab Ric::ac F::bd Q:e: F:d:ce
106/105 Ric::ab Ric::ac F::bd Q:e: F:e:cd
1/105 Ric::ab Ric::ac F::de Q:b: F:e:cd
19/315 Ric::ab Ric::ac F::de Q:d: F:c:be
374/315 Ric::ab Ric::cd F::ac Q:b: F:e:ed
-4/35 Ric::ab Ric::cd F::ac Q:e: F:e:bd
-8/45 Ric::ab Ric::cd F::ae Q:c: F:d:be
-76/315 Ric::ab Ric::cd F::ae Q:c: F:e:bd
-64/315 Ric::ab Ric::cd F::ce Q:d: F:b:ae
-172/315 Ric::ab Ric::cd F::ce Q:e: F:b:ad
82/315 Ric::ab Riem::acbd F::ce Q:d: F:f:fe
-176/105 Ric::ab Riem::acbd F::ce Q:e: F:f:fd
-36/35 Ric::ab Riem::acbd F::ce Q:f: F:e:df
64/315 Ric::ab Riem::acbd F::ce Q:f: F:f:de
8/315 Ric::ab Riem::acbd F::ef Q:c: F:f:de
4/63 Ric::ab Riem::acbd F::ef Q:e: F:d:cf
292/315 Ric::ab Riem::acde F::bf Q:c: F:f:de
-32/315 Ric::ab Riem::acde F::bf Q:d: F:e:cf
12/7 Ric::ab Riem::acde F::bf Q:f: F:e:cd
136/63 Ric::ab Riem::acde F::cb Q:d: F:f:fe
3/35 Ric::ab Riem::acde F::cb Q:f: F:f:de
286/315 Ric::ab Riem::acde F::cd Q:b: F:f:fe
-386/315 Ric::ab Riem::acde F::cd Q:e: F:f:fb
-334/315 Ric::ab Riem::acde F::cd Q:f: F:b:ef
458/315 Ric::ab Riem::acde F::cd Q:f: F:f:eb
-14/45 Ric::ab Riem::acde F::cf Q:b: F:f:de
28/45 Ric::ab Riem::acde F::cf Q:d: F:b:ef
274/315 Ric::ab Riem::acde F::cf Q:d: F:f:eb
139/315 Ric::ab Riem::acde F::cf Q:f: F:b:de
-22/21 Ric::ab Riem::acde F::db Q:c: F:f:fe
-24/35 Ric::ab Riem::acde F::db Q:f: F:e:cf
-352/315 Ric::ab Riem::acde F::df Q:c: F:b:ef
-332/315 Ric::ab Riem::acde F::df Q:c: F:f:eb
248/315 Ric::ab Riem::acde F::df Q:f: F:e:cb
128/105 Ric::ab Riem::cdef F::ca Q:b: F:f:de
22/45 Ric::ab Riem::cdef F::ca Q:d: F:b:ef
-2/3 Ric::ab Riem::cdef F::ca Q:e: F:f:db
29/105 Ric::ab Riem::cdef F::cd Q:a: F:b:ef
6/35 Ric::ab Riem::cdef F::cd Q:e: F:b:fa
121/630 Riem::abcd Riem::abcd F::ef Q:e: F:g:gf
-37/1260 Riem::abcd Riem::abcd F::ef Q:g: F:g:ef
-22/315 Riem::abcd Riem::abce F::df Q:e: F:g:gf
19/63 Riem::abcd Riem::abce F::df Q:f: F:g:ge
73/315 Riem::abcd Riem::abce F::df Q:g: F:f:eg
16/63 Riem::abcd Riem::abce F::df Q:g: F:g:ef
-31/105 Riem::abcd Riem::abce F::fg Q:d: F:g:ef
-41/315 Riem::abcd Riem::abce F::fg Q:f: F:e:dg
10/21 Riem::abcd Riem::abef F::cd Q:e: F:g:gf
13/630 Riem::abcd Riem::abef F::cd Q:g: F:g:ef
4/63 Riem::abcd Riem::abef F::ce Q:d: F:g:gf
-4/105 Riem::abcd Riem::abef F::ce Q:g: F:g:df
76/315 Riem::abcd Riem::abef F::cg Q:e: F:f:dg
-19/45 Riem::abcd Riem::abef F::cg Q:e: F:g:df
13/630 Riem::abcd Riem::abef F::eg Q:f: F:g:cd
-2/45 Riem::abcd Riem::abef F::eg Q:g: F:f:cd
-52/315 Riem::abcd Riem::aecf F::be Q:d: F:g:gf
94/315 Riem::abcd Riem::aecf F::be Q:g: F:g:df
32/315 Riem::abcd Riem::aecf F::bg Q:e: F:f:dg
136/315 Riem::abcd Riem::aecf F::bg Q:e: F:g:df
104/105 Riem::abcd Riem::aecf F::eg Q:g: F:d:bf
-356/315 Riem::abcd Riem::aefg F::bc Q:e: F:g:df
32/35 Riem::abcd Riem::aefg F::bc Q:f: F:g:de
-4/45 Riem::abcd Riem::aefg F::be Q:f: F:g:cd
16/35 Riem::abcd Riem::aefg F::bf Q:e: F:g:cd
176/315 Riem::abcd Riem::aefg F::cf Q:e: F:d:bg
148/63 Riem::abcd Riem::aefg F::ef Q:g: F:d:bc
467/630,-172/21,22 R:: R:: F:a:ab F:c:cb Q::
-181/630,65/21,-8 R:: R:: F:c:ab F:c:ab Q::
227/315,-82/21 R:: Ric::ab F:b:ac F:d:dc Q::
407/315,-22/3 R:: Ric::ab F:c:ca F:d:db Q::
227/315,-82/21 R:: Ric::ab F:c:cd F:b:ad Q::
-4/45,20/21 R:: Ric::ab F:d:ac F:c:bd Q::
-52/45,128/21 R:: Ric::ab F:d:ac F:d:bc Q::
-61/315,26/21 R:: Riem::abcd F:c:ab F:e:ed Q::
32/315,-8/21 R:: Riem::abcd F:c:ae F:d:be Q::
106/315,-44/21 R:: Riem::abcd F:e:ab F:e:cd Q::
-122/315,52/21 R:: Riem::abcd F:e:ea F:d:bc Q::
-5/63 Ric::ab Ric::ab F:c:cd F:e:ed Q::
2/315 Ric::ab Ric::ab F:e:cd F:e:cd Q::
11/63 Ric::ab Ric::ac F:c:bd F:e:ed Q::
37/105 Ric::ab Ric::ac F:d:db F:e:ec Q::
1/15 Ric::ab Ric::ac F:d:de F:c:be Q::
-4/7 Ric::ab Ric::ac F:e:bd F:d:ce Q::
4/105 Ric::ab Ric::ac F:e:bd F:e:cd Q::
272/315 Ric::ab Ric::cd F:b:ac F:e:ed Q::
68/315 Ric::ab Ric::cd F:b:ae F:d:ce Q::
-16/105 Ric::ab Ric::cd F:c:ae F:d:be Q::
-218/315 Ric::ab Ric::cd F:e:ac F:e:bd Q::
272/315 Ric::ab Ric::cd F:e:ec F:b:ad Q::
-34/315 Ric::ab Riem::acbd F:d:ce F:f:fe Q::
34/63 Ric::ab Riem::acbd F:e:ec F:f:fd Q::
-34/315 Ric::ab Riem::acbd F:e:ef F:d:cf Q::
-172/315 Ric::ab Riem::acbd F:f:ce F:e:df Q::
8/315 Ric::ab Riem::acbd F:f:ce F:f:de Q::
172/315 Ric::ab Riem::acde F:b:cd F:f:fe Q::
32/315 Ric::ab Riem::acde F:b:cf F:f:de Q::
8/35 Ric::ab Riem::acde F:d:cb F:f:fe Q::
-8/315 Ric::ab Riem::acde F:d:cf F:f:eb Q::
-16/21 Ric::ab Riem::acde F:e:cd F:f:fb Q::
-64/105 Ric::ab Riem::acde F:f:cb F:f:de Q::
-64/315 Ric::ab Riem::acde F:f:cd F:b:ef Q::
128/105 Ric::ab Riem::acde F:f:cd F:f:eb Q::
8/315 Ric::ab Riem::acde F:f:db F:e:cf Q::
-16/21 Ric::ab Riem::acde F:f:fb F:e:cd Q::
-86/315 Ric::ab Riem::acde F:f:fc F:b:de Q::
-8/35 Ric::ab Riem::acde F:f:fd F:e:cb Q::
4/15 Ric::ab Riem::cdef F:a:cd F:b:ef Q::
128/315 Ric::ab Riem::cdef F:b:ca F:f:de Q::
-176/315 Ric::ab Riem::cdef F:e:ca F:f:db Q::
64/315 Ric::ab Riem::cdef F:e:cd F:b:fa Q::
143/630 Riem::abcd Riem::abcd F:e:ef F:g:gf Q::
-101/1260 Riem::abcd Riem::abcd F:g:ef F:g:ef Q::
29/315 Riem::abcd Riem::abce F:e:df F:g:gf Q::
-2/35 Riem::abcd Riem::abce F:f:fd F:g:ge Q::
29/315 Riem::abcd Riem::abce F:f:fg F:e:dg Q::
4/21 Riem::abcd Riem::abce F:g:df F:f:eg Q::
-2/105 Riem::abcd Riem::abce F:g:df F:g:ef Q::
34/105 Riem::abcd Riem::abef F:e:cd F:g:gf Q::
2/315 Riem::abcd Riem::abef F:e:cg F:f:dg Q::
-1/10 Riem::abcd Riem::abef F:g:cd F:g:ef Q::
-11/45 Riem::abcd Riem::abef F:g:ce F:g:df Q::
-58/315 Riem::abcd Riem::abef F:g:ge F:f:cd Q::
-176/315 Riem::abcd Riem::aecf F:d:be F:g:gf Q::
16/315 Riem::abcd Riem::aecf F:d:bg F:f:eg Q::
152/315 Riem::abcd Riem::aecf F:g:be F:g:df Q::
-176/315 Riem::abcd Riem::aecf F:g:ge F:d:bf Q::
136/315 Riem::abcd Riem::aefg F:c:be F:g:df Q::
8/15 Riem::abcd Riem::aefg F:c:bf F:g:de Q::
24/35 Riem::abcd Riem::aefg F:d:bc F:g:ef Q::
-272/315 Riem::abcd Riem::aefg F:e:bc F:g:df Q::
136/315 Riem::abcd Riem::aefg F:f:bc F:g:de Q::
32/315,12/7,-8 R:: R:a: F::ab F::bc Q:c:
1/3,-11/3,10 R:: R:a: F::bc F::bc Q:a:
52/105,-20/7 R:: Ric:c:ab F::ac F::bd Q:d:
58/105,-4 R:: Ric:c:ab F::ad F::bc Q:d:
2/3,-4 R:: Ric:c:ab F::ad F::bd Q:c:
31/45,-44/21 R:: Ric:c:ab F::ad F::cd Q:b:
3/35,-4/7 R:: Ric:c:ab F::cd F::ad Q:b:
-11/42,12/7 R:: Riem:e:abcd F::ab F::cd Q:e:
104/315,-20/21 Ric::ab R:a: F::bc F::cd Q:d:
5/63,-20/21 Ric::ab R:a: F::cd F::bc Q:d:
2/21,-2/3 Ric::ab R:a: F::cd F::cd Q:b:
-4/15,8/7 Ric::ab R:c: F::ac F::bd Q:d:
134/105,-128/21 Ric::ab R:c: F::ad F::bd Q:c:
6/35 Ric::ab Ric:a:cd F::bc F::de Q:e:
8/35 Ric::ab Ric:a:cd F::be F::ce Q:d:
2/35 Ric::ab Ric:a:cd F::ce F::bd Q:e:
8/105 Ric::ab Ric:a:cd F::ce F::de Q:b:
2/63 Ric::ab Ric:b:ac F::cd F::de Q:e:
44/315 Ric::ab Ric:b:ac F::de F::cd Q:e:
2/21 Ric::ab Ric:b:ac F::de F::de Q:c:
-116/315 Ric::ab Ric:c:ab F::cd F::de Q:e:
-2/21 Ric::ab Ric:c:ab F::de F::de Q:c:
4/35 Ric::ab Ric:d:ac F::bc F::de Q:e:
34/21 Ric::ab Ric:d:ac F::be F::cd Q:e:
10/21 Ric::ab Ric:d:ac F::be F::ce Q:d:
-34/105 Ric::ab Ric:d:ac F::cd F::be Q:e:
-4/7 Ric::ab Ric:d:ac F::ce F::bd Q:e:
10/21 Ric::ab Ric:d:ac F::ce F::be Q:d:
-2/105 Ric::ab Ric:d:ac F::ce F::de Q:b:
52/105 Ric::ab Ric:d:ac F::de F::bc Q:e:
-86/315 Ric::ab Ric:d:ac F::de F::be Q:c:
124/105 Ric::ab Ric:e:cd F::ac F::bd Q:e:
-24/35 Ric::ab Ric:e:cd F::ac F::de Q:b:
-4/15 Ric::ab Ric:e:cd F::ce F::ad Q:b:
4/15 Ric::ab Riem:e:acbd F::ce F::df Q:f:
16/35 Ric::ab Riem:e:acbd F::cf F::de Q:f:
52/105 Ric::ab Riem:e:acbd F::cf F::df Q:e:
-212/315 Ric::ab Riem:e:acbd F::cf F::ef Q:d:
-109/105 Ric::ab Riem:f:acde F::bc F::de Q:f:
116/105 Ric::ab Riem:f:acde F::bd F::cf Q:e:
86/105 Ric::ab Riem:f:acde F::cd F::be Q:f:
-116/105 Ric::ab Riem:f:acde F::cd F::bf Q:e:
-76/105 Ric::ab Riem:f:acde F::cd F::ef Q:b:
8/7,-36/7 Riem::abcd R:a: F::bc F::de Q:e:
-10/21,18/7 Riem::abcd R:a: F::be F::cd Q:e:
16/105,-32/21 Riem::abcd R:a: F::be F::ce Q:d:
-13/35,12/7 Riem::abcd R:e: F::ab F::cd Q:e:
4/21 Riem::abcd Ric:a:ef F::be F::cf Q:d:
32/315 Riem::abcd Ric:b:ac F::de F::ef Q:f:
-136/315 Riem::abcd Ric:b:ac F::ef F::de Q:f:
1/7 Riem::abcd Ric:b:ac F::ef F::ef Q:d:
-68/105 Riem::abcd Ric:b:ae F::cd F::ef Q:f:
-4/105 Riem::abcd Ric:b:ae F::ce F::df Q:f:
-4/15 Riem::abcd Ric:b:ae F::cf F::de Q:f:
-116/315 Riem::abcd Ric:b:ae F::cf F::df Q:e:
-4/35 Riem::abcd Ric:b:ae F::cf F::ef Q:d:
104/105 Riem::abcd Ric:b:ae F::ef F::cd Q:f:
44/105 Riem::abcd Ric:b:ae F::ef F::cf Q:d:
4/105 Riem::abcd Ric:e:ac F::be F::df Q:f:
8/105 Riem::abcd Ric:e:ac F::bf F::df Q:e:
-46/105 Riem::abcd Ric:f:ae F::bc F::de Q:f:
13/35 Riem::abcd Ric:f:ae F::be F::cd Q:f:
-24/35 Riem::abcd Ric:f:ae F::be F::cf Q:d:
32/105 Riem::abcd Ric:f:ae F::bf F::ce Q:d:
-11/105 Riem::abcd Riem:e:abcd F::ef F::fg Q:g:
3/28 Riem::abcd Riem:e:abcd F::fg F::fg Q:e:
4/35 Riem::abcd Riem:f:abce F::de F::fg Q:g:
8/21 Riem::abcd Riem:f:abce F::dg F::ef Q:g:
4/15 Riem::abcd Riem:f:abce F::dg F::eg Q:f:
-12/35 Riem::abcd Riem:f:abce F::ef F::dg Q:g:
12/35 Riem::abcd Riem:f:abce F::eg F::df Q:g:
2/45 Riem::abcd Riem:f:abce F::eg F::fg Q:d:
-4/35 Riem::abcd Riem:f:abce F::fg F::de Q:g:
13/35 Riem::abcd Riem:g:abef F::cd F::ef Q:g:
52/105 Riem::abcd Riem:g:aecf F::be F::df Q:g:
247/210,-11,24 R:: R:a: F::ab F:c:cb Q::
-11/105,10/7 R:: Ric:c:ab F::ac F:d:db Q::
-31/45,24/7 R:: Ric:c:ab F::ad F:c:bd Q::
-4/63,-2/7 R:: Ric:c:ab F::ad F:d:bc Q::
16/315,2/7 R:: Ric:c:ab F::cd F:b:ad Q::
32/105,-9/7 R:: Riem:e:abcd F::ab F:e:cd Q::
277/315,-30/7 Ric::ab R:a: F::bc F:d:dc Q::
-143/630,12/7 Ric::ab R:a: F::cd F:d:bc Q::
-89/105,24/7 Ric::ab R:c: F::ac F:d:db Q::
16/21 Ric::ab Ric:a:cd F::bc F:e:ed Q::
6/35 Ric::ab Ric:a:cd F::be F:d:ce Q::
2/105 Ric::ab Ric:a:cd F::ce F:e:bd Q::
68/315 Ric::ab Ric:b:ac F::cd F:e:ed Q::
-17/315 Ric::ab Ric:b:ac F::de F:e:cd Q::
-2/35 Ric::ab Ric:c:ab F::cd F:e:ed Q::
-6/35 Ric::ab Ric:d:ac F::bc F:e:ed Q::
-4/105 Ric::ab Ric:d:ac F::bd F:e:ec Q::
-2/45 Ric::ab Ric:d:ac F::be F:d:ce Q::
26/45 Ric::ab Ric:d:ac F::be F:e:cd Q::
-4/35 Ric::ab Ric:d:ac F::cd F:e:eb Q::
5/63 Ric::ab Ric:d:ac F::de F:e:bc Q::
-4/35 Ric::ab Ric:e:cd F::ac F:d:be Q::
-4/15 Ric::ab Ric:e:cd F::ce F:b:ad Q::
-2/21 Ric::ab Riem:e:acbd F::ce F:f:fd Q::
8/315 Ric::ab Riem:e:acbd F::cf F:e:df Q::
4/45 Ric::ab Riem:e:acbd F::cf F:f:de Q::
-16/63 Ric::ab Riem:e:acbd F::ef F:d:cf Q::
-4/15 Ric::ab Riem:f:acde F::bc F:f:de Q::
16/35 Ric::ab Riem:f:acde F::bd F:e:cf Q::
8/35 Ric::ab Riem:f:acde F::cd F:e:bf Q::
8/105 Ric::ab Riem:f:acde F::cd F:f:be Q::
22/105,-6/7 Riem::abcd R:a: F::bc F:e:ed Q::
-4/21,6/7 Riem::abcd R:a: F::be F:e:cd Q::
22/105 Riem::abcd Ric:b:ac F::de F:f:fe Q::
-8/21 Riem::abcd Ric:b:ac F::ef F:f:de Q::
-4/35 Riem::abcd Ric:b:ae F::cd F:f:fe Q::
4/15 Riem::abcd Ric:b:ae F::ce F:f:fd Q::
68/315 Riem::abcd Ric:b:ae F::cf F:e:df Q::
-26/105 Riem::abcd Ric:b:ae F::cf F:f:de Q::
31/105 Riem::abcd Ric:b:ae F::ef F:f:cd Q::
-76/105 Riem::abcd Ric:c:ae F::be F:f:fd Q::
2/35 Riem::abcd Ric:e:ac F::be F:f:fd Q::
2/7 Riem::abcd Riem:e:abcd F::ef F:g:gf Q::
2/35 Riem::abcd Riem:f:abce F::de F:g:gf Q::
-1/5 Riem::abcd Riem:f:abce F::df F:g:ge Q::
2/35 Riem::abcd Riem:f:abce F::dg F:g:ef Q::
-3/35 Riem::abcd Riem:f:abce F::ef F:g:gd Q::
247/210,-11,24 R:: R:a: F::ab Q:: F:c:cb
-11/105,10/7 R:: Ric:c:ab F::ac Q:: F:d:db
-61/105,24/7 R:: Ric:c:ab F::ad Q:: F:c:bd
-6/35,-2/7 R:: Ric:c:ab F::ad Q:: F:d:bc
-2/35,2/7 R:: Ric:c:ab F::cd Q:: F:b:ad
32/105,-9/7 R:: Riem:e:abcd F::ab Q:: F:e:cd
27/35,-30/7 Ric::ab R:a: F::bc Q:: F:d:dc
-59/210,12/7 Ric::ab R:a: F::cd Q:: F:d:bc
-89/105,24/7 Ric::ab R:c: F::ac Q:: F:d:db
16/21 Ric::ab Ric:a:cd F::bc Q:: F:e:ed
6/35 Ric::ab Ric:a:cd F::be Q:: F:d:ce
2/105 Ric::ab Ric:a:cd F::ce Q:: F:e:bd
-17/105 Ric::ab Ric:b:ac F::de Q:: F:e:cd
-2/35 Ric::ab Ric:c:ab F::cd Q:: F:e:ed
-6/35 Ric::ab Ric:d:ac F::bc Q:: F:e:ed
-4/105 Ric::ab Ric:d:ac F::bd Q:: F:e:ec
6/35 Ric::ab Ric:d:ac F::be Q:: F:d:ce
38/105 Ric::ab Ric:d:ac F::be Q:: F:e:cd
-4/35 Ric::ab Ric:d:ac F::cd Q:: F:e:eb
-1/35 Ric::ab Ric:d:ac F::de Q:: F:e:bc
-4/35 Ric::ab Ric:e:cd F::ac Q:: F:d:be
-4/15 Ric::ab Ric:e:cd F::ce Q:: F:b:ad
-2/21 Ric::ab Riem:e:acbd F::ce Q:: F:f:fd
-4/21 Ric::ab Riem:e:acbd F::cf Q:: F:e:df
32/105 Ric::ab Riem:e:acbd F::cf Q:: F:f:de
-4/105 Ric::ab Riem:e:acbd F::ef Q:: F:d:cf
-4/15 Ric::ab Riem:f:acde F::bc Q:: F:f:de
16/35 Ric::ab Riem:f:acde F::bd Q:: F:e:cf
8/35 Ric::ab Riem:f:acde F::cd Q:: F:e:bf
8/105 Ric::ab Riem:f:acde F::cd Q:: F:f:be
22/105,-6/7 Riem::abcd R:a: F::bc Q:: F:e:ed
-4/21,6/7 Riem::abcd R:a: F::be Q:: F:e:cd
22/105 Riem::abcd Ric:b:ac F::de Q:: F:f:fe
-8/21 Riem::abcd Ric:b:ac F::ef Q:: F:f:de
-4/35 Riem::abcd Ric:b:ae F::cd Q:: F:f:fe
4/15 Riem::abcd Ric:b:ae F::ce Q:: F:f:fd
-26/105 Riem::abcd Ric:b:ae F::cf Q:: F:f:de
31/105 Riem::abcd Ric:b:ae F::ef Q:: F:f:cd
-76/105 Riem::abcd Ric:c:ae F::be Q:: F:f:fd
2/35 Riem::abcd Ric:e:ac F::be Q:: F:f:fd
2/7 Riem::abcd Riem:e:abcd F::ef Q:: F:g:gf
2/35 Riem::abcd Riem:f:abce F::de Q:: F:g:gf
-1/5 Riem::abcd Riem:f:abce F::df Q:: F:g:ge
2/35 Riem::abcd Riem:f:abce F::dg Q:: F:g:ef
-3/35 Riem::abcd Riem:f:abce F::ef Q:: F:g:gd
5/28,-2,5 R:a: R:a: F::bc F::bc Q::
2/21,-12/7,4 R:a: R:b: F::ac F::bc Q::
6/7,-4 R:a: Ric:a:bc F::bd F::cd Q::
1/14 Ric:c:ab Ric:c:ab F::de F::de Q::
4/21 Ric:c:ab Ric:c:ad F::be F::de Q::
2/21 Ric:c:ab Ric:c:de F::ad F::be Q::
4/21 Ric:c:ab Ric:d:ab F::ce F::de Q::
20/21 Ric:c:ab Ric:e:ad F::bc F::de Q::
-5/108,5/6,-5,10 R:: R:: R:: F::ab F::ab Q::
-24/35,158/21,-20 R:: R:: Ric::ab F::ac F::bc Q::
73/315,-17/7,6 R:: R:: Riem::abcd F::ab F::cd Q::
1/18,-1/3 R:: Ric::ab Ric::ab F::cd F::cd Q::
-136/105,152/21 R:: Ric::ab Ric::ac F::bd F::cd Q::
-412/315,52/7 R:: Ric::ab Ric::cd F::ac F::bd Q::
8/105,-16/21 R:: Ric::ab Riem::acbd F::ce F::de Q::
-313/315,36/7 R:: Ric::ab Riem::acde F::cb F::de Q::
626/315,-72/7 R:: Ric::ab Riem::acde F::cd F::eb Q::
-1/18,1/3 R:: Riem::abcd Riem::abcd F::ef F::ef Q::
-8/45,20/21 R:: Riem::abcd Riem::abce F::df F::ef Q::
-323/630,18/7 R:: Riem::abcd Riem::abef F::cd F::ef Q::
-1/35,2/7 R:: Riem::abcd Riem::abef F::ce F::df Q::
-152/315,4/7 R:: Riem::abcd Riem::aecf F::be F::df Q::
2/35 Ric::ab Ric::ab Ric::cd F::ce F::de Q::
1/63 Ric::ab Ric::ab Riem::cdef F::cd F::ef Q::
16/189 Ric::ab Ric::ac Ric::bc F::de F::de Q::
92/315 Ric::ab Ric::ac Ric::bd F::ce F::de Q::
-488/315 Ric::ab Ric::ac Ric::de F::bd F::ce Q::
-157/630 Ric::ab Ric::bc Riem::adef F::dc F::ef Q::
41/105 Ric::ab Ric::bc Riem::adef F::de F::fc Q::
32/315 Ric::ab Ric::cb Riem::adce F::df F::ef Q::
-4/63 Ric::ab Ric::cd Riem::acbd F::ef F::ef Q::
-38/105 Ric::ab Ric::cd Riem::acbe F::df F::ef Q::
-38/105 Ric::ab Ric::cd Riem::acbe F::ef F::df Q::
61/315 Ric::ab Ric::cd Riem::acef F::bd F::ef Q::
-128/315 Ric::ab Ric::cd Riem::acef F::eb F::fd Q::
61/315 Ric::ab Ric::cd Riem::acef F::ef F::bd Q::
-344/315 Ric::ab Ric::cd Riem::aebf F::ec F::fd Q::
64/63 Ric::ab Ric::cd Riem::aecf F::eb F::fd Q::
-2/9 Ric::ab Riem::cabd Riem::cefg F::de F::fg Q::
4/9 Ric::ab Riem::cabd Riem::cefg F::ef F::dg Q::
4/15 Ric::ab Riem::cadb Riem::cedf F::eg F::fg Q::
-32/315 Ric::ab Riem::cade Riem::cbdf F::eg F::fg Q::
-22/105 Ric::ab Riem::cade Riem::cbfg F::de F::fg Q::
64/105 Ric::ab Riem::cade Riem::cbfg F::df F::eg Q::
-344/315 Ric::ab Riem::cade Riem::cfbg F::df F::eg Q::
-512/315 Ric::ab Riem::cade Riem::cfdg F::ef F::gb Q::
-512/315 Ric::ab Riem::cade Riem::cfdg F::fb F::eg Q::
44/315 Ric::ab Riem::cdae Riem::cdbf F::eg F::fg Q::
4/9 Ric::ab Riem::cdae Riem::cdfg F::ef F::gb Q::
116/315 Ric::ab Riem::cdae Riem::cdfg F::fb F::eg Q::
344/315 Ric::ab Riem::cdae Riem::cfbg F::df F::eg Q::
-1/126 Ric::ab Riem::cdea Riem::cdeb F::fg F::fg Q::
-32/315 Ric::ab Riem::cdea Riem::cdef F::bg F::fg Q::
-32/315 Ric::ab Riem::cdea Riem::cdef F::fg F::bg Q::
22/105 Ric::ab Riem::cdef Riem::cdag F::ef F::gb Q::
22/105 Ric::ab Riem::cdef Riem::cdag F::gb F::ef Q::
-43/210 Ric::ab Riem::cdef Riem::cdef F::ag F::bg Q::
118/315 Ric::ab Riem::cdef Riem::cdeg F::fa F::gb Q::
73/1260 Riem::abcd Riem::abcd Riem::efgh F::ef F::gh Q::
-4/105 Riem::abcd Riem::abce Riem::dfeg F::fh F::gh Q::
-47/315 Riem::abcd Riem::abce Riem::dfgh F::ef F::gh Q::
94/315 Riem::abcd Riem::abce Riem::dfgh F::fg F::eh Q::
-17/756 Riem::abcd Riem::abef Riem::cdef F::gh F::gh Q::
-4/45 Riem::abcd Riem::abef Riem::cdeg F::fh F::gh Q::
13/315 Riem::abcd Riem::abef Riem::cdgh F::ef F::gh Q::
-46/315 Riem::abcd Riem::abef Riem::cdgh F::eg F::fh Q::
4/45 Riem::abcd Riem::abef Riem::cegh F::df F::gh Q::
46/315 Riem::abcd Riem::abef Riem::cegh F::dg F::fh Q::
4/45 Riem::abcd Riem::abef Riem::cegh F::gh F::df Q::
-16/45 Riem::abcd Riem::abef Riem::cgeh F::dg F::fh Q::
1/27 Riem::abcd Riem::aecf Riem::bedf F::gh F::gh Q::
4/35 Riem::abcd Riem::aecf Riem::bedg F::fh F::gh Q::
-64/315 Riem::abcd Riem::aecf Riem::begh F::df F::gh Q::
40/63 Riem::abcd Riem::aecf Riem::begh F::dg F::fh Q::
-64/315 Riem::abcd Riem::aecf Riem::begh F::gh F::df Q::
136/315 Riem::abcd Riem::aecf Riem::bgdh F::eg F::fh Q::
-64/63 Riem::abcd Riem::aecf Riem::bgeh F::dg F::fh Q::
-2/7 F::ab F::ac F::bc Q:: Q:: Q::
-1/7 F::ab F::ac Q:: F::bc Q:: Q::
-5/7 F::ab F::ac Q:: Q:: F::bc Q::
-4/21 F::ab Q:: F::ac Q:: F::bc Q::
11/126 F::ab F::ab F::cd Q:c: Q:d:
-25/7 F::ab F::ac F::bc Q:d: Q:d:
-3/7 F::ab F::ac F::bd Q:c: Q:d:
-23/21 F::ab F::ac F::bd Q:d: Q:c:
55/63 F::ab F::ac F::cd Q:b: Q:d:
53/63 F::ab F::ac F::cd Q:d: Q:b:
31/126 F::ab F::cd F::ab Q:c: Q:d:
-5/21 F::ab F::cd F::ac Q:b: Q:d:
-5/7 F::ab F::cd F::ac Q:d: Q:b:
11/126 F::ab F::cd F::cd Q:a: Q:b:
32/21 F::ab F::ab F:c:cd Q:: Q:d:
-40/7 F::ab F::ac F:c:bd Q:: Q:d:
-44/21 F::ab F::ac F:d:db Q:: Q:c:
-26/7 F::ab F::ac F:d:dc Q:: Q:b:
188/63 F::ab F::cd F:c:ab Q:: Q:d:
-44/7 F::ab F::cd F:d:ac Q:: Q:b:
101/63 F::ab F::ab F:c:cd Q:d: Q::
-352/63 F::ab F::ac F:c:bd Q:d: Q::
-178/63 F::ab F::ac F:d:db Q:c: Q::
-50/21 F::ab F::ac F:d:dc Q:b: Q::
170/63 F::ab F::cd F:c:ab Q:d: Q::
-40/7 F::ab F::cd F:d:ac Q:b: Q::
25/63 F::ab F::ab Q:: F:c:cd Q:d:
-32/63 F::ab F::ac Q:: F:c:bd Q:d:
16/63 F::ab F::ac Q:: F:d:bc Q:d:
2/63 F::ab F::ac Q:: F:d:db Q:c:
-58/63 F::ab F::ac Q:: F:d:dc Q:b:
26/63 F::ab F::cd Q:: F:c:ab Q:d:
-8/9 F::ab F::cd Q:: F:d:ac Q:b:
67/63 F::ab F::ab Q:: Q:c: F:d:dc
184/63 F::ab F::ac Q:: Q:b: F:d:dc
-76/21 F::ab F::ac Q:: Q:c: F:d:db
-8/63 F::ab F::ac Q:: Q:d: F:c:bd
-388/63 F::ab F::ac Q:: Q:d: F:d:bc
5/6 F::ab F::ab Q:c: F::cd Q:d:
-5/7 F::ab F::ac Q:b: F::cd Q:d:
-13/21 F::ab F::ac Q:c: F::bd Q:d:
-11/21 F::ab F::ac Q:d: F::bc Q:d:
23/21 F::ab F::ac Q:d: F::bd Q:c:
25/21 F::ab F::ac Q:d: F::cd Q:b:
-19/21 F::ab F::cd Q:a: F::bc Q:d:
29/42 F::ab F::cd Q:a: F::cd Q:b:
29/42 F::ab F::cd Q:c: F::ab Q:d:
11/21 F::ab F::cd Q:c: F::ad Q:b:
-41/63 F::ab F::ab Q:c: F:d:dc Q::
2/21 F::ab F::ac Q:b: F:d:dc Q::
64/63 F::ab F::ac Q:c: F:d:db Q::
76/63 F::ab F::ac Q:d: F:c:bd Q::
-8/7 F::ab F::ac Q:d: F:d:bc Q::
-80/63 F::ab F::cd Q:a: F:d:bc Q::
50/63 F::ab F::cd Q:c: F:d:ab Q::
9/7 F::ab F::ab Q:c: Q:: F:d:dc
2 F::ab F::ac Q:b: Q:: F:d:dc
-2 F::ab F::ac Q:c: Q:: F:d:db
-4/7 F::ab F::ac Q:d: Q:: F:c:bd
-36/7 F::ab F::ac Q:d: Q:: F:d:bc
24/7 F::ab F:c:ca F::bd Q:: Q:d:
104/63 F::ab F:c:cd F::ab Q:: Q:d:
58/21 F::ab F:c:cd F::ad Q:: Q:b:
16/7 F::ab F:c:ca F::bd Q:d: Q::
4/3 F::ab F:c:cd F::ab Q:d: Q::
68/21 F::ab F:c:cd F::ad Q:b: Q::
-4/21 F::ab F:c:ab F:d:dc Q:: Q::
5/21 F::ab F:c:ca F:d:db Q:: Q::
2/21 F::ab F:c:cd F:d:ab Q:: Q::
20/63 F::ab F:c:ab Q:: F::cd Q:d:
-32/63 F::ab F:c:ca Q:: F::bd Q:d:
4/21 F::ab F:c:cd Q:: F::ab Q:d:
-2/63 F::ab F:c:cd Q:: F::ad Q:b:
4/9 F::ab F:d:ac Q:: F::bc Q:d:
-2/7 F::ab F:c:ab Q:: F:d:dc Q::
4/21 F::ab F:c:ca Q:: F:d:db Q::
4/21 F::ab F:c:cd Q:: F:d:ab Q::
-4/21 F::ab F:c:ab Q:: Q:: F:d:dc
-8/21 F::ab F:c:ca Q:: Q:: F:d:db
20/63 F::ab F:c:ab Q:d: F::cd Q::
22/63 F::ab F:c:ca Q:d: F::bd Q::
8/63 F::ab F:c:cd Q:a: F::bd Q::
-4/21 F::ab F:c:cd Q:d: F::ab Q::
-8/9 F::ab F:d:ac Q:d: F::bc Q::
17/63 F::ab Q:: F::ab Q:c: F:d:dc
2/3 F::ab Q:: F::ac Q:c: F:d:db
8/21 F::ab Q:: F:c:ca F::bd Q:d:
-22/63 F::ab Q:: F:c:cd F::ab Q:d:
-8/21 F::ab Q:: F:c:cd F::ad Q:b:
10/21 F::ab Q:: F:c:ca F:d:db Q::
-4/21 F::ab Q:: F:c:ab Q:: F:d:dc
-2/7 F::ab Q:: F:c:ca Q:: F:d:db
-5/21 F::ab Q:: Q:: F:c:ca F:d:db
49/9,-200/7 R:: F::ab F::ac F::bc Q:: Q::
374/315 Ric::ab F::ac F::bd F::cd Q:: Q::
-596/315 Ric::ab F::ac F::cd F::bd Q:: Q::
8/63 Ric::ab F::cd F::ac F::bd Q:: Q::
22/63 Riem::abcd F::ab F::ce F::de Q:: Q::
-62/63 Riem::abcd F::ae F::bc F::de Q:: Q::
41/63 Riem::abcd F::ae F::be F::cd Q:: Q::
113/63,-52/7 R:: F::ab F::ac Q:: F::bc Q::
302/315 Ric::ab F::ac F::bd Q:: F::cd Q::
8/7 Ric::ab F::ac F::cd Q:: F::bd Q::
128/315 Ric::ab F::cd F::ac Q:: F::bd Q::
2/63 Riem::abcd F::ab F::ce Q:: F::de Q::
-4/7 Riem::abcd F::ae F::bc Q:: F::de Q::
20/63 Riem::abcd F::ae F::be Q:: F::cd Q::
1/7 F::ab F::ac F:bd:dc Q:ee:
1/7 F::ab F::ac F:cd:db Q:ee:
-19/21 F::ab F::ac Q:dd: F:be:ec
13/21 F::ab F::ac Q:dd: F:ce:eb
13/105 F::ab F:c:ab F:d:dc Q:ee:
-17/105 F::ab F:c:ab F:d:de Q:ec:
-44/105 F::ab F:c:ca F:d:db Q:ee:
-22/105 F::ab F:c:ca F:d:de Q:eb:
4/35 F::ab F:c:ca F:e:bd Q:ed:
-8/35 F::ab F:c:cd F:d:ae Q:eb:
-2/105 F::ab F:c:cd F:e:ab Q:ed:
12/35 F::ab F:c:cd F:e:ad Q:eb:
3/35 F::ab F:c:cd F:e:ea Q:db:
8/15 F::ab F:d:ac F:c:bd Q:ee:
-164/105 F::ab F:d:ac F:d:bc Q:ee:
-2/15 F::ab F:d:ac F:e:eb Q:dc:
26/105 F::ab F:d:ac F:e:ec Q:db:
-1/3 F::ab F:c:ca F:bd:de Q:e:
-5/21 F::ab F:c:ca F:ed:db Q:e:
1/15 F::ab F:c:cd F:ae:ed Q:b:
-1/7 F::ab F:c:cd F:be:ea Q:d:
4/105 F::ab F:d:ac F:ce:ed Q:b:
2/21 F::ab F:c:ab Q:d: F:de:ec
4/21 F::ab F:c:ca Q:d: F:be:ed
4/35 F::ab F:c:ca Q:d: F:de:eb
4/21 F::ab F:c:cd Q:a: F:be:ed
4/35 F::ab F:c:cd Q:a: F:de:eb
32/105 F::ab F:c:cd Q:d: F:be:ea
2/21 F::ab F:c:cd Q:e: F:ed:ab
4/21 F::ab F:d:ac Q:b: F:ce:ed
-4/21 F::ab F:d:ac Q:b: F:de:ec
4/35 F::ab F:d:ac Q:c: F:de:eb
-4/35 F::ab F:c:ab Q:dd: F:e:ec
4/21 F::ab F:c:ca Q:db: F:e:ed
3/35 F::ab F:c:ca Q:dd: F:e:eb
-4/35 F::ab F:c:ca Q:ed: F:e:bd
-4/21 F::ab F:c:cd Q:ea: F:d:be
4/21 F::ab F:c:cd Q:ea: F:e:bd
22/105 F::ab F:c:cd Q:ee: F:d:ab
52/105 F::ab F:d:ac Q:ee: F:c:bd
-66/35 F::ab F:d:ac Q:ee: F:d:bc
-4/7 F::ab F:ac:cd F::bd Q:ee:
4/7 F::ab F:dc:ca F::bd Q:ee:
2/21 F::ab F:dc:ca F:de:eb Q::
1/15 F::ab Q:a: F:c:cd F:be:ed
1/105 F::ab Q:a: F:c:cd F:de:eb
8/35 F::ab Q:a: F:d:bc F:ce:ed
-12/35 F::ab Q:a: F:d:bc F:de:ec
-2/105 F::ab Q:c: F:d:ab F:de:ec
-4/35 F::ab Q:c: F:d:ac F:de:eb
-1/21 F::ab Q:c: F:d:da F:be:ec
-1/105 F::ab Q:c: F:d:da F:ce:eb
-47/105 F::ab Q:c: F:d:dc F:be:ea
-17/105 F::ab Q:c: F:d:de F:ec:ab
-16/105 F::ab Q:a: F:dc:cb F:e:ed
4/105 F::ab Q:a: F:ec:cd F:d:be
-26/105 F::ab Q:a: F:ec:cd F:e:bd
2/15 F::ab Q:c: F:ed:da F:e:bc
-31/105 F::ab Q:cc: F:d:da F:e:eb
-13/105 F::ab Q:cc: F:d:de F:e:ab
8/15 F::ab Q:cc: F:e:ad F:d:be
-164/105 F::ab Q:cc: F:e:ad F:e:bd
74/315 F:a:ab F:c:cb F:d:de Q:e:
62/105 F:a:ab F:c:cd F:d:be Q:e:
-164/315 F:a:ab F:c:cd F:e:bd Q:e:
13/63 F:a:ab F:c:cd F:e:eb Q:d:
-4/35 F:a:ab F:c:cd F:e:ed Q:b:
-46/315 F:a:ab F:d:bc F:d:ce Q:e:
8/21 F:a:ab F:d:bc F:e:cd Q:e:
-92/315 F:a:ab F:d:bc F:e:ec Q:d:
8/45 F:a:ab F:d:bc F:e:ed Q:c:
-86/315 F:a:ab F:e:cd F:d:bc Q:e:
26/315 F:a:ab F:e:cd F:e:bc Q:d:
2/7 F:a:ab F:e:cd F:e:cd Q:b:
-106/315 F:c:ab F:c:ab F:d:de Q:e:
8/315 F:c:ab F:c:ad F:e:bd Q:e:
-44/315 F:c:ab F:c:ad F:e:eb Q:d:
4/35 F:c:ab F:c:ad F:e:ed Q:b:
32/315 F:c:ab F:d:ab F:d:ce Q:e:
-8/63 F:c:ab F:d:ab F:e:cd Q:e:
2/45 F:c:ab F:d:ab F:e:ec Q:d:
92/315 F:c:ab F:d:ab F:e:ed Q:c:
-2/63 F:c:ab F:d:da F:c:be Q:e:
4/63 F:c:ab F:d:da F:e:bc Q:e:
-23/105 F:c:ab F:d:da F:e:eb Q:c:
23/105 F:c:ab F:d:da F:e:ec Q:b:
-1/315 F:c:ab F:d:de F:c:ab Q:e:
2/21 F:c:ab F:d:de F:c:ae Q:b:
-26/315 F:c:ab F:d:de F:e:ab Q:c:
4/315 F:c:ab F:e:ad F:c:bd Q:e:
32/315 F:c:ab F:e:ad F:c:be Q:d:
-8/105 F:c:ab F:e:ad F:d:bc Q:e:
16/315 F:c:ab F:e:ad F:d:be Q:c:
-8/63 F:c:ab F:e:ad F:e:bd Q:c:
-29/105 F:a:ab F:c:cd F:be:ed Q::
16/105 F:a:ab F:c:cd F:de:eb Q::
8/21 F:a:ab F:d:bc F:ce:ed Q::
-4/21 F:a:ab F:d:bc F:de:ec Q::
-32/105 F:a:ab F:e:cd F:ed:bc Q::
16/105 F:c:ab F:d:ab F:de:ec Q::
2/105 F:c:ab F:d:da F:be:ec Q::
13/105 F:a:ab F:c:cd Q:: F:de:eb
2/7 F:a:ab F:d:bc Q:: F:ce:ed
4/105 F:a:ab F:e:cd Q:: F:ed:bc
-10/63,3/7 R:: F::ab F::ab F:c:cd Q:d:
13/315,4/7 R:: F::ab F::ac F:c:bd Q:d:
-271/315,22/21 R:: F::ab F::ac F:d:bc Q:d:
-72/35,190/21 R:: F::ab F::ac F:d:db Q:c:
691/315,-190/21 R:: F::ab F::ac F:d:dc Q:b:
-31/210,16/21 R:: F::ab F::cd F:c:ab Q:d:
-18/35,2/21 R:: F::ab F::cd F:d:ac Q:b:
-208/315 Ric::ab F::ac F::bc F:d:de Q:e:
-166/315 Ric::ab F::ac F::bd F:d:ce Q:e:
772/315 Ric::ab F::ac F::bd F:e:cd Q:e:
6/35 Ric::ab F::ac F::bd F:e:ec Q:d:
-208/315 Ric::ab F::ac F::bd F:e:ed Q:c:
-472/315 Ric::ab F::ac F::cd F:d:be Q:e:
-26/21 Ric::ab F::ac F::cd F:e:bd Q:e:
-268/315 Ric::ab F::ac F::cd F:e:eb Q:d:
-28/45 Ric::ab F::ac F::cd F:e:ed Q:b:
-20/63 Ric::ab F::ac F::de F:c:bd Q:e:
-6/35 Ric::ab F::ac F::de F:d:bc Q:e:
256/315 Ric::ab F::ac F::de F:e:bd Q:c:
-88/105 Ric::ab F::ac F::de F:e:cd Q:b:
314/315 Ric::ab F::cd F::ac F:d:be Q:e:
374/315 Ric::ab F::cd F::ac F:e:bd Q:e:
16/315 Ric::ab F::cd F::ac F:e:eb Q:d:
244/315 Ric::ab F::cd F::ac F:e:ed Q:b:
10/21 Ric::ab F::cd F::ae F:c:be Q:d:
-134/315 Ric::ab F::cd F::ae F:d:bc Q:e:
-32/63 Ric::ab F::cd F::ae F:e:bc Q:d:
-9/35 Ric::ab F::cd F::ae F:e:cd Q:b:
22/315 Ric::ab F::cd F::cd F:b:ae Q:e:
2/15 Ric::ab F::cd F::cd F:e:ea Q:b:
2/63 Ric::ab F::cd F::ce F:b:ad Q:e:
-32/105 Ric::ab F::cd F::ce F:b:ae Q:d:
226/315 Ric::ab F::cd F::ce F:d:ae Q:b:
-8/21 Ric::ab F::cd F::ce F:e:ad Q:b:
104/315 Riem::abcd F::ab F::cd F:e:ef Q:f:
-4/45 Riem::abcd F::ab F::ce F:e:df Q:f:
-206/315 Riem::abcd F::ab F::ce F:f:de Q:f:
-11/35 Riem::abcd F::ab F::ce F:f:fd Q:e:
116/315 Riem::abcd F::ab F::ce F:f:fe Q:d:
26/315 Riem::abcd F::ab F::ef F:e:cd Q:f:
-8/315 Riem::abcd F::ab F::ef F:f:ce Q:d:
152/315 Riem::abcd F::ae F::bc F:e:df Q:f:
-116/105 Riem::abcd F::ae F::bc F:f:de Q:f:
-82/315 Riem::abcd F::ae F::bc F:f:fd Q:e:
24/35 Riem::abcd F::ae F::bc F:f:fe Q:d:
-46/45 Riem::abcd F::ae F::be F:f:cd Q:f:
-562/315 Riem::abcd F::ae F::be F:f:fc Q:d:
-2/63 Riem::abcd F::ae F::bf F:e:cd Q:f:
-8/63 Riem::abcd F::ae F::bf F:e:cf Q:d:
88/315 Riem::abcd F::ae F::bf F:f:cd Q:e:
4/315 Riem::abcd F::ae F::bf F:f:ce Q:d:
8/63 Riem::abcd F::ae F::ce F:d:bf Q:f:
2/45 Riem::abcd F::ae F::ce F:f:fb Q:d:
-4/105 Riem::abcd F::ae F::cf F:d:be Q:f:
-16/63 Riem::abcd F::ae F::cf F:d:bf Q:e:
4/63 Riem::abcd F::ae F::cf F:e:bf Q:d:
-8/45 Riem::abcd F::ae F::ef F:c:bf Q:d:
8/15 Riem::abcd F::ae F::ef F:d:bc Q:f:
-32/315 Riem::abcd F::ae F::ef F:f:bc Q:d:
13/315 Riem::abcd F::ef F::ab F:e:cd Q:f:
4/45 Riem::abcd F::ef F::ab F:f:ce Q:d:
8/315 Riem::abcd F::ef F::ae F:c:bf Q:d:
-8/21 Riem::abcd F::ef F::ae F:d:bc Q:f:
-116/315 Riem::abcd F::ef F::ae F:f:bc Q:d:
41/315,-3/7 R:: F::ab F::ab Q:c: F:d:dc
472/315,-152/21 R:: F::ab F::ac Q:b: F:d:dc
-239/315,14/3 R:: F::ab F::ac Q:c: F:d:db
263/315,-22/7 R:: F::ab F::ac Q:d: F:c:bd
-82/315,-4/21 R:: F::ab F::ac Q:d: F:d:bc
-13/105,86/21 R:: F::ab F::cd Q:a: F:d:bc
139/315,-20/21 R:: F::ab F::cd Q:c: F:d:ab
6/35 Ric::ab F::ac F::bc Q:d: F:e:ed
256/315 Ric::ab F::ac F::bd Q:c: F:e:ed
-44/63 Ric::ab F::ac F::bd Q:d: F:e:ec
4/35 Ric::ab F::ac F::bd Q:e: F:d:ce
62/45 Ric::ab F::ac F::bd Q:e: F:e:cd
74/315 Ric::ab F::ac F::cd Q:b: F:e:ed
-244/315 Ric::ab F::ac F::cd Q:d: F:e:eb
-148/315 Ric::ab F::ac F::cd Q:e: F:d:be
-26/21 Ric::ab F::ac F::cd Q:e: F:e:bd
-134/63 Ric::ab F::ac F::de Q:b: F:e:cd
46/35 Ric::ab F::ac F::de Q:c: F:e:bd
92/315 Ric::ab F::ac F::de Q:d: F:c:be
-2/105 Ric::ab F::ac F::de Q:d: F:e:bc
8/63 Ric::ab F::cd F::ac Q:b: F:e:ed
116/105 Ric::ab F::cd F::ac Q:d: F:e:eb
56/45 Ric::ab F::cd F::ac Q:e: F:d:be
14/9 Ric::ab F::cd F::ac Q:e: F:e:bd
-166/315 Ric::ab F::cd F::ae Q:b: F:e:cd
22/315 Ric::ab F::cd F::ae Q:c: F:d:be
-44/105 Ric::ab F::cd F::ae Q:c: F:e:bd
-356/315 Ric::ab F::cd F::ae Q:e: F:d:bc
2/105 Ric::ab F::cd F::cd Q:a: F:e:eb
-34/315 Ric::ab F::cd F::cd Q:e: F:b:ae
-68/315 Ric::ab F::cd F::ce Q:a: F:d:be
-86/315 Ric::ab F::cd F::ce Q:a: F:e:bd
-62/315 Ric::ab F::cd F::ce Q:d: F:b:ae
28/45 Ric::ab F::cd F::ce Q:e: F:b:ad
-2/45 Riem::abcd F::ab F::cd Q:e: F:f:fe
46/105 Riem::abcd F::ab F::ce Q:d: F:f:fe
-263/315 Riem::abcd F::ab F::ce Q:e: F:f:fd
-74/315 Riem::abcd F::ab F::ce Q:f: F:e:df
-8/15 Riem::abcd F::ab F::ce Q:f: F:f:de
94/315 Riem::abcd F::ab F::ef Q:c: F:f:de
-2/15 Riem::abcd F::ab F::ef Q:e: F:f:cd
92/105 Riem::abcd F::ae F::bc Q:d: F:f:fe
-94/105 Riem::abcd F::ae F::bc Q:e: F:f:fd
8/105 Riem::abcd F::ae F::bc Q:f: F:e:df
-44/35 Riem::abcd F::ae F::bc Q:f: F:f:de
-6/35 Riem::abcd F::ae F::be Q:c: F:f:fd
-214/315 Riem::abcd F::ae F::be Q:f: F:f:cd
-4/45 Riem::abcd F::ae F::bf Q:c: F:e:df
16/21 Riem::abcd F::ae F::bf Q:c: F:f:de
-10/63 Riem::abcd F::ae F::bf Q:e: F:f:cd
-4/105 Riem::abcd F::ae F::bf Q:f: F:e:cd
146/315 Riem::abcd F::ae F::ce Q:b: F:f:fd
4/35 Riem::abcd F::ae F::cf Q:b: F:e:df
-68/105 Riem::abcd F::ae F::cf Q:b: F:f:de
46/315 Riem::abcd F::ae F::ef Q:b: F:f:cd
-152/315 Riem::abcd F::ae F::ef Q:f: F:d:bc
4/45 Riem::abcd F::ef F::ab Q:c: F:f:de
-52/315 Riem::abcd F::ef F::ae Q:b: F:f:cd
253/630,-12/7 R:: F::ab F:c:ab F::cd Q:d:
-24/35,26/7 R:: F::ab F:c:ca F::bd Q:d:
1/35 R:: F::ab F:c:cd F::ab Q:d:
-68/45,52/7 R:: F::ab F:c:cd F::ad Q:b:
-206/315,16/7 R:: F::ab F:d:ac F::bc Q:d:
52/63,-26/7 R:: F::ab F:d:ac F::bd Q:c:
-31/315,20/7 R:: F::ab F:d:ac F::cd Q:b:
-58/105 Ric::ab F::ac F:c:bd F::de Q:e:
-4/105 Ric::ab F::ac F:d:bc F::de Q:e:
76/105 Ric::ab F::ac F:d:db F::ce Q:e:
64/315 Ric::ab F::ac F:d:dc F::be Q:e:
46/105 Ric::ab F::ac F:d:de F::bc Q:e:
-8/105 Ric::ab F::ac F:d:de F::be Q:c:
-20/63 Ric::ab F::ac F:d:de F::ce Q:b:
424/315 Ric::ab F::ac F:e:bd F::cd Q:e:
164/315 Ric::ab F::ac F:e:bd F::ce Q:d:
-52/315 Ric::ab F::ac F:e:bd F::de Q:c:
-52/35 Ric::ab F::ac F:e:cd F::bd Q:e:
-32/315 Ric::ab F::ac F:e:cd F::be Q:d:
466/315 Ric::ab F::ac F:e:cd F::de Q:b:
8/105 Ric::ab F::cd F:b:ac F::de Q:e:
4/105 Ric::ab F::cd F:b:ae F::cd Q:e:
16/315 Ric::ab F::cd F:b:ae F::ce Q:d:
16/35 Ric::ab F::cd F:c:ae F::bd Q:e:
-4/21 Ric::ab F::cd F:c:ae F::be Q:d:
136/315 Ric::ab F::cd F:c:ae F::de Q:b:
2/35 Ric::ab F::cd F:d:ac F::be Q:e:
52/35 Ric::ab F::cd F:e:ac F::bd Q:e:
248/315 Ric::ab F::cd F:e:ac F::be Q:d:
-16/35 Ric::ab F::cd F:e:ac F::de Q:b:
13/315 Ric::ab F::cd F:e:cd F::ae Q:b:
-16/105 Ric::ab F::cd F:e:ea F::bc Q:d:
-16/105 Ric::ab F::cd F:e:ea F::cd Q:b:
4/21 Ric::ab F::cd F:e:ec F::ad Q:b:
-2/21 Riem::abcd F::ab F:e:cd F::ef Q:f:
-44/105 Riem::abcd F::ab F:e:ec F::df Q:f:
-52/315 Riem::abcd F::ab F:e:ef F::cd Q:f:
-4/21 Riem::abcd F::ab F:e:ef F::cf Q:d:
-68/105 Riem::abcd F::ab F:f:ce F::de Q:f:
-44/105 Riem::abcd F::ab F:f:ce F::df Q:e:
104/315 Riem::abcd F::ab F:f:ce F::ef Q:d:
-8/315 Riem::abcd F::ae F:c:be F::df Q:f:
4/35 Riem::abcd F::ae F:c:bf F::de Q:f:
-32/105 Riem::abcd F::ae F:c:bf F::df Q:e:
8/315 Riem::abcd F::ae F:c:bf F::ef Q:d:
-4/105 Riem::abcd F::ae F:d:bc F::ef Q:f:
-16/105 Riem::abcd F::ae F:e:bf F::cf Q:d:
-12/7 Riem::abcd F::ae F:f:bc F::de Q:f:
16/105 Riem::abcd F::ae F:f:bc F::df Q:e:
44/105 Riem::abcd F::ae F:f:bc F::ef Q:d:
-208/315 Riem::abcd F::ae F:f:be F::cd Q:f:
184/315 Riem::abcd F::ae F:f:be F::cf Q:d:
-136/315 Riem::abcd F::ae F:f:fb F::cd Q:e:
-52/105 Riem::abcd F::ae F:f:fb F::ce Q:d:
104/105 Riem::abcd F::ae F:f:fc F::be Q:d:
-40/63 Riem::abcd F::ae F:f:fe F::bc Q:d:
4/21 Riem::abcd F::ef F:c:ab F::de Q:f:
169/315,-50/21 R:: F::ab F:c:ab F:d:dc Q::
86/35,-232/21 R:: F::ab F:c:ca F:d:db Q::
-13/18,80/21 R:: F::ab F:c:cd F:d:ab Q::
494/315,-44/21 R:: F::ab F:d:ac F:c:bd Q::
-1328/315,100/7 R:: F::ab F:d:ac F:d:bc Q::
14/45 Ric::ab F::ac F:c:bd F:e:ed Q::
32/315 Ric::ab F::ac F:d:bc F:e:ed Q::
-4/7 Ric::ab F::ac F:d:db F:e:ec Q::
80/63 Ric::ab F::ac F:d:dc F:e:eb Q::
-82/315 Ric::ab F::ac F:d:de F:c:be Q::
38/45 Ric::ab F::ac F:d:de F:e:bc Q::
-158/315 Ric::ab F::ac F:e:bd F:d:ce Q::
296/315 Ric::ab F::ac F:e:bd F:e:cd Q::
302/315 Ric::ab F::ac F:e:cd F:d:be Q::
-12/7 Ric::ab F::ac F:e:cd F:e:bd Q::
104/315 Ric::ab F::cd F:b:ac F:e:ed Q::
-1/15 Ric::ab F::cd F:b:ae F:e:cd Q::
64/105 Ric::ab F::cd F:c:ae F:d:be Q::
-44/315 Ric::ab F::cd F:c:ae F:e:bd Q::
6/35 Ric::ab F::cd F:d:ac F:e:eb Q::
104/315 Ric::ab F::cd F:e:ac F:d:be Q::
22/315 Ric::ab F::cd F:e:ac F:e:bd Q::
-3/35 Ric::ab F::cd F:e:cd F:b:ae Q::
34/63 Ric::ab F::cd F:e:ea F:d:bc Q::
-2/5 Ric::ab F::cd F:e:ec F:b:ad Q::
29/90 Riem::abcd F::ab F:e:cd F:f:fe Q::
14/15 Riem::abcd F::ab F:e:ec F:f:fd Q::
-263/630 Riem::abcd F::ab F:e:ef F:f:cd Q::
8/315 Riem::abcd F::ab F:f:ce F:e:df Q::
-10/9 Riem::abcd F::ab F:f:ce F:f:de Q::
286/315 Riem::abcd F::ae F:c:be F:f:fd Q::
-8/105 Riem::abcd F::ae F:c:bf F:e:df Q::
32/315 Riem::abcd F::ae F:c:bf F:f:de Q::
298/315 Riem::abcd F::ae F:d:bc F:f:fe Q::
-194/315 Riem::abcd F::ae F:e:bc F:f:fd Q::
104/315 Riem::abcd F::ae F:f:bc F:e:df Q::
-236/105 Riem::abcd F::ae F:f:bc F:f:de Q::
-22/35 Riem::abcd F::ae F:f:be F:f:cd Q::
-167/315 Riem::abcd F::ae F:f:fb F:e:cd Q::
314/315 Riem::abcd F::ae F:f:fc F:d:be Q::
-18/35 Riem::abcd F::ae F:f:fe F:d:bc Q::
121/315,-18/7 R:: F::ab F:c:ab Q:: F:d:dc
53/21,-78/7 R:: F::ab F:c:ca Q:: F:d:db
-32/63,18/7 R:: F::ab F:c:cd Q:: F:d:ab
244/315 R:: F::ab F:d:ac Q:: F:c:bd
-142/45,72/7 R:: F::ab F:d:ac Q:: F:d:bc
-12/35 Ric::ab F::ac F:c:bd Q:: F:e:ed
2/21 Ric::ab F::ac F:d:bc Q:: F:e:ed
-26/45 Ric::ab F::ac F:d:db Q:: F:e:ec
242/315 Ric::ab F::ac F:d:dc Q:: F:e:eb
4/35 Ric::ab F::ac F:d:de Q:: F:c:be
4/105 Ric::ab F::ac F:d:de Q:: F:e:bc
-54/35 Ric::ab F::ac F:e:bd Q:: F:d:ce
608/315 Ric::ab F::ac F:e:bd Q:: F:e:cd
14/15 Ric::ab F::ac F:e:cd Q:: F:d:be
-536/315 Ric::ab F::ac F:e:cd Q:: F:e:bd
16/105 Ric::ab F::cd F:b:ac Q:: F:e:ed
-11/63 Ric::ab F::cd F:b:ae Q:: F:e:cd
194/315 Ric::ab F::cd F:c:ae Q:: F:e:bd
4/21 Ric::ab F::cd F:d:ac Q:: F:e:eb
194/315 Ric::ab F::cd F:e:ac Q:: F:d:be
8/105 Ric::ab F::cd F:e:ac Q:: F:e:bd
103/315 Ric::ab F::cd F:e:cd Q:: F:b:ae
-4/35 Ric::ab F::cd F:e:ea Q:: F:d:bc
16/105 Ric::ab F::cd F:e:ec Q:: F:b:ad
101/630 Riem::abcd F::ab F:e:cd Q:: F:f:fe
16/21 Riem::abcd F::ab F:e:ec Q:: F:f:fd
-149/630 Riem::abcd F::ab F:e:ef Q:: F:f:cd
76/315 Riem::abcd F::ab F:f:ce Q:: F:e:df
-286/315 Riem::abcd F::ab F:f:ce Q:: F:f:de
458/315 Riem::abcd F::ae F:c:be Q:: F:f:fd
8/105 Riem::abcd F::ae F:c:bf Q:: F:f:de
34/63 Riem::abcd F::ae F:d:bc Q:: F:f:fe
-122/315 Riem::abcd F::ae F:e:bc Q:: F:f:fd
-8/35 Riem::abcd F::ae F:f:bc Q:: F:e:df
-68/63 Riem::abcd F::ae F:f:bc Q:: F:f:de
-242/315 Riem::abcd F::ae F:f:be Q:: F:f:cd
-19/45 Riem::abcd F::ae F:f:fb Q:: F:e:cd
386/315 Riem::abcd F::ae F:f:fc Q:: F:d:be
-242/315 Riem::abcd F::ae F:f:fe Q:: F:d:bc
121/210,-100/21 R:: F::ab Q:: F:c:ab F:d:dc
311/105,-302/21 R:: F::ab Q:: F:c:ca F:d:db
-94/315,10/3 R:: F::ab Q:: F:c:cd F:d:ab
14/45,-4/21 R:: F::ab Q:: F:d:ac F:c:bd
-1016/315,100/7 R:: F::ab Q:: F:d:ac F:d:bc
-146/315 Ric::ab F::ac Q:: F:c:bd F:e:ed
274/315 Ric::ab F::ac Q:: F:d:bc F:e:ed
-122/105 Ric::ab F::ac Q:: F:d:db F:e:ec
-86/315 Ric::ab F::ac Q:: F:d:dc F:e:eb
178/315 Ric::ab F::ac Q:: F:d:de F:c:be
-22/15 Ric::ab F::ac Q:: F:d:de F:e:bc
-2/15 Ric::ab F::ac Q:: F:e:bd F:d:ce
20/21 Ric::ab F::ac Q:: F:e:bd F:e:cd
82/315 Ric::ab F::ac Q:: F:e:cd F:d:be
-104/315 Ric::ab F::ac Q:: F:e:cd F:e:bd
16/315 Ric::ab F::cd Q:: F:b:ac F:e:ed
-55/63 Ric::ab F::cd Q:: F:b:ae F:e:cd
-64/105 Ric::ab F::cd Q:: F:c:ae F:d:be
164/105 Ric::ab F::cd Q:: F:c:ae F:e:bd
-94/105 Ric::ab F::cd Q:: F:d:ac F:e:eb
128/105 Ric::ab F::cd Q:: F:e:ac F:d:be
-202/315 Ric::ab F::cd Q:: F:e:ac F:e:bd
59/63 Ric::ab F::cd Q:: F:e:cd F:b:ae
34/315 Ric::ab F::cd Q:: F:e:ea F:d:bc
82/105 Ric::ab F::cd Q:: F:e:ec F:b:ad
-1/630 Riem::abcd F::ab Q:: F:e:cd F:f:fe
11/15 Riem::abcd F::ab Q:: F:e:ec F:f:fd
-1/210 Riem::abcd F::ab Q:: F:e:ef F:f:cd
4/63 Riem::abcd F::ab Q:: F:f:ce F:e:df
-206/315 Riem::abcd F::ab Q:: F:f:ce F:f:de
286/315 Riem::abcd F::ae Q:: F:c:be F:f:fd
242/315 Riem::abcd F::ae Q:: F:d:bc F:f:fe
-10/9 Riem::abcd F::ae Q:: F:e:bc F:f:fd
-16/105 Riem::abcd F::ae Q:: F:f:bc F:e:df
-148/105 Riem::abcd F::ae Q:: F:f:bc F:f:de
-58/63 Riem::abcd F::ae Q:: F:f:be F:f:cd
-11/105 Riem::abcd F::ae Q:: F:f:fb F:e:cd
358/315 Riem::abcd F::ae Q:: F:f:fc F:d:be
-58/63 Riem::abcd F::ae Q:: F:f:fe F:d:bc
-148/105,44/7 R:a: F::ab F::bc F::cd Q:d:
16/35,-26/7 R:a: F::ab F::cd F::bc Q:d:
88/105,-26/7 R:a: F::bc F::ab F::cd Q:d:
16/7,-76/7 R:a: F::bc F::bd F::cd Q:a:
-26/35 Ric:c:ab F::ac F::de F::bd Q:e:
-32/35 Ric:c:ab F::ad F::bc F::de Q:e:
-10/21 Ric:c:ab F::ad F::be F::ce Q:d:
44/35 Ric:c:ab F::ad F::be F::de Q:c:
2/3 Ric:c:ab F::ad F::de F::bc Q:e:
-208/105 Ric:c:ab F::ad F::de F::be Q:c:
24/35 Ric:c:ab F::de F::ac F::bd Q:e:
-6/35 Ric:c:ab F::de F::ad F::bc Q:e:
32/21 Ric:c:ab F::de F::ad F::be Q:c:
-122/105,36/7 R:a: F::ab F::bc F:d:dc Q::
9/7,-6 R:a: F::bc F::ab F:d:dc Q::
8/35 Ric:c:ab F::ac F::bd F:e:ed Q::
2/105 Ric:c:ab F::ad F::cd F:e:eb Q::
2/7 Ric:c:ab F::cd F::ad F:e:eb Q::
-113/105,40/7 R:a: F::ab F::bc Q:: F:d:dc
122/105,-36/7 R:a: F::bc F::ab Q:: F:d:dc
-4/35 Ric:c:ab F::ac F::bd Q:: F:e:ed
-8/35 Ric:c:ab F::ad F::bc Q:: F:e:ed
12/35 Ric:c:ab F::ad F::cd Q:: F:e:eb
2/21 Ric:c:ab F::cd F::ad Q:: F:e:eb
7/5,-6 R:a: F::ab F:c:cd F::bd Q::
169/105,-44/7 R:a: F::bc F:d:db F::ac Q::
-4/15 Ric:c:ab F::ac F:d:de F::be Q::
32/105 Ric:c:ab F::ad F:e:eb F::cd Q::
8/21 Ric:c:ab F::ad F:e:ed F::bc Q::
-22/21 Ric:c:ab F::cd F:e:ea F::bd Q::
-397/315,96/7,-36 R:: R:: F::ab F::ac F::bc Q::
-1252/315,404/21 R:: Ric::ab F::ac F::bd F::cd Q::
608/105,-584/21 R:: Ric::ab F::ac F::cd F::bd Q::
-1058/315,380/21 R:: Ric::ab F::cd F::ac F::bd Q::
172/105,-206/21 R:: Riem::abcd F::ab F::ce F::de Q::
118/105,-72/7 R:: Riem::abcd F::ae F::bc F::de Q::
472/315,-190/21 R:: Riem::abcd F::ae F::be F::cd Q::
22/315 Ric::ab Ric::ab F::cd F::ce F::de Q::
4/105 Ric::ab Ric::ac F::bd F::ce F::de Q::
10/21 Ric::ab Ric::ac F::bd F::de F::ce Q::
-122/105 Ric::ab Ric::ac F::de F::bd F::ce Q::
64/315 Ric::ab Ric::cd F::ac F::be F::de Q::
-64/315 Ric::ab Ric::cd F::ae F::bc F::de Q::
-4/5 Ric::ab Ric::cd F::ae F::ce F::bd Q::
44/315 Ric::ab Riem::acbd F::ce F::df F::ef Q::
16/105 Ric::ab Riem::acbd F::ce F::ef F::df Q::
-64/63 Ric::ab Riem::acbd F::ef F::ce F::df Q::
-134/105 Ric::ab Riem::acde F::bf F::cd F::ef Q::
3/7 Ric::ab Riem::acde F::bf F::cf F::de Q::
-278/315 Ric::ab Riem::acde F::cb F::df F::ef Q::
418/315 Ric::ab Riem::acde F::cd F::bf F::ef Q::
-2/63 Ric::ab Riem::acde F::cd F::ef F::bf Q::
-97/105 Ric::ab Riem::acde F::cf F::bf F::de Q::
-232/315 Ric::ab Riem::acde F::cf F::db F::ef Q::
179/315 Ric::ab Riem::acde F::cf F::de F::bf Q::
358/315 Ric::ab Riem::acde F::cf F::df F::eb Q::
20/63 Ric::ab Riem::acde F::db F::cf F::ef Q::
98/45 Ric::ab Riem::acde F::df F::cb F::ef Q::
-10/7 Ric::ab Riem::acde F::df F::cf F::eb Q::
68/315 Ric::ab Riem::cdef F::ca F::db F::ef Q::
-188/315 Ric::ab Riem::cdef F::ca F::de F::fb Q::
-166/315 Ric::ab Riem::cdef F::cd F::ea F::fb Q::
-23/63 Riem::abcd Riem::abcd F::ef F::eg F::fg Q::
-37/315 Riem::abcd Riem::abce F::df F::eg F::fg Q::
-2/35 Riem::abcd Riem::abce F::df F::fg F::eg Q::
43/315 Riem::abcd Riem::abce F::fg F::df F::eg Q::
-319/630 Riem::abcd Riem::abef F::cd F::eg F::fg Q::
-121/315 Riem::abcd Riem::abef F::ce F::dg F::fg Q::
-36/35 Riem::abcd Riem::abef F::cg F::de F::fg Q::
-9/35 Riem::abcd Riem::abef F::cg F::eg F::df Q::
-4/63 Riem::abcd Riem::abef F::eg F::cd F::fg Q::
-113/630 Riem::abcd Riem::abef F::eg F::fg F::cd Q::
-436/315 Riem::abcd Riem::aecf F::be F::dg F::fg Q::
388/315 Riem::abcd Riem::aecf F::bg F::de F::fg Q::
-4/35 Riem::abcd Riem::aecf F::bg F::eg F::df Q::
44/45 Riem::abcd Riem::aefg F::bc F::de F::fg Q::
1156/315 Riem::abcd Riem::aefg F::bc F::ef F::dg Q::
61/315 Riem::abcd Riem::aefg F::be F::cd F::fg Q::
104/105 Riem::abcd Riem::aefg F::bf F::ce F::dg Q::
73/252 F::ab F::ab F::cd F::cd Q:: Q::
-349/63 F::ab F::ac F::bd F::cd Q:: Q::
1/7 F::ab F::ac F::cd F::bd Q:: Q::
-1/84 F::ab F::cd F::ab F::cd Q:: Q::
113/21 F::ab F::cd F::ac F::bd Q:: Q::
19/84 F::ab F::cd F::cd F::ab Q:: Q::
-1/21 F::ab F::ab F::cd Q:: F::cd Q::
4/7 F::ab F::ac F::bd Q:: F::cd Q::
44/63 F::ab F::ac F::cd Q:: F::bd Q::
-2/7 F::ab F::cd F::ab Q:: F::cd Q::
44/63 F::ab F::cd F::ac Q:: F::bd Q::
-13/63 F::ab F::cd F::cd Q:: F::ab Q::
11/21 F::ab F::ab Q:: F::cd F::cd Q::
-10/9 F::ab F::ac Q:: F::bd F::cd Q::
-44/63 F::ab F::ac Q:: F::cd F::bd Q::
1/3 F::ab F::cd Q:: F::ab F::cd Q::
6/7 F::ab F::cd Q:: F::ac F::bd Q::
3/7 F::ab F::cd Q:: F::cd F::ab Q::
-71/1260 F::ab F::ab F::cd F:e:cd Q:e:
-55/126 F::ab F::ab F::cd F:e:ec Q:d:
-86/63 F::ab F::ac F::bc F:d:de Q:e:
508/315 F::ab F::ac F::bd F:d:ce Q:e:
82/63 F::ab F::ac F::bd F:e:cd Q:e:
106/105 F::ab F::ac F::bd F:e:ec Q:d:
106/315 F::ab F::ac F::bd F:e:ed Q:c:
46/63 F::ab F::ac F::cd F:d:be Q:e:
-124/21 F::ab F::ac F::cd F:e:bd Q:e:
-856/315 F::ab F::ac F::cd F:e:eb Q:d:
356/105 F::ab F::ac F::cd F:e:ed Q:b:
-32/21 F::ab F::ac F::de F:c:bd Q:e:
206/315 F::ab F::ac F::de F:d:bc Q:e:
-43/63 F::ab F::ac F::de F:e:bd Q:c:
587/315 F::ab F::ac F::de F:e:cd Q:b:
16/105 F::ab F::cd F::ab F:e:cd Q:e:
-2/21 F::ab F::cd F::ab F:e:ec Q:d:
52/45 F::ab F::cd F::ac F:d:be Q:e:
4/9 F::ab F::cd F::ac F:e:bd Q:e:
58/105 F::ab F::cd F::ac F:e:eb Q:d:
44/63 F::ab F::cd F::ac F:e:ed Q:b:
92/63 F::ab F::cd F::ae F:c:be Q:d:
-412/315 F::ab F::cd F::ae F:d:bc Q:e:
142/315 F::ab F::cd F::ae F:e:bc Q:d:
-13/35 F::ab F::cd F::ae F:e:cd Q:b:
-187/1260 F::ab F::cd F::cd F:e:ab Q:e:
-43/90 F::ab F::cd F::cd F:e:ea Q:b:
379/630 F::ab F::cd F::ce F:d:ab Q:e:
-436/315 F::ab F::cd F::ce F:d:ae Q:b:
29/90 F::ab F::cd F::ce F:e:ab Q:d:
-22/63 F::ab F::cd F::ce F:e:ad Q:b:
-8/63 F::ab F::ab F::cd Q:c: F:e:ed
97/630 F::ab F::ab F::cd Q:e: F:e:cd
-22/35 F::ab F::ac F::bc Q:d: F:e:ed
6/7 F::ab F::ac F::bd Q:c: F:e:ed
142/315 F::ab F::ac F::bd Q:d: F:e:ec
74/63 F::ab F::ac F::bd Q:e: F:d:ce
-8/105 F::ab F::ac F::bd Q:e: F:e:cd
-214/105 F::ab F::ac F::cd Q:b: F:e:ed
1018/315 F::ab F::ac F::cd Q:d: F:e:eb
442/315 F::ab F::ac F::cd Q:e: F:d:be
4/105 F::ab F::ac F::cd Q:e: F:e:bd
386/315 F::ab F::ac F::de Q:b: F:e:cd
-46/315 F::ab F::ac F::de Q:c: F:e:bd
376/315 F::ab F::ac F::de Q:d: F:c:be
-34/45 F::ab F::ac F::de Q:d: F:e:bc
46/105 F::ab F::cd F::ab Q:c: F:e:ed
-2/105 F::ab F::cd F::ab Q:e: F:e:cd
12/7 F::ab F::cd F::ac Q:b: F:e:ed
-148/105 F::ab F::cd F::ac Q:d: F:e:eb
-197/315 F::ab F::cd F::ae Q:b: F:e:cd
-352/315 F::ab F::cd F::ae Q:c: F:d:be
34/45 F::ab F::cd F::ae Q:c: F:e:bd
-64/105 F::ab F::cd F::ae Q:e: F:d:bc
34/105 F::ab F::cd F::cd Q:a: F:e:eb
-12/35 F::ab F::cd F::ce Q:a: F:e:bd
-356/315 F::ab F::ab F:c:cd F::de Q:e:
-191/630 F::ab F::ab F:e:cd F::cd Q:e:
82/45 F::ab F::ac F:c:bd F::de Q:e:
-64/105 F::ab F::ac F:d:bc F::de Q:e:
76/105 F::ab F::ac F:d:db F::ce Q:e:
-1096/315 F::ab F::ac F:d:dc F::be Q:e:
94/315 F::ab F::ac F:d:de F::bc Q:e:
218/105 F::ab F::ac F:d:de F::be Q:c:
-54/35 F::ab F::ac F:d:de F::ce Q:b:
68/21 F::ab F::ac F:e:bd F::cd Q:e:
-64/105 F::ab F::ac F:e:bd F::ce Q:d:
-694/315 F::ab F::ac F:e:bd F::de Q:c:
-152/35 F::ab F::ac F:e:cd F::bd Q:e:
-64/45 F::ab F::ac F:e:cd F::be Q:d:
-4/35 F::ab F::cd F:c:ab F::de Q:e:
32/105 F::ab F::cd F:d:ac F::be Q:e:
6/35 F::ab F::cd F:e:ab F::cd Q:e:
176/105 F::ab F::cd F:e:ac F::bd Q:e:
8/35 F::ab F::cd F:e:ac F::be Q:d:
8/35 F::ab F::cd F:e:cd F::ab Q:e:
-88/105 F::ab F::cd F:e:ea F::bc Q:d:
16/105 F::ab F::cd F:e:ea F::cd Q:b:
8/105 F::ab F::cd F:e:ec F::ab Q:d:
64/105 F::ab F::cd F:e:ec F::ad Q:b:
514/315 F::ab F::ab F:c:cd F:e:ed Q::
-893/1260 F::ab F::ab F:e:cd F:e:cd Q::
716/315 F::ab F::ac F:c:bd F:e:ed Q::
-108/35 F::ab F::ac F:d:bc F:e:ed Q::
-677/315 F::ab F::ac F:d:db F:e:ec Q::
219/35 F::ab F::ac F:d:dc F:e:eb Q::
704/315 F::ab F::ac F:d:de F:c:be Q::
362/315 F::ab F::ac F:d:de F:e:bc Q::
61/63 F::ab F::ac F:e:bd F:d:ce Q::
127/105 F::ab F::ac F:e:bd F:e:cd Q::
-353/315 F::ab F::ac F:e:cd F:d:be Q::
-1681/315 F::ab F::ac F:e:cd F:e:bd Q::
8/315 F::ab F::cd F:c:ab F:e:ed Q::
-53/63 F::ab F::cd F:d:ac F:e:eb Q::
-1/630 F::ab F::cd F:e:ab F:e:cd Q::
-32/315 F::ab F::cd F:e:ac F:d:be Q::
2/105 F::ab F::cd F:e:ac F:e:bd Q::
4/315 F::ab F::cd F:e:ea F:d:bc Q::
-67/630 F::ab F::cd F:e:ec F:d:ab Q::
143/315 F::ab F::ab F:c:cd Q:: F:e:ed
-121/1260 F::ab F::ab F:e:cd Q:: F:e:cd
-946/315 F::ab F::ac F:c:bd Q:: F:e:ed
704/315 F::ab F::ac F:d:bc Q:: F:e:ed
1/15 F::ab F::ac F:d:db Q:: F:e:ec
17/63 F::ab F::ac F:d:dc Q:: F:e:eb
218/63 F::ab F::ac F:d:de Q:: F:c:be
2/35 F::ab F::ac F:d:de Q:: F:e:bc
1/63 F::ab F::ac F:e:bd Q:: F:d:ce
-11/315 F::ab F::ac F:e:bd Q:: F:e:cd
1/105 F::ab F::ac F:e:cd Q:: F:d:be
-13/315 F::ab F::ac F:e:cd Q:: F:e:bd
257/315 F::ab F::cd F:c:ab Q:: F:e:ed
-9/35 F::ab F::cd F:d:ac Q:: F:e:eb
-1/210 F::ab F::cd F:e:ab Q:: F:e:cd
-2/315 F::ab F::cd F:e:ac Q:: F:e:bd
-194/315 F::ab F::cd F:e:ea Q:: F:d:bc
-47/90 F::ab F::cd F:e:ec Q:: F:d:ab
-187/315 F::ab F::ab Q:: F:c:cd F:e:ed
41/126 F::ab F::ab Q:: F:e:cd F:e:cd
-626/315 F::ab F::ac Q:: F:c:bd F:e:ed
228/35 F::ab F::ac Q:: F:d:bc F:e:ed
78/35 F::ab F::ac Q:: F:d:db F:e:ec
-1838/315 F::ab F::ac Q:: F:d:dc F:e:eb
-614/315 F::ab F::ac Q:: F:d:de F:c:be
-8/3 F::ab F::ac Q:: F:d:de F:e:bc
-34/35 F::ab F::ac Q:: F:e:bd F:d:ce
-142/105 F::ab F::ac Q:: F:e:bd F:e:cd
226/315 F::ab F::ac Q:: F:e:cd F:d:be
1786/315 F::ab F::ac Q:: F:e:cd F:e:bd
-1/105 F::ab F::cd Q:: F:c:ab F:e:ed
-22/105 F::ab F::cd Q:: F:d:ac F:e:eb
2/35 F::ab F::cd Q:: F:e:ea F:d:bc
-2/5 F::ab F::cd Q:: F:e:ec F:d:ab
-52/63 F::ab F::ab Q:c: F::cd F:e:ed
-85/63 F::ab F::ab Q:c: F::de F:e:cd
-214/105 F::ab F::ac Q:b: F::cd F:e:ed
-8/21 F::ab F::ac Q:b: F::de F:e:cd
-148/315 F::ab F::ac Q:c: F::bd F:e:ed
278/63 F::ab F::ac Q:d: F::bc F:e:ed
-64/105 F::ab F::ac Q:d: F::bd F:e:ec
122/63 F::ab F::ac Q:d: F::be F:d:ce
-346/315 F::ab F::ac Q:d: F::be F:e:cd
1228/315 F::ab F::ac Q:d: F::cd F:e:eb
652/315 F::ab F::ac Q:d: F::ce F:e:bd
76/105 F::ab F::ac Q:d: F::de F:e:bc
-88/105 F::ab F::cd Q:a: F::bc F:e:ed
-4/35 F::ab F::cd Q:a: F::be F:e:cd
8/21 F::ab F::cd Q:a: F::cd F:e:eb
-8/15 F::ab F::cd Q:a: F::ce F:e:bd
4/21 F::ab F::cd Q:c: F::ab F:e:ed
16/15 F::ab F::cd Q:c: F::ad F:e:eb
209/90 F::ab F:c:ab F::cd F:e:ed Q::
-4/21 F::ab F:c:ca F::bd F:e:ed Q::
-149/45 F::ab F:c:ca F::de F:e:bd Q::
2/15 F::ab F:c:cd F::ab F:e:ed Q::
32/105 F::ab F:c:cd F::ad F:e:eb Q::
32/15 F::ab F:c:cd F::ae F:d:be Q::
82/63 F::ab F:c:cd F::ae F:e:bd Q::
953/630 F::ab F:c:cd F::de F:e:ab Q::
58/63 F::ab F:d:ac F::bd F:e:ec Q::
-179/45 F::ab F:d:ac F::cd F:e:eb Q::
-11/9 F::ab F:c:ab F::cd Q:: F:e:ed
214/63 F::ab F:c:ca F::de Q:: F:e:bd
16/105 F::ab F:c:cd F::ab Q:: F:e:ed
-4/35 F::ab F:c:cd F::ad Q:: F:e:eb
-302/315 F::ab F:c:cd F::ae Q:: F:e:bd
-671/315 F::ab F:c:cd F::de Q:: F:e:ab
-422/315 F::ab F:d:ac F::bd Q:: F:e:ec
922/315 F::ab F:d:ac F::cd Q:: F:e:eb
134/315 F::ab F:c:ab F:d:de F::ce Q::
-26/105 F::ab F:c:ca F:d:de F::be Q::
4/63 F::ab F:c:ca F:e:bd F::de Q::
-2/3 F::ab F:c:cd F:e:ab F::de Q::
1048/315 F::ab F:c:cd F:e:ad F::be Q::
2/35 F::ab F:c:cd F:e:ea F::bd Q::
19/105 F::ab F:c:cd F:e:ed F::ab Q::
32/35 F::ab F:d:ac F:e:eb F::cd Q::
-988/315 F::ab F:d:ac F:e:ec F::bd Q::
4/45 F::ab F:d:ac F:e:ed F::bc Q::
-11/420,15/14 R:: F::ab F::ab F::cd F::cd Q::
-353/63,172/7 R:: F::ab F::ac F::bd F::cd Q::
829/105,-254/7 R:: F::ab F::ac F::cd F::bd Q::
-851/1260,9/14 R:: F::ab F::cd F::ab F::cd Q::
-827/315,96/7 R:: F::ab F::cd F::ac F::bd Q::
359/1260,11/14 R:: F::ab F::cd F::cd F::ab Q::
-1/35 Ric::ab F::ac F::bc F::de F::de Q::
-1004/315 Ric::ab F::ac F::bd F::ce F::de Q::
1766/315 Ric::ab F::ac F::bd F::de F::ce Q::
-524/315 Ric::ab F::ac F::cd F::be F::de Q::
32/35 Ric::ab F::ac F::cd F::de F::be Q::
67/45 Ric::ab F::ac F::de F::bc F::de Q::
94/315 Ric::ab F::ac F::de F::bd F::ce Q::
-4/35 Ric::ab F::ac F::de F::cd F::be Q::
-659/630 Ric::ab F::ac F::de F::de F::bc Q::
128/315 Ric::ab F::cd F::ac F::be F::de Q::
-124/105 Ric::ab F::cd F::ac F::de F::be Q::
2/9 Ric::ab F::cd F::ae F::bc F::de Q::
-311/315 Ric::ab F::cd F::ae F::be F::cd Q::
193/315 Ric::ab F::cd F::ae F::cd F::be Q::
-14/45 Ric::ab F::cd F::ae F::ce F::bd Q::
-1049/630 Ric::ab F::cd F::cd F::ae F::be Q::
82/35 Ric::ab F::cd F::ce F::ad F::be Q::
-2266/315 Ric::ab F::cd F::ce F::ae F::bd Q::
-17/45 Riem::abcd F::ab F::cd F::ef F::ef Q::
4/21 Riem::abcd F::ab F::ce F::df F::ef Q::
-83/63 Riem::abcd F::ab F::ce F::ef F::df Q::
-13/315 Riem::abcd F::ab F::ef F::cd F::ef Q::
-32/35 Riem::abcd F::ab F::ef F::ce F::df Q::
11/1260 Riem::abcd F::ab F::ef F::ef F::cd Q::
524/105 Riem::abcd F::ae F::bc F::df F::ef Q::
-62/105 Riem::abcd F::ae F::bc F::ef F::df Q::
-1019/315 Riem::abcd F::ae F::be F::cf F::df Q::
-14/45 Riem::abcd F::ae F::bf F::cd F::ef Q::
-4/105 Riem::abcd F::ae F::bf F::ce F::df Q::
-517/315 Riem::abcd F::ae F::bf F::cf F::de Q::
-191/315 Riem::abcd F::ae F::bf F::ef F::cd Q::
34/315 Riem::abcd F::ae F::ce F::bf F::df Q::
-2/45 Riem::abcd F::ae F::cf F::be F::df Q::
599/315 Riem::abcd F::ae F::cf F::bf F::de Q::
1172/315 Riem::abcd F::ae F::ef F::bc F::df Q::
1396/315 Riem::abcd F::ae F::ef F::bf F::cd Q::
-1/90 Riem::abcd F::ef F::ab F::cd F::ef Q::
-73/315 Riem::abcd F::ef F::ab F::ce F::df Q::
-17/315 Riem::abcd F::ef F::ab F::ef F::cd Q::
-2474/315 Riem::abcd F::ef F::ae F::bc F::df Q::
-517/315 Riem::abcd F::ef F::ae F::bf F::cd Q::
87/140 Riem::abcd F::ef F::ef F::ab F::cd Q::
-96/35 F::ab F::ab F::cd F::ce F::de Q::
229/315 F::ab F::ac F::bc F::de F::de Q::
-12/35 F::ab F::ac F::bd F::ce F::de Q::
148/63 F::ab F::ac F::bd F::de F::ce Q::
-68/63 F::ab F::ac F::cd F::be F::de Q::
22/105 F::ab F::ac F::cd F::de F::be Q::
-25/42 F::ab F::ac F::de F::bc F::de Q::
20/63 F::ab F::ac F::de F::bd F::ce Q::
-2264/315 F::ab F::ac F::de F::cd F::be Q::
559/630 F::ab F::ac F::de F::de F::bc Q::
3/35 F::ab F::cd F::ab F::ce F::de Q::
-4/7 F::ab F::cd F::ac F::be F::de Q::
1718/315 F::ab F::cd F::ac F::de F::be Q::
2/105 F::ab F::cd F::ae F::bc F::de Q::
4/15 F::ab F::cd F::ae F::be F::cd Q::
-1/63 F::ab F::cd F::ae F::cd F::be Q::
-4/9 F::ab F::cd F::ae F::ce F::bd Q::
-346/315 F::ab F::cd F::cd F::ae F::be Q::
11/90 F::ab F::cd F::ce F::ab F::de Q::
202/315 F::ab F::cd F::ce F::ad F::be Q::
32/45 F::ab F::cd F::ce F::ae F::bd Q::
-139/630 F::ab F::cd F::ce F::de F::ab Q::
1/462 F:dcca:ab F:dffe:eb
-1/126,1/21 R:: F:cca:ab F:eed:db
-10/693 Ric::ab F:bac:cd F:ffe:ed
1/1386 Ric::ab F:ddc:ca F:ffe:eb
20/693 Riem::abcd F:cbe:ea F:ggf:fd
-4/99 Ric:c:ab F:bd:da F:ffe:ec
-4/63,2/7 R:aa: F:b:bc F:eed:dc
-40/231,16/21 R:aa: F:d:bc F:dce:eb
-8/693 Ric:cc:ab F:b:ad F:ffe:ed
-5/693 Ric:cc:ab F:d:da F:ffe:eb
16/693 Ric:dc:ab F:d:ac F:ffe:eb
-73/1386,1/3 R:aa: F:db:bc F:ce:ed
347/6930,-23/105 R:aa: F:db:bc F:de:ec
17/495,-16/105 R:aa: F:ed:bc F:ed:bc
8/3465,-4/105 R:ba: F:ac:cd F:be:ed
8/231,-16/105 R:ba: F:db:ac F:de:ec
41/1155,-2/21 R:ba: F:dc:ca F:de:eb
37/3465 Ric:cc:ab F:ad:de F:bf:fe
-4/99 Ric:cc:ab F:eb:ad F:df:fe
-4/231 Ric:cc:ab F:eb:ad F:ef:fd
-10/231 Ric:cc:ab F:ed:da F:bf:fe
-4/165 Ric:cc:ab F:ed:da F:ef:fb
16/3465 Ric:cc:ab F:fe:ad F:fd:be
4/3465 Ric:cc:ab F:fe:ad F:fe:bd
-4/1155 Ric:dc:ab F:ae:ec F:bf:fd
-68/3465 Ric:dc:ab F:be:ea F:df:fc
16/693 Ric:dc:ab F:cb:ae F:df:fe
4/3465 Ric:dc:ab F:ce:ea F:df:fb
32/1155 Ric:dc:ab F:eb:ac F:ef:fd
-16/693 Ric:dc:ab F:ed:ac F:ef:fb
16/693 Riem:fe:abcd F:ec:ab F:fg:gd
-20/231,8/21 R:baa: F::bc F:eed:dc
8/231 Ric:dcc:ab F::ad F:ffe:eb
1/84,-1/7,3/7 R:: R:: F:ca:ab F:cd:db
2/63,-4/21 R:: Ric::ab F:ac:cd F:be:ed
4/63,-8/21 R:: Riem::abcd F:be:ea F:df:fc
-1/210 Ric::ab Ric::ab F:ec:cd F:ef:fd
2/315 Ric::ab Ric::ac F:bd:de F:cf:fe
3/110 Ric::ab Ric::ac F:ed:db F:ef:fc
-8/693 Ric::ab Ric::cd F:be:ea F:df:fc
10/693 Ric::ab Ric::cd F:cb:ae F:df:fe
2/231 Ric::ab Ric::cd F:ce:ea F:df:fb
2/495 Ric::ab Riem::acbd F:ce:ef F:dg:gf
-136/3465 Ric::ab Riem::acbd F:fe:ec F:fg:gd
76/3465 Ric::ab Riem::acde F:cf:fd F:eg:gb
184/3465 Ric::ab Riem::acde F:df:fc F:bg:ge
20/693 Ric::ab Riem::cdef F:ae:cd F:bg:gf
1/210 Riem::abcd Riem::abcd F:ge:ef F:gh:hf
64/3465 Riem::abcd Riem::abce F:df:fg F:eh:hg
34/3465 Riem::abcd Riem::abce F:gf:fd F:gh:he
128/3465 Riem::abcd Riem::abef F:dg:gc F:fh:he
8/315 Riem::abcd Riem::aecf F:dg:gb F:fh:he
8/693 Riem::abcd Riem::aecf F:ed:bg F:fh:hg
-8/495 Riem::abcd Riem::aecf F:eg:gb F:fh:hd
8/99 Riem::abcd Riem::aefg F:ed:bc F:gh:hf
-8/315,1/5,-2/7 R:: R:a: F:b:bc F:cd:da
4/63,-2/3,12/7 R:: R:a: F:c:ab F:cd:db
4/105,-8/35 R:: Ric:c:ab F:b:ad F:ce:ed
-8/105,16/35 R:: Ric:c:ab F:d:ac F:de:eb
-2/45,4/15 R:: Ric:c:ab F:d:da F:be:ec
4/105,-8/35 R:: Riem:e:abcd F:c:ab F:ef:fd
23/495,-8/45 Ric::ab R:a: F:c:cd F:be:ed
-419/3465,76/315 Ric::ab R:a: F:c:cd F:de:eb
-124/3465,4/63 Ric::ab R:a: F:d:bc F:ce:ed
47/385,-4/7 Ric::ab R:a: F:d:bc F:de:ec
160/693,-64/63 Ric::ab R:a: F:e:cd F:ed:bc
167/3465,-16/63 Ric::ab R:c: F:b:ad F:ce:ed
-131/3465,4/21 Ric::ab R:c: F:d:ac F:be:ed
-32/3465,4/105 Ric::ab R:c: F:d:ac F:de:eb
118/3465,-16/105 Ric::ab R:c: F:d:da F:be:ec
2/165 Ric::ab Ric:a:cd F:c:be F:df:fe
-80/693 Ric::ab Ric:a:cd F:c:be F:ef:fd
116/3465 Ric::ab Ric:a:cd F:d:ce F:bf:fe
232/3465 Ric::ab Ric:a:cd F:d:ce F:ef:fb
94/3465 Ric::ab Ric:a:cd F:e:bc F:df:fe
872/3465 Ric::ab Ric:a:cd F:e:bc F:ef:fd
-2/495 Ric::ab Ric:a:cd F:e:eb F:df:fc
188/3465 Ric::ab Ric:a:cd F:e:ec F:bf:fd
8/495 Ric::ab Ric:a:cd F:f:be F:ed:cf
40/693 Ric::ab Ric:a:cd F:f:ce F:fe:bd
38/3465 Ric::ab Ric:b:ac F:d:de F:ef:fc
-16/693 Ric::ab Ric:b:ac F:e:cd F:df:fe
8/693 Ric::ab Ric:b:ac F:e:cd F:ef:fd
2/693 Ric::ab Ric:c:ab F:d:de F:ef:fc
-4/231 Ric::ab Ric:c:ab F:e:cd F:ef:fd
208/3465 Ric::ab Ric:d:ac F:c:be F:df:fe
-424/3465 Ric::ab Ric:d:ac F:c:be F:ef:fd
208/3465 Ric::ab Ric:d:ac F:e:bc F:ef:fd
-8/3465 Ric::ab Ric:d:ac F:e:bd F:ef:fc
248/3465 Ric::ab Ric:d:ac F:e:cd F:ef:fb
2/77 Ric::ab Ric:d:ac F:e:eb F:cf:fd
-13/1155 Ric::ab Ric:d:ac F:e:eb F:df:fc
-116/3465 Ric::ab Ric:d:ac F:e:ec F:bf:fd
-2/693 Ric::ab Ric:e:cd F:b:ac F:df:fe
316/3465 Ric::ab Ric:e:cd F:b:ac F:ef:fd
8/495 Ric::ab Ric:e:cd F:b:af F:fd:ce
-32/1155 Ric::ab Ric:e:cd F:d:ac F:ef:fb
-76/3465 Ric::ab Ric:e:cd F:d:ce F:bf:fa
16/231 Ric::ab Ric:e:cd F:f:fc F:db:ae
-64/3465 Ric::ab Riem:e:acbd F:d:cf F:eg:gf
8/165 Ric::ab Riem:e:acbd F:d:cf F:fg:ge
-40/693 Ric::ab Riem:e:acbd F:f:ce F:fg:gd
12/385 Ric::ab Riem:e:acbd F:f:fc F:dg:ge
8/495 Ric::ab Riem:f:acde F:c:bd F:eg:gf
-24/385 Ric::ab Riem:f:acde F:c:bd F:fg:ge
488/3465 Ric::ab Riem:f:acde F:d:bc F:fg:ge
32/3465 Ric::ab Riem:f:acde F:e:cd F:fg:gb
-16/693,8/105 Riem::abcd R:a: F:c:be F:df:fe
10/231,-64/315 Riem::abcd R:a: F:c:be F:ef:fd
-62/495,176/315 Riem::abcd R:a: F:e:bc F:df:fe
-52/693,16/45 Riem::abcd R:a: F:e:bc F:ef:fd
-919/3465,446/315 Riem::abcd R:a: F:e:eb F:df:fc
223/3465,-94/315 Riem::abcd R:a: F:e:ec F:df:fb
271/3465,-116/315 Riem::abcd R:a: F:f:be F:fe:cd
142/3465,-16/63 Riem::abcd R:e: F:c:ab F:ef:fd
16/3465 Riem::abcd Ric:a:ef F:c:be F:dg:gf
-64/1155 Riem::abcd Ric:a:ef F:c:be F:fg:gd
-8/1155 Riem::abcd Ric:a:ef F:c:bg F:fe:dg
8/231 Riem::abcd Ric:a:ef F:c:bg F:gf:de
-4/315 Riem::abcd Ric:a:ef F:d:bc F:fg:ge
-92/1155 Riem::abcd Ric:a:ef F:e:bc F:fg:gd
-20/693 Riem::abcd Ric:a:ef F:f:be F:dg:gc
-152/3465 Riem::abcd Ric:a:ef F:g:bc F:fe:dg
-40/693 Riem::abcd Ric:b:ac F:e:ef F:dg:gf
16/385 Riem::abcd Ric:b:ac F:e:ef F:fg:gd
16/495 Riem::abcd Ric:b:ac F:f:de F:eg:gf
16/495 Riem::abcd Ric:b:ac F:f:de F:fg:ge
80/231 Riem::abcd Ric:b:ac F:g:ef F:gf:de
8/1155 Riem::abcd Ric:b:ae F:e:cf F:dg:gf
-8/3465 Riem::abcd Ric:b:ae F:e:cf F:fg:gd
2/63 Riem::abcd Ric:b:ae F:f:cd F:eg:gf
10/693 Riem::abcd Ric:b:ae F:f:cd F:fg:ge
-4/35 Riem::abcd Ric:b:ae F:f:ce F:dg:gf
12/77 Riem::abcd Ric:b:ae F:f:ce F:fg:gd
-208/495 Riem::abcd Ric:b:ae F:f:fc F:dg:ge
100/693 Riem::abcd Ric:b:ae F:f:fc F:eg:gd
-296/3465 Riem::abcd Ric:b:ae F:f:fe F:dg:gc
-172/3465 Riem::abcd Ric:b:ae F:g:cf F:fe:dg
296/3465 Riem::abcd Ric:b:ae F:g:cf F:gf:de
-8/165 Riem::abcd Ric:b:ae F:g:ef F:gf:cd
-8/385 Riem::abcd Ric:c:ae F:d:bf F:eg:gf
148/1155 Riem::abcd Ric:c:ae F:f:fb F:dg:ge
-32/1155 Riem::abcd Ric:e:ac F:d:bf F:eg:gf
-16/385 Riem::abcd Ric:e:ac F:f:be F:dg:gf
8/1155 Riem::abcd Ric:e:ac F:f:be F:fg:gd
4/315 Riem::abcd Ric:e:ac F:f:fb F:dg:ge
4/385 Riem::abcd Ric:f:ae F:c:be F:dg:gf
76/1155 Riem::abcd Ric:f:ae F:c:be F:fg:gd
-12/385 Riem::abcd Ric:f:ae F:c:bf F:dg:ge
116/1155 Riem::abcd Ric:f:ae F:c:bf F:eg:gd
-92/1155 Riem::abcd Ric:f:ae F:d:bc F:eg:gf
68/1155 Riem::abcd Ric:f:ae F:d:bc F:fg:ge
40/693 Riem::abcd Ric:f:ae F:e:bc F:fg:gd
-152/3465 Riem::abcd Ric:f:ae F:e:bf F:dg:gc
16/55 Riem::abcd Ric:f:ae F:f:be F:dg:gc
-1/63 Riem::abcd Riem:e:abcd F:f:fg F:gh:he
20/693 Riem::abcd Riem:e:abcd F:g:ef F:gh:hf
172/3465 Riem::abcd Riem:f:abce F:e:dg F:fh:hg
164/3465 Riem::abcd Riem:f:abce F:e:dg F:gh:hf
68/3465 Riem::abcd Riem:f:abce F:g:de F:gh:hf
-188/3465 Riem::abcd Riem:f:abce F:g:df F:gh:he
-92/1155 Riem::abcd Riem:f:abce F:g:ef F:gh:hd
-76/3465 Riem::abcd Riem:f:abce F:g:gd F:eh:hf
52/693 Riem::abcd Riem:f:abce F:g:gd F:fh:he
-32/3465 Riem::abcd Riem:f:abce F:g:ge F:dh:hf
26/3465 Riem::abcd Riem:g:abef F:e:cd F:gh:hf
-272/3465 Riem::abcd Riem:g:abef F:f:ce F:gh:hd
16/693 Riem::abcd Riem:g:aecf F:d:be F:fh:hg
-128/1155 Riem::abcd Riem:g:aecf F:d:be F:gh:hf
32/495 Riem::abcd Riem:g:aecf F:f:be F:gh:hd
24/385 Riem::abcd Riem:g:aecf F:f:eg F:dh:hb
104/3465 Riem::abcd Riem:g:aecf F:h:he F:fd:bg
-16/1155 Riem::abcd Riem:h:aefg F:c:bf F:ge:dh
-128/3465 Riem::abcd Riem:h:aefg F:d:bc F:hg:ef
-4/21,2,-36/7 R:: R:aa: F::bc F:cd:db
-2/21,4/7 R:: Ric:cc:ab F::ad F:de:eb
-40/231,16/21 Ric::ab R:ba: F::cd F:de:ec
20/77,-8/7 Ric::ab R:cc: F::ad F:be:ed
-40/231,16/21 Ric::ab R:cc: F::ad F:de:eb
-80/693 Ric::ab Ric:ba:cd F::ce F:ef:fd
32/693 Ric::ab Ric:cc:ab F::de F:ef:fd
-8/693 Ric::ab Ric:dd:ac F::be F:ef:fc
16/693 Ric::ab Ric:dd:ac F::ce F:bf:fe
8/231 Ric::ab Ric:dd:ac F::ce F:ef:fb
8/99 Ric::ab Ric:ee:cd F::ac F:bf:fd
40/231,-16/21 Riem::abcd R:ea: F::be F:df:fc
20/231,-8/21 Riem::abcd R:ee: F::ab F:df:fc
40/231 Riem::abcd Ric:cb:ae F::df F:fg:ge
160/693 Riem::abcd Ric:cb:ae F::ef F:fg:gd
-80/231 Riem::abcd Ric:db:ac F::ef F:fg:ge
8/231 Riem::abcd Ric:ee:ac F::bf F:dg:gf
-8/693 Riem::abcd Ric:ee:ac F::bf F:fg:gd
16/231 Riem::abcd Ric:ff:ae F::bc F:dg:ge
52/693 Riem::abcd Ric:ff:ae F::be F:dg:gc
-8/693 Riem::abcd Ric:ff:ae F::ce F:dg:gb
1/45,-8/35,4/7 R:: R:aa: F:b:bc F:d:dc
59/1260,-52/105,9/7 R:: R:aa: F:d:bc F:d:bc
2/315,-4/105 R:: Ric:cc:ab F:b:ad F:e:ed
5/126,-5/21 R:: Ric:cc:ab F:d:da F:e:eb
1/105,-2/35 R:: Ric:cc:ab F:e:ad F:d:be
1/315,-2/105 R:: Ric:cc:ab F:e:ad F:e:bd
283/3465,-116/315 Ric::ab R:cc: F:b:ad F:e:ed
1/63,1/35 Ric::ab R:cc: F:d:da F:e:eb
-32/693,68/315 Ric::ab R:cc: F:e:ad F:d:be
739/3465,-302/315 Ric::ab R:cc: F:e:ad F:e:bd
-5/693 Ric::ab Ric:cc:ab F:d:de F:f:fe
-31/3465 Ric::ab Ric:cc:ab F:f:de F:f:de
76/3465 Ric::ab Ric:dd:ac F:c:be F:f:fe
68/3465 Ric::ab Ric:dd:ac F:e:bc F:f:fe
-2/77 Ric::ab Ric:dd:ac F:e:eb F:f:fc
16/3465 Ric::ab Ric:dd:ac F:f:be F:e:cf
8/3465 Ric::ab Ric:dd:ac F:f:be F:f:ce
16/105 Ric::ab Ric:ee:cd F:b:ac F:f:fd
-4/495 Ric::ab Ric:ee:cd F:b:af F:d:cf
2/385 Ric::ab Ric:ee:cd F:c:af F:d:bf
4/105 Ric::ab Ric:ee:cd F:d:ac F:f:fb
-8/693 Ric::ab Ric:ee:cd F:f:ac F:d:bf
16/1155 Ric::ab Ric:ee:cd F:f:ac F:f:bd
14/495,-8/105 Riem::abcd R:ea: F:c:bf F:f:de
37/495,-116/315 Riem::abcd R:ee: F:c:ab F:f:fd
-44/315,68/105 Riem::abcd R:ee: F:c:af F:d:bf
-226/3465,89/315 Riem::abcd R:ee: F:f:ab F:f:cd
8/231 Riem::abcd Ric:ee:ac F:d:bf F:g:gf
-3/385 Riem::abcd Ric:ee:ac F:f:fb F:g:gd
8/3465 Riem::abcd Ric:ee:ac F:g:bf F:f:dg
4/3465 Riem::abcd Ric:ee:ac F:g:bf F:g:df
404/3465 Riem::abcd Ric:ff:ae F:c:be F:g:gd
8/315 Riem::abcd Ric:ff:ae F:c:bg F:e:dg
-4/385 Riem::abcd Ric:ff:ae F:c:bg F:g:de
4/77 Riem::abcd Ric:ff:ae F:d:bc F:g:ge
-16/385 Riem::abcd Ric:ff:ae F:e:bc F:g:gd
-32/3465 Riem::abcd Ric:ff:ae F:g:bc F:e:dg
-4/315 Riem::abcd Ric:ff:ae F:g:bc F:g:de
2/231 Riem::abcd Ric:gg:ef F:c:ab F:f:de
-8/1155 Riem::abcd Ric:gg:ef F:c:ae F:d:bf
16/3465 Riem::abcd Ric:gg:ef F:e:ab F:f:cd
-148/1155,33/35,-12/7 R:a: R:a: F::bc F:cd:db
32/1155,-2/7,4/7 R:a: R:b: F::ac F:cd:db
32/1155,-4/35 R:a: Ric:c:ab F::bd F:ce:ed
-104/3465 R:a: Ric:c:ab F::bd F:de:ec
-226/3465,4/35 R:a: Ric:c:ab F::cd F:de:eb
208/1155,-16/21 R:a: Ric:c:ab F::de F:ec:bd
26/3465,-4/35 R:a: Ric:d:bc F::ba F:de:ec
-16/77,32/35 R:a: Riem:e:abcd F::bc F:ef:fd
8/77,-16/35 R:a: Riem:e:abcd F::bf F:fe:cd
1684/3465 Ric:c:ab Ric:a:cd F::be F:ef:fd
-4/63 Ric:c:ab Ric:a:de F::bc F:ef:fd
32/495 Ric:c:ab Ric:a:de F::bd F:cf:fe
-40/693 Ric:c:ab Ric:a:de F::bd F:ef:fc
8/99 Ric:c:ab Ric:a:de F::df F:fc:be
-32/693 Ric:c:ab Ric:a:de F::df F:fe:bc
4/35 Ric:c:ab Ric:b:ac F::de F:ef:fd
16/385 Ric:c:ab Ric:b:ad F::ce F:ef:fd
-34/693 Ric:c:ab Ric:c:ab F::de F:ef:fd
-8/693 Ric:c:ab Ric:d:ab F::ce F:ef:fd
-6/385 Ric:c:ab Ric:e:ad F::bc F:df:fe
-122/385 Ric:c:ab Ric:e:ad F::bc F:ef:fd
-76/3465 Ric:c:ab Ric:e:ad F::bd F:ef:fc
-472/1155 Ric:c:ab Ric:e:ad F::be F:cf:fd
328/3465 Ric:c:ab Ric:e:ad F::be F:df:fc
8/385 Ric:c:ab Ric:e:ad F::ef F:fd:bc
-16/231 Ric:c:ab Ric:f:de F::df F:eb:ac
32/1155 Ric:c:ab Riem:e:acbd F::df F:eg:gf
8/165 Ric:c:ab Riem:e:acbd F::df F:fg:ge
16/231 Ric:c:ab Riem:e:acbd F::fg F:ge:df
-8/99 Ric:c:ab Riem:f:acde F::bg F:gf:de
-664/3465 Ric:c:ab Riem:f:acde F::db F:eg:gf
872/3465 Ric:c:ab Riem:f:acde F::db F:fg:ge
16/231 Ric:c:ab Riem:f:acde F::de F:fg:gb
16/231 Ric:c:ab Riem:f:acde F::dg F:gf:eb
16/3465 Ric:c:ab Riem:f:adbe F::dc F:fg:ge
-656/3465 Ric:c:ab Riem:f:adce F::db F:fg:ge
-4/77 Riem:e:abcd Riem:e:abcd F::fg F:gh:hf
8/1155 Riem:e:abcd Riem:f:abcd F::eg F:gh:hf
-16/693 Riem:e:abcd Riem:g:abcf F::de F:gh:hf
-16/1155 Riem:e:abcd Riem:g:abcf F::df F:gh:he
-16/231 Riem:e:abcd Riem:g:abcf F::dg F:eh:hf
-1/315,-1/105,2/21 R:a: R:a: F:b:bc F:d:dc
17/2520,-3/35,13/42 R:a: R:a: F:d:bc F:d:bc
-124/3465,-4/63,8/21 R:a: R:b: F:b:ac F:d:dc
-1/10,19/35,-2/21 R:a: R:b: F:c:ca F:d:db
4/105,-26/105,-8/21 R:a: R:b: F:d:ac F:c:bd
178/3465,-4/21,10/21 R:a: R:b: F:d:ac F:d:bc
106/1155,-116/315 R:a: Ric:a:bc F:c:bd F:e:ed
-628/3465,62/105 R:a: Ric:a:bc F:d:db F:e:ec
5/63,-94/315 R:a: Ric:a:bc F:e:bd F:d:ce
4/315,-32/315 R:a: Ric:a:bc F:e:bd F:e:cd
146/1155,-44/315 R:a: Ric:c:ab F:c:bd F:e:ed
173/1155,-296/315 R:a: Ric:c:ab F:d:bc F:e:ed
229/1155,-46/45 R:a: Ric:c:ab F:d:db F:e:ec
443/3465,4/63 R:a: Ric:c:ab F:e:bd F:d:ce
-949/3465,32/45 R:a: Ric:c:ab F:e:bd F:e:cd
-92/693,248/315 R:a: Ric:d:bc F:a:bd F:e:ec
15/77,-36/35 R:a: Ric:d:bc F:c:ba F:e:ed
-184/1155,88/105 R:a: Ric:d:bc F:c:bd F:e:ea
202/3465,-16/105 R:a: Ric:d:bc F:c:be F:a:de
346/3465,-76/105 R:a: Ric:d:bc F:c:be F:e:da
-58/1155 R:a: Ric:d:bc F:d:ba F:e:ec
-148/3465,16/315 R:a: Ric:d:bc F:d:be F:a:ce
-626/3465,272/315 R:a: Ric:d:bc F:e:bd F:a:ce
-142/3465,4/21 R:a: Ric:d:bc F:e:bd F:e:ca
-29/3465 R:a: Riem:e:abcd F:c:bf F:e:df
-8/165,-32/315 R:a: Riem:e:abcd F:d:bc F:f:fe
-254/1155,56/45 R:a: Riem:e:abcd F:e:bc F:f:fd
-593/3465,24/35 R:a: Riem:e:abcd F:f:bc F:e:df
188/3465,-16/105 R:a: Riem:e:abcd F:f:bc F:f:de
-6/385,32/315 R:a: Riem:f:bcde F:d:bc F:a:ef
-8/105 Ric:c:ab Ric:a:cd F:d:be F:f:fe
-412/3465 Ric:c:ab Ric:a:cd F:e:eb F:f:fd
-2/33 Ric:c:ab Ric:a:cd F:f:be F:e:df
178/3465 Ric:c:ab Ric:a:cd F:f:be F:f:de
8/33 Ric:c:ab Ric:a:de F:c:bd F:f:fe
-26/385 Ric:c:ab Ric:a:de F:c:bf F:e:df
-22/315 Ric:c:ab Ric:a:de F:d:bc F:f:fe
274/3465 Ric:c:ab Ric:a:de F:d:bf F:e:cf
-76/3465 Ric:c:ab Ric:a:de F:d:bf F:f:ce
116/693 Ric:c:ab Ric:a:de F:f:bc F:e:df
-142/3465 Ric:c:ab Ric:a:de F:f:bd F:e:cf
-148/3465 Ric:c:ab Ric:a:de F:f:bd F:f:ce
64/1155 Ric:c:ab Ric:b:ac F:d:de F:f:fe
47/2310 Ric:c:ab Ric:b:ac F:f:de F:f:de
-106/3465 Ric:c:ab Ric:b:ad F:d:ce F:f:fe
10/99 Ric:c:ab Ric:b:ad F:e:cd F:f:fe
326/3465 Ric:c:ab Ric:b:ad F:e:ec F:f:fd
-116/3465 Ric:c:ab Ric:b:ad F:f:ce F:e:df
46/1155 Ric:c:ab Ric:b:ad F:f:ce F:f:de
-13/198 Ric:c:ab Ric:c:ab F:d:de F:f:fe
-1/22 Ric:c:ab Ric:c:ab F:f:de F:f:de
4/693 Ric:c:ab Ric:c:ad F:d:be F:f:fe
-311/990 Ric:c:ab Ric:c:ad F:e:eb F:f:fd
76/3465 Ric:c:ab Ric:c:ad F:f:be F:e:df
-32/3465 Ric:c:ab Ric:c:ad F:f:be F:f:de
32/385 Ric:c:ab Ric:c:de F:b:ad F:f:fe
-2/495 Ric:c:ab Ric:c:de F:b:af F:e:df
46/3465 Ric:c:ab Ric:c:de F:d:af F:e:bf
-2/3465 Ric:c:ab Ric:c:de F:f:ad F:f:be
4/1155 Ric:c:ab Ric:d:ab F:d:ce F:f:fe
-37/693 Ric:c:ab Ric:d:ab F:e:ec F:f:fd
-8/693 Ric:c:ab Ric:d:ab F:f:ce F:e:df
4/1155 Ric:c:ab Ric:d:ab F:f:ce F:f:de
4/231 Ric:c:ab Ric:e:ad F:c:bd F:f:fe
-2032/3465 Ric:c:ab Ric:e:ad F:c:be F:f:fd
-104/3465 Ric:c:ab Ric:e:ad F:c:bf F:e:df
26/1155 Ric:c:ab Ric:e:ad F:d:bc F:f:fe
32/1155 Ric:c:ab Ric:e:ad F:d:bf F:e:cf
-1096/3465 Ric:c:ab Ric:e:ad F:e:bc F:f:fd
2/231 Ric:c:ab Ric:e:ad F:f:bc F:e:df
-158/3465 Ric:c:ab Ric:e:ad F:f:bc F:f:de
8/693 Ric:c:ab Ric:e:ad F:f:bd F:f:ce
16/495 Ric:c:ab Ric:e:ad F:f:be F:f:cd
86/3465 Ric:c:ab Ric:e:cd F:b:ad F:f:fe
212/3465 Ric:c:ab Ric:e:cd F:b:ae F:f:fd
-332/3465 Ric:c:ab Ric:f:de F:b:ac F:e:df
-4/315 Ric:c:ab Ric:f:de F:b:ad F:e:cf
116/3465 Ric:c:ab Ric:f:de F:b:ad F:f:ce
-46/3465 Ric:c:ab Ric:f:de F:b:af F:e:cd
82/3465 Ric:c:ab Ric:f:de F:d:ac F:e:bf
-146/3465 Ric:c:ab Ric:f:de F:d:ac F:f:be
-34/1155 Ric:c:ab Riem:c:adbe F:e:df F:g:gf
8/315 Ric:c:ab Riem:c:adbe F:f:fd F:g:ge
142/1155 Ric:c:ab Riem:e:acbd F:e:df F:g:gf
-32/385 Ric:c:ab Riem:e:acbd F:f:de F:g:gf
38/495 Ric:c:ab Riem:e:acbd F:f:fd F:g:ge
68/693 Ric:c:ab Riem:e:acbd F:g:df F:f:eg
-178/1155 Ric:c:ab Riem:e:acbd F:g:df F:g:ef
-113/693 Ric:c:ab Riem:f:acde F:b:de F:g:gf
68/165 Ric:c:ab Riem:f:acde F:f:db F:g:ge
188/1155 Ric:c:ab Riem:f:acde F:f:de F:g:gb
166/3465 Ric:c:ab Riem:f:acde F:f:dg F:b:eg
32/1155 Ric:c:ab Riem:f:acde F:f:dg F:g:eb
-10/231 Ric:c:ab Riem:f:acde F:g:de F:b:fg
-74/3465 Ric:c:ab Riem:f:acde F:g:de F:g:fb
-34/1155 Ric:c:ab Riem:f:adbe F:c:df F:g:ge
26/3465 Ric:c:ab Riem:f:adbe F:e:dc F:g:gf
8/1155 Ric:c:ab Riem:f:adbe F:e:df F:g:gc
38/3465 Ric:c:ab Riem:f:adbe F:e:dg F:c:fg
-20/693 Ric:c:ab Riem:f:adbe F:e:dg F:g:fc
6/385 Ric:c:ab Riem:f:adbe F:f:dc F:g:ge
-26/3465 Ric:c:ab Riem:f:adbe F:f:dg F:c:eg
38/3465 Ric:c:ab Riem:f:adbe F:g:df F:g:ec
-20/693 Ric:c:ab Riem:f:adce F:b:df F:g:ge
-428/3465 Ric:c:ab Riem:f:adce F:e:db F:g:gf
-118/3465 Ric:c:ab Riem:f:adce F:e:df F:g:gb
-10/693 Ric:c:ab Riem:f:adce F:e:dg F:b:fg
164/1155 Ric:c:ab Riem:f:adce F:f:db F:g:ge
2/693 Ric:c:ab Riem:f:adce F:f:dg F:b:eg
2/495 Ric:c:ab Riem:f:adce F:g:df F:g:eb
50/693 Ric:c:ab Riem:g:adef F:b:de F:c:fg
-106/3465 Ric:c:ab Riem:g:adef F:b:de F:g:fc
-136/3465 Ric:c:ab Riem:g:adef F:e:db F:c:fg
4/99 Ric:c:ab Riem:g:adef F:e:db F:g:fc
-68/3465 Ric:c:ab Riem:g:adef F:e:dc F:g:fb
4/231 Ric:c:ab Riem:g:adef F:f:de F:b:gc
2/63 Ric:c:ab Riem:g:adef F:f:de F:c:gb
-26/231 Ric:c:ab Riem:g:adef F:g:de F:b:fc
454/3465 Ric:c:ab Riem:g:adef F:g:de F:c:fb
-34/3465 Ric:c:ab Riem:g:cdef F:a:de F:b:fg
46/1155 Ric:c:ab Riem:g:cdef F:a:de F:g:fb
4/3465 Ric:c:ab Riem:g:cdef F:e:da F:g:fb
-362/3465 Ric:c:ab Riem:g:cdef F:f:de F:b:ga
4/3465 Ric:c:ab Riem:g:cdef F:g:de F:b:fa
127/13860 Riem:e:abcd Riem:e:abcd F:f:fg F:h:hg
19/2310 Riem:e:abcd Riem:e:abcd F:h:fg F:h:fg
32/3465 Riem:e:abcd Riem:e:abcf F:f:dg F:h:hg
-184/3465 Riem:e:abcd Riem:e:abcf F:g:gd F:h:hf
16/1155 Riem:e:abcd Riem:e:abcf F:h:dg F:h:fg
-68/3465 Riem:e:abcd Riem:e:afcg F:d:bf F:h:hg
4/3465 Riem:e:abcd Riem:e:afcg F:d:bh F:g:fh
-47/3465 Riem:e:abcd Riem:f:abcd F:f:eg F:h:hg
9/770 Riem:e:abcd Riem:f:abcd F:g:ge F:h:hf
-29/3465 Riem:e:abcd Riem:f:abcd F:h:eg F:g:fh
59/3465 Riem:e:abcd Riem:f:abcd F:h:eg F:h:fg
146/3465 Riem:e:abcd Riem:g:abcf F:e:df F:h:hg
-362/3465 Riem:e:abcd Riem:g:abcf F:e:dg F:h:hf
-76/3465 Riem:e:abcd Riem:g:abcf F:e:dh F:g:fh
14/99 Riem:e:abcd Riem:g:abcf F:f:de F:h:hg
8/315 Riem:e:abcd Riem:g:abcf F:f:dh F:g:eh
-146/693 Riem:e:abcd Riem:g:abcf F:g:de F:h:hf
2/165 Riem:e:abcd Riem:g:abcf F:h:de F:g:fh
2/495 Riem:e:abcd Riem:g:abcf F:h:df F:h:eg
32/3465 Riem:e:abcd Riem:g:abcf F:h:dg F:h:ef
1/6930 Riem:e:abcd Riem:h:abfg F:e:cd F:h:fg
-23/3465 Riem:e:abcd Riem:h:abfg F:f:cd F:h:eg
-4/3465 Riem:e:abcd Riem:h:afcg F:d:be F:g:fh
-32/3465 Riem:e:abcd Riem:h:afcg F:d:bf F:g:eh
8/3465 Riem:e:abcd Riem:h:afcg F:d:bf F:h:eg
4/385 Riem:e:abcd Riem:h:afcg F:d:bh F:g:ef
32/3465 Riem:e:abcd Riem:h:afcg F:f:be F:h:dg
46/1155,-8/15,8/7 R:a: R:bb: F::ac F:d:dc
-467/3465,142/105,-24/7 R:a: R:bb: F::cd F:d:ac
-2/495,8/105 R:a: Ric:cc:ab F::bd F:e:ed
46/385,-52/105 R:a: Ric:cc:ab F::de F:e:bd
58/495,-16/35 R:a: Ric:da:bc F::bd F:e:ec
268/3465,-4/21 R:a: Ric:dc:ab F::bc F:e:ed
692/3465,-24/35 R:a: Ric:dc:ab F::ce F:e:bd
68/231,-124/105 R:a: Ric:dd:bc F::ab F:e:ec
52/1155 R:a: Ric:dd:bc F::ae F:c:be
32/3465,-4/105 R:a: Ric:dd:bc F::be F:c:ae
2/495,8/105 R:a: Ric:dd:bc F::be F:e:ac
16/77,-32/35 R:a: Ric:ed:bc F::ab F:e:cd
4/105,4/105 Ric:c:ab R:ba: F::cd F:e:ed
-2/165,-4/105 Ric:c:ab R:dd: F::ac F:e:eb
398/1155,-164/105 Ric:c:ab R:dd: F::ae F:c:be
-76/693,8/15 Ric:c:ab R:dd: F::ae F:e:bc
-4/77,4/21 Ric:c:ab R:dd: F::ce F:b:ae
16/1155 Ric:c:ab Ric:ba:cd F::ef F:f:de
164/3465 Ric:c:ab Ric:ba:de F::cd F:f:fe
-104/1155 Ric:c:ab Ric:ba:de F::cf F:e:df
-208/3465 Ric:c:ab Ric:cb:ad F::de F:f:fe
16/385 Ric:c:ab Ric:dd:ab F::ce F:f:fe
-8/495 Ric:c:ab Ric:dd:ab F::ef F:f:ce
-284/3465 Ric:c:ab Ric:dd:ac F::be F:f:fe
32/385 Ric:c:ab Ric:dd:ac F::ef F:f:be
-1594/3465 Ric:c:ab Ric:ee:ad F::bc F:f:fd
-8/693 Ric:c:ab Ric:ee:ad F::bd F:f:fc
16/495 Ric:c:ab Ric:ee:ad F::bf F:d:cf
-8/3465 Ric:c:ab Ric:ee:ad F::bf F:f:cd
1384/3465 Ric:c:ab Ric:ee:ad F::cd F:f:fb
8/385 Ric:c:ab Ric:ee:ad F::cf F:d:bf
104/3465 Ric:c:ab Ric:ee:ad F::cf F:f:bd
32/3465 Ric:c:ab Ric:ee:ad F::df F:c:bf
106/3465 Ric:c:ab Ric:ee:ad F::df F:f:bc
-68/3465 Ric:c:ab Ric:ee:cd F::ad F:f:fb
-4/231 Ric:c:ab Ric:ee:cd F::af F:d:bf
-76/3465 Ric:c:ab Ric:ee:cd F::af F:f:bd
-8/1155 Ric:c:ab Ric:ee:cd F::df F:b:af
-4/77 Ric:c:ab Ric:fe:ad F::bc F:f:de
-8/385 Ric:c:ab Ric:ff:de F::ac F:e:bd
16/495 Ric:c:ab Ric:ff:de F::ad F:c:be
-16/693 Ric:c:ab Ric:ff:de F::ad F:e:bc
12/385 Ric:c:ab Ric:ff:de F::cd F:b:ae
16/693 Ric:c:ab Riem:fc:adbe F::df F:g:ge
16/693 Ric:c:ab Riem:fe:acbd F::de F:g:gf
16/385 Ric:c:ab Riem:fe:acbd F::eg F:g:df
-37/693,8/35 Riem:e:abcd R:ff: F::ab F:e:cd
8/1155 Riem:e:abcd Ric:db:ac F::ef F:g:gf
8/495 Riem:e:abcd Ric:ff:ac F::bg F:e:dg
-32/1155 Riem:e:abcd Ric:ff:ac F::bg F:g:de
8/1155 Riem:e:abcd Ric:ff:ac F::eg F:d:bg
16/693 Riem:e:abcd Ric:gg:af F::bc F:e:df
-64/3465 Riem:e:abcd Ric:gg:af F::bc F:f:de
-4/99 Riem:e:abcd Ric:gg:af F::bf F:e:cd
256/3465 Riem:e:abcd Ric:gg:af F::cf F:d:be
11/504,-3/14,1/2 R:aa: R:bb: F::cd F::cd
4/63,-2/7 R:aa: Ric:dd:bc F::be F::ce
25/693,-8/21,6/7 R:ba: R:cc: F::ad F::bd
20/231,-8/21 R:ba: Ric:ee:cd F::ac F::bd
1/252 Ric:cc:ab Ric:dd:ab F::ef F::ef
8/693 Ric:cc:ab Ric:ee:ad F::bf F::df
1/231 Ric:cc:ab Ric:ff:de F::ad F::be
10/693 Ric:dc:ab Ric:ee:ab F::cf F::df
-2/21 Ric:dc:ab Ric:ff:ae F::bc F::de
-4439/124740,85/126,-83/21,22/3 R:: R:: R:: F:a:ab F:c:cb
821/62370,-16/63,31/21,-8/3 R:: R:: R:: F:c:ab F:c:ab
-1093/10395,472/315,-82/21 R:: R:: Ric::ab F:b:ac F:d:dc
-347/2310,508/315,-11/3 R:: R:: Ric::ab F:c:ca F:d:db
2699/41580,-37/105,10/21 R:: R:: Ric::ab F:d:ac F:c:bd
1691/20790,-382/315,64/21 R:: R:: Ric::ab F:d:ac F:d:bc
-113/6930,-92/315,26/21 R:: R:: Riem::abcd F:c:ab F:e:ed
-67/3465,-4/315,-4/21 R:: R:: Riem::abcd F:c:ae F:d:be
-13/3465,13/45,-22/21 R:: R:: Riem::abcd F:e:ab F:e:cd
193/2310,-103/315 R:: Ric::ab Ric::ab F:c:cd F:e:ed
-251/6930,41/315 R:: Ric::ab Ric::ab F:e:cd F:e:cd
-59/1386,-184/315 R:: Ric::ab Ric::ac F:c:bd F:e:ed
4969/20790,-23/21 R:: Ric::ab Ric::ac F:d:db F:e:ec
-4259/20790,16/315 R:: Ric::ab Ric::ac F:e:bd F:d:ce
-83/20790,272/315 R:: Ric::ab Ric::ac F:e:bd F:e:cd
-130/231,632/315 R:: Ric::ab Ric::cd F:b:ac F:e:ed
-137/2079,-4/105 R:: Ric::ab Ric::cd F:b:ae F:d:ce
115/2079,32/315 R:: Ric::ab Ric::cd F:c:ae F:d:be
989/4158,-302/315 R:: Ric::ab Ric::cd F:e:ac F:e:bd
-338/3465,4/105 R:: Ric::ab Riem::acbd F:d:ce F:f:fe
-1201/3465,478/315 R:: Ric::ab Riem::acbd F:e:ec F:f:fd
106/495,-80/63 R:: Ric::ab Riem::acbd F:f:ce F:e:df
64/495,-8/35 R:: Ric::ab Riem::acbd F:f:ce F:f:de
-920/2079,72/35 R:: Ric::ab Riem::acde F:b:cd F:f:fe
-100/297,64/45 R:: Ric::ab Riem::acde F:d:cb F:f:fe
-764/3465,-32/63 R:: Ric::ab Riem::acde F:d:cf F:b:ef
-128/1155,24/35 R:: Ric::ab Riem::acde F:d:cf F:f:eb
764/1485,-112/45 R:: Ric::ab Riem::acde F:e:cd F:f:fb
1412/3465,-40/63 R:: Ric::ab Riem::acde F:f:cd F:b:ef
-1928/2079,1376/315 R:: Ric::ab Riem::acde F:f:cd F:f:eb
-1472/10395,152/315 R:: Ric::ab Riem::cdef F:a:cd F:b:ef
34/3465,8/315 R:: Ric::ab Riem::cdef F:e:ca F:f:db
-908/3465,88/105 R:: Ric::ab Riem::cdef F:e:cd F:b:fa
-79/13860,1/35 R:: Riem::abcd Riem::abcd F:e:ef F:g:gf
-5/1848,2/105 R:: Riem::abcd Riem::abcd F:g:ef F:g:ef
307/3465,-52/315 R:: Riem::abcd Riem::abce F:e:df F:g:gf
2924/10395,-344/315 R:: Riem::abcd Riem::abce F:f:fd F:g:ge
-383/2079,92/105 R:: Riem::abcd Riem::abce F:g:df F:f:eg
-1207/10395,104/315 R:: Riem::abcd Riem::abce F:g:df F:g:ef
-83/2079,86/315 R:: Riem::abcd Riem::abef F:e:cd F:g:gf
-394/10395,8/315 R:: Riem::abcd Riem::abef F:e:cg F:f:dg
-325/4158,17/63 R:: Riem::abcd Riem::abef F:g:cd F:g:ef
3029/20790,-26/45 R:: Riem::abcd Riem::abef F:g:ce F:g:df
808/1155,-968/315 R:: Riem::abcd Riem::aecf F:d:be F:g:gf
202/3465,-8/105 R:: Riem::abcd Riem::aecf F:d:bg F:f:eg
-694/10395,8/63 R:: Riem::abcd Riem::aecf F:e:bg F:f:dg
-41/135,88/63 R:: Riem::abcd Riem::aecf F:g:be F:g:df
-4204/10395,64/35 R:: Riem::abcd Riem::aefg F:c:be F:g:df
-2278/10395,64/63 R:: Riem::abcd Riem::aefg F:c:bf F:g:de
-2542/10395,368/315 R:: Riem::abcd Riem::aefg F:d:bc F:g:ef
4204/10395,-64/35 R:: Riem::abcd Riem::aefg F:e:bc F:g:df
26/1155 Ric::ab Ric::ab Ric::cd F:d:ce F:f:fe
7/990 Ric::ab Ric::ab Ric::cd F:e:ec F:f:fd
26/3465 Ric::ab Ric::ab Ric::cd F:f:ce F:e:df
-1/77 Ric::ab Ric::ab Ric::cd F:f:ce F:f:de
-1/63 Ric::ab Ric::ab Riem::cdef F:e:cd F:g:gf
3/385 Ric::ab Ric::ab Riem::cdef F:e:cg F:f:dg
4/315 Ric::ab Ric::ab Riem::cdef F:g:cd F:g:ef
758/31185 Ric::ab Ric::ac Ric::bc F:d:de F:f:fe
-592/31185 Ric::ab Ric::ac Ric::bc F:f:de F:f:de
-2/297 Ric::ab Ric::ac Ric::bd F:d:ce F:f:fe
299/1386 Ric::ab Ric::ac Ric::bd F:e:ec F:f:fd
-10/99 Ric::ab Ric::ac Ric::bd F:f:ce F:e:df
-68/3465 Ric::ab Ric::ac Ric::bd F:f:ce F:f:de
386/3465 Ric::ab Ric::ac Ric::de F:c:bd F:f:fe
-1058/10395 Ric::ab Ric::ac Ric::de F:d:bf F:e:cf
608/10395 Ric::ab Ric::ac Ric::de F:f:bd F:e:cf
-1534/10395 Ric::ab Ric::ac Ric::de F:f:bd F:f:ce
43/2079 Ric::ab Ric::ac Riem::defg F:b:de F:c:fg
-358/10395 Ric::ab Ric::ac Riem::defg F:f:db F:g:ec
158/3465 Ric::ab Ric::ac Riem::defg F:f:de F:c:gb
1472/10395 Ric::ab Ric::bc Riem::adef F:c:de F:g:gf
4/55 Ric::ab Ric::bc Riem::adef F:e:dc F:g:gf
152/10395 Ric::ab Ric::bc Riem::adef F:e:dg F:c:fg
2452/10395 Ric::ab Ric::bc Riem::adef F:e:dg F:g:fc
74/2079 Ric::ab Ric::bc Riem::adef F:f:de F:g:gc
-14/135 Ric::ab Ric::bc Riem::adef F:g:de F:c:fg
-562/10395 Ric::ab Ric::bc Riem::adef F:g:de F:g:fc
-82/10395 Ric::ab Ric::cb Riem::adce F:e:df F:g:gf
274/3465 Ric::ab Ric::cb Riem::adce F:f:fd F:g:ge
-346/10395 Ric::ab Ric::cb Riem::adce F:g:df F:f:eg
2/945 Ric::ab Ric::cb Riem::adce F:g:df F:g:ef
26/135 Ric::ab Ric::cd Ric::ce F:b:ad F:f:fe
338/3465 Ric::ab Ric::cd Ric::ce F:b:af F:e:df
82/693 Ric::ab Ric::cd Ric::ef F:b:ae F:d:cf
-131/2079 Ric::ab Ric::cd Ric::ef F:e:ac F:f:bd
-179/3465 Ric::ab Ric::cd Riem::acbd F:e:ef F:g:gf
241/6930 Ric::ab Ric::cd Riem::acbd F:g:ef F:g:ef
934/3465 Ric::ab Ric::cd Riem::acbe F:d:ef F:g:gf
226/3465 Ric::ab Ric::cd Riem::acbe F:f:ed F:g:gf
-1304/10395 Ric::ab Ric::cd Riem::acbe F:f:fe F:g:gd
454/1485 Ric::ab Ric::cd Riem::acbe F:g:ef F:f:dg
-2636/10395 Ric::ab Ric::cd Riem::acbe F:g:ef F:g:df
23/3465 Ric::ab Ric::cd Riem::acef F:b:ef F:g:gd
-794/10395 Ric::ab Ric::cd Riem::acef F:b:eg F:d:fg
-80/2079 Ric::ab Ric::cd Riem::acef F:d:eb F:g:gf
-4226/10395 Ric::ab Ric::cd Riem::acef F:g:eb F:d:fg
3406/10395 Ric::ab Ric::cd Riem::acef F:g:eb F:g:fd
68/3465 Ric::ab Ric::cd Riem::acef F:g:ef F:g:bd
-16/1485 Ric::ab Ric::cd Riem::aebf F:c:eg F:d:fg
-104/1155 Ric::ab Ric::cd Riem::aebf F:d:ec F:g:gf
4/231 Ric::ab Ric::cd Riem::aebf F:f:ec F:g:gd
4/495 Ric::ab Ric::cd Riem::aebf F:f:eg F:d:cg
-184/2079 Ric::ab Ric::cd Riem::aebf F:g:ec F:d:fg
8/1155 Ric::ab Ric::cd Riem::aebf F:g:ec F:g:fd
292/10395 Ric::ab Ric::cd Riem::aecf F:b:eg F:d:fg
2756/10395 Ric::ab Ric::cd Riem::aecf F:d:eb F:g:gf
-344/3465 Ric::ab Ric::cd Riem::aecf F:f:eb F:g:gd
-4/297 Ric::ab Ric::cd Riem::aecf F:f:eg F:d:bg
596/10395 Ric::ab Ric::cd Riem::aecf F:g:eb F:d:fg
8/99 Ric::ab Ric::cd Riem::aecf F:g:eb F:g:fd
976/10395 Ric::ab Ric::cd Riem::aefg F:c:ef F:b:gd
1346/10395 Ric::ab Ric::cd Riem::aefg F:c:ef F:d:gb
32/495 Ric::ab Ric::cd Riem::aefg F:f:ec F:b:gd
-412/3465 Ric::ab Ric::cd Riem::aefg F:f:ec F:d:gb
26/10395 Ric::ab Ric::cd Riem::cefg F:d:ef F:b:ga
-304/1485 Ric::ab Ric::cd Riem::cefg F:f:ed F:b:ga
58/1485 Ric::ab Ric::cd Riem::cefg F:g:ef F:b:ad
8/315 Ric::ab Riem::acbd Riem::efgh F:d:ce F:h:fg
8/693 Ric::ab Riem::acde Riem::bfgh F:d:cf F:h:eg
8/2079 Ric::ab Riem::acde Riem::bfgh F:d:cg F:h:ef
-746/10395 Ric::ab Riem::acde Riem::bfgh F:e:cd F:h:fg
2/99 Ric::ab Riem::acde Riem::bfgh F:f:cd F:h:eg
8626/10395 Ric::ab Riem::cabd Riem::cefg F:e:df F:h:hg
-58/165 Ric::ab Riem::cabd Riem::cefg F:e:dh F:h:fg
-3004/3465 Ric::ab Riem::cabd Riem::cefg F:f:de F:h:hg
622/3465 Ric::ab Riem::cabd Riem::cefg F:f:dh F:g:eh
3644/10395 Ric::ab Riem::cabd Riem::cefg F:h:de F:h:fg
92/693 Ric::ab Riem::cabd Riem::cefg F:h:df F:g:eh
106/693 Ric::ab Riem::cadb Riem::cedf F:f:eg F:h:hg
-722/3465 Ric::ab Riem::cadb Riem::cedf F:g:ge F:h:hf
146/495 Ric::ab Riem::cadb Riem::cedf F:h:eg F:g:fh
-458/3465 Ric::ab Riem::cadb Riem::cedf F:h:eg F:h:fg
-382/10395 Ric::ab Riem::cade Riem::cbdf F:f:eg F:h:hg
34/495 Ric::ab Riem::cade Riem::cbdf F:g:ge F:h:hf
-64/2079 Ric::ab Riem::cade Riem::cbdf F:h:eg F:g:fh
422/10395 Ric::ab Riem::cade Riem::cbdf F:h:eg F:h:fg
-4777/10395 Ric::ab Riem::cade Riem::cbfg F:f:de F:h:hg
-263/10395 Ric::ab Riem::cade Riem::cbfg F:f:dh F:g:eh
1516/10395 Ric::ab Riem::cade Riem::cbfg F:h:de F:h:fg
-82/2079 Ric::ab Riem::cade Riem::cbfg F:h:df F:h:eg
79/231 Ric::ab Riem::cade Riem::cfbg F:f:de F:h:hg
1382/10395 Ric::ab Riem::cade Riem::cfbg F:h:de F:g:fh
1186/1485 Ric::ab Riem::cade Riem::cfbg F:h:df F:g:eh
20/231 Ric::ab Riem::cade Riem::cfdg F:b:ef F:h:hg
-424/10395 Ric::ab Riem::cade Riem::cfdg F:f:eb F:h:hg
290/2079 Ric::ab Riem::cade Riem::cfdg F:f:eh F:b:gh
1544/10395 Ric::ab Riem::cade Riem::cfdg F:f:eh F:h:gb
1028/3465 Ric::ab Riem::cade Riem::cfdg F:h:ef F:b:gh
-3128/10395 Ric::ab Riem::cade Riem::cfdg F:h:ef F:h:gb
-163/693 Ric::ab Riem::cade Riem::cfgh F:f:de F:b:gh
116/2079 Ric::ab Riem::cade Riem::cfgh F:g:de F:h:fb
-1612/3465 Ric::ab Riem::cdae Riem::cbfg F:e:df F:h:hg
-307/3465 Ric::ab Riem::cdae Riem::cdbf F:f:eg F:h:hg
-487/2079 Ric::ab Riem::cdae Riem::cdbf F:g:ge F:h:hf
18/385 Ric::ab Riem::cdae Riem::cdbf F:h:eg F:g:fh
179/1485 Ric::ab Riem::cdae Riem::cdbf F:h:eg F:h:fg
22/945 Ric::ab Riem::cdae Riem::cdfg F:b:ef F:h:hg
-182/1485 Ric::ab Riem::cdae Riem::cdfg F:f:eb F:h:hg
-169/945 Ric::ab Riem::cdae Riem::cdfg F:f:eh F:b:gh
-254/10395 Ric::ab Riem::cdae Riem::cdfg F:f:eh F:h:gb
-59/10395 Ric::ab Riem::cdae Riem::cdfg F:h:ef F:b:gh
-1193/10395 Ric::ab Riem::cdae Riem::cdfg F:h:ef F:h:gb
-592/3465 Ric::ab Riem::cdae Riem::cfbg F:e:df F:h:hg
-16/2079 Ric::ab Riem::cdae Riem::cfbg F:e:dh F:g:fh
4/99 Ric::ab Riem::cdae Riem::cfbg F:h:df F:h:eg
754/10395 Ric::ab Riem::cdae Riem::cfgh F:e:df F:b:gh
-49/990 Ric::ab Riem::cdea Riem::cdeb F:f:fg F:h:hg
-1/420 Ric::ab Riem::cdea Riem::cdeb F:h:fg F:h:fg
-107/945 Ric::ab Riem::cdea Riem::cdef F:b:fg F:h:hg
-1/33 Ric::ab Riem::cdea Riem::cdef F:g:fb F:h:hg
193/10395 Ric::ab Riem::cdea Riem::cdef F:g:gf F:h:hb
-58/693 Ric::ab Riem::cdea Riem::cdef F:h:fg F:g:bh
145/2079 Ric::ab Riem::cdea Riem::cdef F:h:fg F:h:bg
16/1155 Ric::ab Riem::cdef Riem::agbh F:e:cg F:f:dh
-16/2079 Ric::ab Riem::cdef Riem::agbh F:g:cd F:h:ef
298/10395 Ric::ab Riem::cdef Riem::cabg F:f:de F:h:hg
-152/3465 Ric::ab Riem::cdef Riem::caeg F:f:db F:h:hg
-208/3465 Ric::ab Riem::cdef Riem::caeg F:f:dg F:h:hb
-34/231 Ric::ab Riem::cdef Riem::caeg F:f:dh F:b:gh
-248/2079 Ric::ab Riem::cdef Riem::caeg F:f:dh F:h:gb
-76/1485 Ric::ab Riem::cdef Riem::cagh F:e:dg F:b:fh
416/3465 Ric::ab Riem::cdef Riem::cagh F:e:dg F:h:fb
-8/45 Ric::ab Riem::cdef Riem::cagh F:f:de F:b:gh
-1306/3465 Ric::ab Riem::cdef Riem::cagh F:g:de F:b:fh
2/99 Ric::ab Riem::cdef Riem::cagh F:g:de F:h:fb
1223/10395 Ric::ab Riem::cdef Riem::cdag F:b:ef F:h:hg
-409/6930 Ric::ab Riem::cdef Riem::cdag F:g:ef F:h:hb
991/10395 Ric::ab Riem::cdef Riem::cdag F:h:ef F:b:gh
17/315 Ric::ab Riem::cdef Riem::cdag F:h:ef F:h:gb
331/13860 Ric::ab Riem::cdef Riem::cdef F:b:ag F:h:hg
73/6930 Ric::ab Riem::cdef Riem::cdef F:g:ga F:h:hb
59/2772 Ric::ab Riem::cdef Riem::cdef F:h:ag F:g:bh
-463/13860 Ric::ab Riem::cdef Riem::cdef F:h:ag F:h:bg
559/10395 Ric::ab Riem::cdef Riem::cdeg F:a:fh F:b:gh
76/945 Ric::ab Riem::cdef Riem::cdeg F:b:fa F:h:hg
-26/693 Ric::ab Riem::cdef Riem::cdeg F:g:fa F:h:hb
-229/3465 Ric::ab Riem::cdef Riem::cdeg F:g:fh F:b:ah
-11/945 Ric::ab Riem::cdef Riem::cdeg F:h:fa F:b:gh
194/10395 Ric::ab Riem::cdef Riem::cdeg F:h:fa F:h:gb
-131/6930 Ric::ab Riem::cdef Riem::cdgh F:a:ef F:b:gh
-134/3465 Ric::ab Riem::cdef Riem::cdgh F:a:eg F:b:fh
40/2079 Ric::ab Riem::cdef Riem::cdgh F:g:ea F:h:fb
-632/10395 Ric::ab Riem::cdef Riem::cdgh F:g:ef F:b:ha
-76/945 Ric::ab Riem::cdef Riem::cgah F:e:dg F:b:fh
368/10395 Ric::ab Riem::cdef Riem::cgah F:e:dg F:h:fb
-22/189 Ric::ab Riem::cdef Riem::cgah F:f:de F:h:gb
-82/2079 Ric::ab Riem::cdef Riem::cgah F:g:de F:b:fh
122/10395 Ric::ab Riem::cdef Riem::cgah F:g:de F:h:fb
104/2079 Ric::ab Riem::cdef Riem::cgeh F:a:dg F:b:fh
-4/1155 Ric::ab Riem::cdef Riem::cgeh F:f:da F:h:gb
20/231 Ric::ab Riem::cdef Riem::cgeh F:f:dg F:b:ha
-4/1485 Ric::ab Riem::cdef Riem::cgeh F:g:da F:h:fb
163/83160 Riem::abcd Riem::abcd Riem::efgh F:g:ef F:i:ih
-47/3465 Riem::abcd Riem::abcd Riem::efgh F:g:ei F:h:fi
-191/33264 Riem::abcd Riem::abcd Riem::efgh F:i:ef F:i:gh
-34/1155 Riem::abcd Riem::abce Riem::dfeg F:g:fh F:i:ih
-38/1155 Riem::abcd Riem::abce Riem::dfeg F:h:hf F:i:ig
-76/3465 Riem::abcd Riem::abce Riem::dfeg F:i:fh F:h:gi
34/693 Riem::abcd Riem::abce Riem::dfeg F:i:fh F:i:gh
-634/10395 Riem::abcd Riem::abce Riem::dfgh F:f:eg F:i:ih
-199/20790 Riem::abcd Riem::abce Riem::dfgh F:f:ei F:i:gh
218/10395 Riem::abcd Riem::abce Riem::dfgh F:g:ef F:i:ih
904/10395 Riem::abcd Riem::abce Riem::dfgh F:g:ei F:h:fi
-13/2079 Riem::abcd Riem::abce Riem::dfgh F:i:ef F:i:gh
-248/10395 Riem::abcd Riem::abce Riem::dfgh F:i:eg F:h:fi
-25/297 Riem::abcd Riem::abce Riem::dfgh F:i:ie F:h:fg
17/10395 Riem::abcd Riem::abce Riem::fghi F:e:df F:i:gh
-13/495 Riem::abcd Riem::abce Riem::fghi F:g:df F:i:eh
76/3465 Riem::abcd Riem::abce Riem::fghi F:h:df F:i:eg
292/10395 Riem::abcd Riem::abef Riem::cdef F:g:gh F:i:ih
-13/4158 Riem::abcd Riem::abef Riem::cdef F:i:gh F:i:gh
4/945 Riem::abcd Riem::abef Riem::cdeg F:g:fh F:i:ih
26/3465 Riem::abcd Riem::abef Riem::cdeg F:h:hf F:i:ig
466/10395 Riem::abcd Riem::abef Riem::cdeg F:i:fh F:h:gi
-514/10395 Riem::abcd Riem::abef Riem::cdeg F:i:fh F:i:gh
-29/1155 Riem::abcd Riem::abef Riem::cdgh F:g:ef F:i:ih
-58/2079 Riem::abcd Riem::abef Riem::cdgh F:g:ei F:h:fi
-244/10395 Riem::abcd Riem::abef Riem::cdgh F:i:ef F:i:gh
38/2079 Riem::abcd Riem::abef Riem::cdgh F:i:eg F:i:fh
-80/2079 Riem::abcd Riem::abef Riem::cegh F:g:df F:i:ih
-26/1155 Riem::abcd Riem::abef Riem::cegh F:g:di F:h:fi
206/3465 Riem::abcd Riem::abef Riem::cegh F:h:dg F:i:if
59/20790 Riem::abcd Riem::abef Riem::cegh F:i:df F:i:gh
68/10395 Riem::abcd Riem::abef Riem::cegh F:i:dg F:h:fi
2/105 Riem::abcd Riem::abef Riem::cegh F:i:dg F:i:fh
772/10395 Riem::abcd Riem::abef Riem::cgeh F:f:dg F:i:ih
412/10395 Riem::abcd Riem::abef Riem::cgeh F:f:di F:h:gi
-596/10395 Riem::abcd Riem::abef Riem::cgeh F:g:di F:h:fi
-1648/10395 Riem::abcd Riem::abef Riem::cgeh F:h:dg F:i:if
736/10395 Riem::abcd Riem::abef Riem::cgeh F:i:dg F:h:fi
-20/693 Riem::abcd Riem::abef Riem::cgeh F:i:dg F:i:fh
46/2079 Riem::abcd Riem::abef Riem::cghi F:e:dg F:i:fh
-124/2079 Riem::abcd Riem::abef Riem::cghi F:e:dh F:i:fg
-13/3465 Riem::abcd Riem::abef Riem::cghi F:g:de F:i:fh
164/10395 Riem::abcd Riem::abef Riem::cghi F:h:de F:i:fg
-139/4158 Riem::abcd Riem::abef Riem::eghi F:g:cd F:i:fh
-8/2079 Riem::abcd Riem::abef Riem::eghi F:h:cd F:i:fg
404/2079 Riem::abcd Riem::aecf Riem::bedf F:g:gh F:i:ih
-424/10395 Riem::abcd Riem::aecf Riem::bedf F:i:gh F:i:gh
104/3465 Riem::abcd Riem::aecf Riem::bedg F:g:fh F:i:ih
1312/10395 Riem::abcd Riem::aecf Riem::bedg F:h:hf F:i:ig
32/945 Riem::abcd Riem::aecf Riem::bedg F:i:fh F:h:gi
-232/2079 Riem::abcd Riem::aecf Riem::bedg F:i:fh F:i:gh
-19/105 Riem::abcd Riem::aecf Riem::begh F:g:df F:i:ih
2726/10395 Riem::abcd Riem::aecf Riem::begh F:h:dg F:i:if
88/945 Riem::abcd Riem::aecf Riem::begh F:i:dg F:h:fi
-8/385 Riem::abcd Riem::aecf Riem::bgdh F:f:eg F:i:ih
32/10395 Riem::abcd Riem::aecf Riem::bgdh F:g:ei F:h:fi
-4/1485 Riem::abcd Riem::aecf Riem::bgdh F:i:eg F:i:fh
-512/10395 Riem::abcd Riem::aecf Riem::bgeh F:f:dg F:i:ih
16/10395 Riem::abcd Riem::aecf Riem::bgeh F:f:di F:h:gi
32/1155 Riem::abcd Riem::aecf Riem::bgeh F:h:dg F:i:if
488/10395 Riem::abcd Riem::aecf Riem::bgeh F:i:dg F:h:fi
208/10395 Riem::abcd Riem::aecf Riem::bgeh F:i:dg F:i:fh
-8/231 Riem::abcd Riem::aecf Riem::bghi F:e:dg F:i:fh
664/10395 Riem::abcd Riem::aecf Riem::bghi F:e:dh F:i:fg
-1048/10395 Riem::abcd Riem::aecf Riem::bghi F:g:de F:i:fh
-8/495 Riem::abcd Riem::aecf Riem::bghi F:h:de F:i:fg
-37/20790 Riem::abcd Riem::aefg Riem::behi F:h:cd F:i:fg
-842/10395 Riem::abcd Riem::aefg Riem::behi F:h:cf F:g:di
-328/10395 Riem::abcd Riem::aefg Riem::bfhi F:h:cd F:g:ei
-16/693 Riem::abcd Riem::aefg Riem::bhei F:f:ch F:g:di
-148/10395 Riem::abcd Riem::aefg Riem::bhei F:h:cd F:i:fg
-20/693 Riem::abcd Riem::aefg Riem::bhei F:h:cf F:i:dg
4/1155 Riem::abcd Riem::aefg Riem::bhfi F:h:cd F:g:ei
-16/3465 Riem::abcd Riem::aefg Riem::bhfi F:h:ce F:g:di
-8/10395 Riem::abcd Riem::aefg Riem::chfi F:h:be F:i:dg
-179/1155,916/315,-15,24 R:: R:: R:a: F::ab F:c:cb
107/770,-6/7,10/7 R:: R:: Ric:c:ab F::ac F:d:db
1417/20790,-338/315,24/7 R:: R:: Ric:c:ab F::ad F:c:bd
223/1890,-194/315,-2/7 R:: R:: Ric:c:ab F::ad F:d:bc
-83/1890,2/105,2/7 R:: R:: Ric:c:ab F::cd F:b:ad
-47/1320,311/630,-9/7 R:: R:: Riem:e:abcd F::ab F:e:cd
-2077/10395,886/315,-60/7 R:: Ric::ab R:a: F::bc F:d:dc
-151/5940,-122/105,24/7 R:: Ric::ab R:a: F::cd F:d:bc
409/693,-22/5,48/7 R:: Ric::ab R:c: F::ac F:d:db
-191/495,208/105 R:: Ric::ab Ric:a:cd F::bc F:e:ed
83/10395,-4/15 R:: Ric::ab Ric:a:cd F::be F:d:ce
-703/2079,32/21 R:: Ric::ab Ric:a:cd F::ce F:d:be
267/385,-52/15 R:: Ric::ab Ric:a:cd F::ce F:e:bd
271/3465,-64/105 R:: Ric::ab Ric:b:ac F::cd F:e:ed
1247/6930,-4/45 R:: Ric::ab Ric:b:ac F::de F:e:cd
578/3465,-268/315 R:: Ric::ab Ric:c:ab F::cd F:e:ed
247/693,-488/315 R:: Ric::ab Ric:d:ac F::bc F:e:ed
-974/1155,1192/315 R:: Ric::ab Ric:d:ac F::bd F:e:ec
-821/3465,80/63 R:: Ric::ab Ric:d:ac F::be F:d:ce
-179/1155,136/315 R:: Ric::ab Ric:d:ac F::be F:e:cd
-2092/3465,944/315 R:: Ric::ab Ric:d:ac F::cd F:e:eb
-4471/6930,104/45 R:: Ric::ab Ric:d:ac F::de F:e:bc
293/3465,-256/315 R:: Ric::ab Ric:e:cd F::ac F:d:be
334/693,-536/315 R:: Ric::ab Ric:e:cd F::ac F:e:bd
43/495,-88/105 R:: Ric::ab Ric:e:cd F::ae F:d:bc
-1756/3465,184/105 R:: Ric::ab Ric:e:cd F::ce F:b:ad
-1114/3465,4/3 R:: Ric::ab Riem:e:acbd F::ce F:f:fd
491/3465,-104/105 R:: Ric::ab Riem:e:acbd F::cf F:e:df
233/231,-128/35 R:: Ric::ab Riem:e:acbd F::cf F:f:de
-739/3465,80/63 R:: Ric::ab Riem:e:acbd F::ef F:d:cf
-268/1155,68/63 R:: Ric::ab Riem:f:acde F::bc F:f:de
23/165,-16/15 R:: Ric::ab Riem:f:acde F::bd F:e:cf
-1007/1155,152/63 R:: Ric::ab Riem:f:acde F::cd F:e:bf
233/165,-176/35 R:: Ric::ab Riem:f:acde F::cd F:f:be
-167/770,172/105,-12/7 R:: Riem::abcd R:a: F::bc F:e:ed
-1459/13860,1/45,12/7 R:: Riem::abcd R:a: F::be F:e:cd
-1019/3465,28/15 R:: Riem::abcd Ric:a:ef F::bc F:f:de
2641/6930,-524/315 R:: Riem::abcd Ric:a:ef F::be F:f:cd
-302/3465,4/7 R:: Riem::abcd Ric:a:ef F::ce F:d:bf
-22/315,44/105 R:: Riem::abcd Ric:b:ac F::de F:f:fe
214/385,-184/63 R:: Riem::abcd Ric:b:ac F::ef F:f:de
4/105,-8/35 R:: Riem::abcd Ric:b:ae F::cd F:f:fe
-4/45,8/15 R:: Riem::abcd Ric:b:ae F::ce F:f:fd
-8/77,104/315 R:: Riem::abcd Ric:b:ae F::cf F:e:df
74/3465,-208/315 R:: Riem::abcd Ric:b:ae F::cf F:f:de
-2161/3465,124/45 R:: Riem::abcd Ric:b:ae F::ef F:f:cd
76/315,-152/105 R:: Riem::abcd Ric:c:ae F::be F:f:fd
-2/105,4/35 R:: Riem::abcd Ric:e:ac F::be F:f:fd
83/6930,2/63 R:: Riem::abcd Riem:e:abcd F::ef F:g:gf
12/385,-16/105 R:: Riem::abcd Riem:f:abce F::de F:g:gf
-151/693,232/315 R:: Riem::abcd Riem:f:abce F::df F:g:ge
-386/1155,368/315 R:: Riem::abcd Riem:f:abce F::dg F:g:ef
-1721/3465,628/315 R:: Riem::abcd Riem:f:abce F::ef F:g:gd
241/3465,-22/63 Ric::ab Ric::ab R:c: F::cd F:e:ed
223/3465,-26/315 Ric::ab Ric::ab R:c: F::de F:e:cd
-2/1155 Ric::ab Ric::ab Ric:e:cd F::ce F:f:fd
136/3465 Ric::ab Ric::ab Ric:e:cd F::cf F:e:df
-58/3465 Ric::ab Ric::ab Ric:e:cd F::cf F:f:de
32/495 Ric::ab Ric::ab Ric:e:cd F::ef F:d:cf
4/1155 Ric::ab Ric::ab Riem:g:cdef F::cd F:g:ef
2113/10395,-368/315 Ric::ab Ric::ac R:b: F::cd F:e:ed
-2971/20790,4/21 Ric::ab Ric::ac R:b: F::de F:e:cd
-16/3465,4/105 Ric::ab Ric::ac R:d: F::bd F:e:ec
-3862/10395,212/105 Ric::ab Ric::ac R:d: F::be F:d:ce
-86/10395,-20/21 Ric::ab Ric::ac R:d: F::be F:e:cd
-3803/20790,92/315 Ric::ab Ric::ac R:d: F::de F:c:be
-20/693 Ric::ab Ric::ac Ric:b:de F::cd F:f:fe
164/10395 Ric::ab Ric::ac Ric:b:de F::cf F:e:df
-10/189 Ric::ab Ric::ac Ric:b:de F::df F:e:cf
8/315 Ric::ab Ric::ac Ric:b:de F::df F:f:ce
-947/10395 Ric::ab Ric::ac Ric:c:bd F::de F:f:fe
1789/10395 Ric::ab Ric::ac Ric:c:bd F::ef F:f:de
368/3465 Ric::ab Ric::ac Ric:d:bc F::de F:f:fe
-104/1485 Ric::ab Ric::ac Ric:e:bd F::cd F:f:fe
-18/385 Ric::ab Ric::ac Ric:e:bd F::ce F:f:fd
-212/10395 Ric::ab Ric::ac Ric:e:bd F::cf F:e:df
-2644/10395 Ric::ab Ric::ac Ric:e:bd F::cf F:f:de
-194/2079 Ric::ab Ric::ac Ric:e:bd F::de F:f:fc
928/10395 Ric::ab Ric::ac Ric:e:bd F::df F:e:cf
-2986/10395 Ric::ab Ric::ac Ric:e:bd F::df F:f:ce
1798/10395 Ric::ab Ric::ac Ric:e:bd F::ef F:d:cf
2732/10395 Ric::ab Ric::ac Ric:e:bd F::ef F:f:cd
2294/10395 Ric::ab Ric::ac Ric:f:de F::bd F:e:cf
-554/3465 Ric::ab Ric::ac Ric:f:de F::bd F:f:ce
304/1485 Ric::ab Ric::ac Ric:f:de F::bf F:e:cd
4/63 Ric::ab Ric::ac Ric:f:de F::df F:c:be
16/495 Ric::ab Ric::ac Riem:f:bdce F::df F:g:ge
317/10395 Ric::ab Ric::ac Riem:f:bdce F::dg F:f:eg
-1403/10395 Ric::ab Ric::ac Riem:f:bdce F::dg F:g:ef
-701/10395 Ric::ab Ric::ac Riem:f:bdce F::fg F:e:dg
421/3465 Ric::ab Ric::ac Riem:g:bdef F::cd F:g:ef
-4/35 Ric::ab Ric::ac Riem:g:bdef F::ce F:f:dg
-130/2079 Ric::ab Ric::ac Riem:g:bdef F::de F:f:cg
-614/3465 Ric::ab Ric::ac Riem:g:bdef F::de F:g:cf
-218/495,544/315 Ric::ab Ric::cd R:a: F::bc F:e:ed
-394/10395,80/63 Ric::ab Ric::cd R:a: F::ce F:d:be
47/385,-80/63 Ric::ab Ric::cd R:a: F::ce F:e:bd
-148/2079 Ric::ab Ric::cd Ric:a:ce F::be F:f:fd
460/2079 Ric::ab Ric::cd Ric:a:ce F::bf F:f:de
-458/3465 Ric::ab Ric::cd Ric:a:ef F::bc F:f:de
-256/1155 Ric::ab Ric::cd Ric:a:ef F::ce F:d:bf
54/385 Ric::ab Ric::cd Ric:a:ef F::ce F:f:bd
-802/10395 Ric::ab Ric::cd Ric:b:ac F::de F:f:fe
-2176/10395 Ric::ab Ric::cd Ric:b:ac F::ef F:f:de
-6/385 Ric::ab Ric::cd Ric:b:ae F::ce F:f:fd
-194/945 Ric::ab Ric::cd Ric:b:ae F::cf F:e:df
-328/2079 Ric::ab Ric::cd Ric:b:ae F::cf F:f:de
1538/10395 Ric::ab Ric::cd Ric:b:ae F::ef F:d:cf
-4/231 Ric::ab Ric::cd Ric:c:ab F::de F:f:fe
12/35 Ric::ab Ric::cd Ric:c:ab F::ef F:f:de
634/2079 Ric::ab Ric::cd Ric:c:ae F::bd F:f:fe
194/3465 Ric::ab Ric::cd Ric:c:ae F::be F:f:fd
-1436/10395 Ric::ab Ric::cd Ric:c:ae F::bf F:e:df
-124/1155 Ric::ab Ric::cd Ric:c:ae F::bf F:f:de
-496/2079 Ric::ab Ric::cd Ric:c:ae F::ef F:f:bd
76/3465 Ric::ab Ric::cd Ric:e:ab F::ce F:f:fd
-932/3465 Ric::ab Ric::cd Ric:e:ac F::be F:f:fd
58/693 Ric::ab Ric::cd Ric:f:ae F::bc F:e:df
-34/3465 Ric::ab Ric::cd Ric:f:ae F::bc F:f:de
-68/385 Ric::ab Ric::cd Ric:f:ae F::cf F:e:bd
-722/3465 Ric::ab Ric::cd Ric:f:ce F::de F:b:af
-2672/10395 Ric::ab Ric::cd Ric:f:ce F::ef F:b:ad
-194/3465 Ric::ab Ric::cd Riem:c:aebf F::de F:g:gf
1642/10395 Ric::ab Ric::cd Riem:c:aebf F::dg F:f:eg
1718/10395 Ric::ab Ric::cd Riem:c:aebf F::eg F:f:dg
-508/10395 Ric::ab Ric::cd Riem:c:aebf F::eg F:g:df
-173/3465 Ric::ab Ric::cd Riem:e:acbd F::ef F:g:gf
-32/315 Ric::ab Ric::cd Riem:e:acbd F::fg F:g:ef
-26/3465 Ric::ab Ric::cd Riem:f:acbe F::de F:g:gf
134/1155 Ric::ab Ric::cd Riem:f:acbe F::df F:g:ge
-38/945 Ric::ab Ric::cd Riem:f:acbe F::dg F:f:eg
-46/693 Ric::ab Ric::cd Riem:f:acbe F::dg F:g:ef
-4/105 Ric::ab Ric::cd Riem:f:acbe F::ef F:g:gd
64/10395 Ric::ab Ric::cd Riem:f:acbe F::eg F:f:dg
-632/10395 Ric::ab Ric::cd Riem:f:acbe F::eg F:g:df
46/315 Ric::ab Ric::cd Riem:f:acbe F::fg F:e:dg
-62/495 Ric::ab Ric::cd Riem:f:acbe F::fg F:g:de
689/10395 Ric::ab Ric::cd Riem:g:acef F::bd F:g:ef
28/99 Ric::ab Ric::cd Riem:g:acef F::be F:f:dg
-4/693 Ric::ab Ric::cd Riem:g:acef F::be F:g:df
1/189 Ric::ab Ric::cd Riem:g:acef F::ef F:g:bd
1006/10395 Ric::ab Ric::cd Riem:g:aebf F::ce F:f:dg
-172/10395 Ric::ab Ric::cd Riem:g:aebf F::ce F:g:df
2/315 Ric::ab Ric::cd Riem:g:aebf F::cg F:f:de
118/3465 Ric::ab Ric::cd Riem:g:aebf F::eg F:d:cf
-3236/10395 Ric::ab Ric::cd Riem:g:aecf F::be F:f:dg
128/945 Ric::ab Ric::cd Riem:g:aecf F::be F:g:df
-584/10395 Ric::ab Ric::cd Riem:g:aecf F::bg F:f:de
454/10395 Ric::ab Ric::cd Riem:g:aecf F::eg F:d:bf
-10/77,16/63 Ric::ab Riem::acbd R:c: F::de F:f:fe
-14/495,16/315 Ric::ab Riem::acbd R:c: F::ef F:f:de
401/3465,-52/105 Ric::ab Riem::acbd R:e: F::ce F:f:fd
314/3465,-8/35 Ric::ab Riem::acbd R:e: F::cf F:e:df
4/35,-68/105 Ric::ab Riem::acbd R:e: F::cf F:f:de
-4/495,8/63 Ric::ab Riem::acbd R:e: F::ef F:d:cf
-116/3465 Ric::ab Riem::acbd Ric:c:ef F::de F:g:gf
8/385 Ric::ab Riem::acbd Ric:c:ef F::dg F:f:eg
-68/1155 Ric::ab Riem::acbd Ric:c:ef F::eg F:f:dg
2/9 Ric::ab Riem::acbd Ric:c:ef F::eg F:g:df
8/165 Ric::ab Riem::acbd Ric:d:ce F::ef F:g:gf
-164/3465 Ric::ab Riem::acbd Ric:e:cd F::ef F:g:gf
52/495 Ric::ab Riem::acbd Ric:f:ce F::df F:g:ge
92/1155 Ric::ab Riem::acbd Ric:f:ce F::ef F:g:gd
-16/693 Ric::ab Riem::acbd Ric:g:ef F::ce F:f:dg
-4/165 Ric::ab Riem::acbd Ric:g:ef F::ce F:g:df
28/495 Ric::ab Riem::acbd Ric:g:ef F::cg F:f:de
128/3465 Ric::ab Riem::acbd Ric:g:ef F::eg F:d:cf
-922/3465 Ric::ab Riem::acbd Riem:g:cedf F::eg F:h:hf
-89/3465,104/315 Ric::ab Riem::acde R:b: F::cd F:f:fe
-221/462,86/45 Ric::ab Riem::acde R:b: F::cf F:f:de
-2698/10395,44/45 Ric::ab Riem::acde R:c: F::bf F:f:de
-1858/3465,20/7 Ric::ab Riem::acde R:c: F::db F:f:fe
-191/693,80/63 Ric::ab Riem::acde R:c: F::de F:f:fb
929/10395,-128/105 Ric::ab Riem::acde R:c: F::df F:b:ef
3884/10395,-128/105 Ric::ab Riem::acde R:c: F::df F:f:eb
1616/10395,-64/315 Ric::ab Riem::acde R:d: F::bf F:e:cf
-391/3465,136/315 Ric::ab Riem::acde R:d: F::cb F:f:fe
-3389/10395,512/315 Ric::ab Riem::acde R:d: F::cf F:b:ef
-7583/10395,352/105 Ric::ab Riem::acde R:d: F::cf F:f:eb
-16/105,272/315 Ric::ab Riem::acde R:f: F::bf F:e:cd
359/3465,-236/315 Ric::ab Riem::acde R:f: F::cb F:f:de
598/10395,-4/105 Ric::ab Riem::acde R:f: F::cd F:b:ef
-149/2079,128/315 Ric::ab Riem::acde R:f: F::cd F:f:eb
-254/2079,10/21 Ric::ab Riem::acde R:f: F::cf F:b:de
-1124/3465,608/315 Ric::ab Riem::acde R:f: F::db F:e:cf
4/35 Ric::ab Riem::acde Ric:b:cd F::ef F:g:gf
-4/165 Ric::ab Riem::acde Ric:b:cd F::fg F:g:ef
-256/1155 Ric::ab Riem::acde Ric:b:cf F::de F:g:gf
46/495 Ric::ab Riem::acde Ric:b:cf F::df F:g:ge
556/3465 Ric::ab Riem::acde Ric:b:df F::cf F:g:ge
-152/10395 Ric::ab Riem::acde Ric:b:df F::cg F:g:ef
-48/385 Ric::ab Riem::acde Ric:b:fg F::cd F:g:ef
-409/10395 Ric::ab Riem::acde Ric:b:fg F::cf F:g:de
3698/10395 Ric::ab Riem::acde Ric:c:bf F::de F:g:gf
10372/10395 Ric::ab Riem::acde Ric:c:bf F::df F:g:ge
592/3465 Ric::ab Riem::acde Ric:c:bf F::dg F:f:eg
-92/3465 Ric::ab Riem::acde Ric:c:bf F::dg F:g:ef
365/2079 Ric::ab Riem::acde Ric:c:bf F::fg F:g:de
-1682/10395 Ric::ab Riem::acde Ric:c:db F::ef F:g:gf
2984/10395 Ric::ab Riem::acde Ric:c:db F::fg F:g:ef
20/63 Ric::ab Riem::acde Ric:c:df F::bf F:g:ge
-464/2079 Ric::ab Riem::acde Ric:c:df F::bg F:f:eg
316/3465 Ric::ab Riem::acde Ric:c:df F::bg F:g:ef
-32/165 Ric::ab Riem::acde Ric:c:df F::eb F:g:gf
2956/10395 Ric::ab Riem::acde Ric:c:df F::ef F:g:gb
-262/1485 Ric::ab Riem::acde Ric:c:df F::eg F:f:bg
-430/2079 Ric::ab Riem::acde Ric:c:df F::eg F:g:bf
-356/2079 Ric::ab Riem::acde Ric:c:df F::fg F:b:eg
254/945 Ric::ab Riem::acde Ric:c:df F::fg F:g:eb
-25/693 Ric::ab Riem::acde Ric:c:fg F::bf F:g:de
-1444/10395 Ric::ab Riem::acde Ric:c:fg F::db F:g:ef
1/297 Ric::ab Riem::acde Ric:c:fg F::de F:g:bf
524/3465 Ric::ab Riem::acde Ric:c:fg F::df F:b:eg
52/495 Ric::ab Riem::acde Ric:c:fg F::df F:g:eb
-1048/3465 Ric::ab Riem::acde Ric:d:bf F::cf F:g:ge
-604/3465 Ric::ab Riem::acde Ric:d:bf F::cg F:f:eg
124/693 Ric::ab Riem::acde Ric:d:bf F::cg F:g:ef
514/3465 Ric::ab Riem::acde Ric:d:bf F::fg F:e:cg
41/495 Ric::ab Riem::acde Ric:d:cb F::ef F:g:gf
-403/1485 Ric::ab Riem::acde Ric:d:cb F::fg F:g:ef
-496/945 Ric::ab Riem::acde Ric:d:cf F::bf F:g:ge
404/2079 Ric::ab Riem::acde Ric:d:cf F::bg F:f:eg
-4414/10395 Ric::ab Riem::acde Ric:d:cf F::bg F:g:ef
-16/1485 Ric::ab Riem::acde Ric:d:cf F::eb F:g:gf
-32/55 Ric::ab Riem::acde Ric:d:cf F::ef F:g:gb
-292/10395 Ric::ab Riem::acde Ric:d:cf F::eg F:f:bg
1766/10395 Ric::ab Riem::acde Ric:d:cf F::eg F:g:bf
-508/3465 Ric::ab Riem::acde Ric:d:cf F::fg F:g:eb
244/3465 Ric::ab Riem::acde Ric:d:fg F::bf F:e:cg
-272/3465 Ric::ab Riem::acde Ric:d:fg F::cb F:g:ef
-368/3465 Ric::ab Riem::acde Ric:d:fg F::cf F:b:eg
-272/3465 Ric::ab Riem::acde Ric:d:fg F::cf F:g:eb
-32/3465 Ric::ab Riem::acde Ric:e:cd F::bf F:g:gf
-998/3465 Ric::ab Riem::acde Ric:e:cd F::fg F:g:bf
4/1155 Ric::ab Riem::acde Ric:f:cb F::de F:g:gf
-1924/3465 Ric::ab Riem::acde Ric:f:cb F::df F:g:ge
-239/10395 Ric::ab Riem::acde Ric:f:cb F::dg F:f:eg
431/10395 Ric::ab Riem::acde Ric:f:cb F::dg F:g:ef
-4051/20790 Ric::ab Riem::acde Ric:f:cb F::fg F:g:de
-296/3465 Ric::ab Riem::acde Ric:f:cd F::bf F:g:ge
4/77 Ric::ab Riem::acde Ric:f:cd F::bg F:f:eg
-32/1485 Ric::ab Riem::acde Ric:f:cd F::bg F:g:ef
934/10395 Ric::ab Riem::acde Ric:f:cd F::eb F:g:gf
-92/495 Ric::ab Riem::acde Ric:f:cd F::ef F:g:gb
-8/1155 Ric::ab Riem::acde Ric:f:cd F::eg F:f:bg
-716/10395 Ric::ab Riem::acde Ric:f:cd F::eg F:g:bf
-268/3465 Ric::ab Riem::acde Ric:f:cd F::fg F:b:eg
-302/3465 Ric::ab Riem::acde Ric:f:cd F::fg F:g:eb
-8/99 Ric::ab Riem::acde Ric:f:db F::cf F:g:ge
212/10395 Ric::ab Riem::acde Ric:g:bf F::cd F:f:eg
316/10395 Ric::ab Riem::acde Ric:g:bf F::cd F:g:ef
-152/10395 Ric::ab Riem::acde Ric:g:bf F::cf F:g:de
172/3465 Ric::ab Riem::acde Ric:g:bf F::cg F:f:de
-188/10395 Ric::ab Riem::acde Ric:g:bf F::df F:e:cg
278/1485 Ric::ab Riem::acde Ric:g:bf F::fg F:e:cd
122/10395 Ric::ab Riem::acde Ric:g:cf F::db F:f:eg
268/2079 Ric::ab Riem::acde Ric:g:cf F::db F:g:ef
2/1485 Ric::ab Riem::acde Ric:g:cf F::de F:f:bg
-106/945 Ric::ab Riem::acde Ric:g:cf F::dg F:f:eb
-19/99 Ric::ab Riem::acde Ric:g:cf F::fg F:b:de
164/1485 Ric::ab Riem::acde Ric:g:df F::bf F:e:cg
-412/3465 Ric::ab Riem::acde Ric:g:df F::cb F:f:eg
428/3465 Ric::ab Riem::acde Ric:g:df F::cb F:g:ef
-2732/10395 Ric::ab Riem::acde Ric:g:df F::cg F:f:eb
148/10395 Ric::ab Riem::acde Ric:g:df F::fg F:e:cb
1684/10395 Ric::ab Riem::acde Riem:b:cdef F::fg F:h:hg
2/385 Ric::ab Riem::acde Riem:b:cdef F::gh F:h:fg
-92/385 Ric::ab Riem::acde Riem:b:cfdg F::ef F:h:hg
-766/1485 Ric::ab Riem::acde Riem:f:cdeb F::fg F:h:hg
2152/3465 Ric::ab Riem::acde Riem:g:cbdf F::ef F:h:hg
-4916/10395 Ric::ab Riem::acde Riem:g:cbdf F::eg F:h:hf
-2/231 Ric::ab Riem::acde Riem:g:cbdf F::eh F:g:fh
-4622/10395 Ric::ab Riem::acde Riem:g:cbdf F::eh F:h:fg
-3272/10395 Ric::ab Riem::acde Riem:g:cbdf F::fg F:h:he
-22/105 Ric::ab Riem::acde Riem:g:cbdf F::fh F:g:eh
-326/10395 Ric::ab Riem::acde Riem:g:cbdf F::fh F:h:eg
-236/315 Ric::ab Riem::acde Riem:g:cdbf F::ef F:h:hg
3986/10395 Ric::ab Riem::acde Riem:g:cdbf F::eg F:h:hf
-344/1485 Ric::ab Riem::acde Riem:g:cdbf F::eh F:g:fh
668/3465 Ric::ab Riem::acde Riem:g:cdbf F::eh F:h:fg
62/3465 Ric::ab Riem::acde Riem:g:cdbf F::fg F:h:he
-362/3465 Ric::ab Riem::acde Riem:g:cdbf F::gh F:h:ef
136/945 Ric::ab Riem::acde Riem:g:cdef F::bf F:h:hg
-12/55 Ric::ab Riem::acde Riem:g:cdef F::bg F:h:hf
356/3465 Ric::ab Riem::acde Riem:g:cdef F::bh F:h:fg
-62/297 Ric::ab Riem::acde Riem:g:cdef F::fg F:h:hb
-340/2079 Ric::ab Riem::acde Riem:g:cdef F::fh F:h:bg
-212/3465 Ric::ab Riem::acde Riem:g:cdef F::gh F:f:bh
404/3465 Ric::ab Riem::acde Riem:g:cdef F::gh F:h:bf
-328/3465 Ric::ab Riem::acde Riem:h:cbfg F::de F:h:fg
-52/385 Ric::ab Riem::acde Riem:h:cdfg F::bf F:g:eh
108/385 Ric::ab Riem::acde Riem:h:cdfg F::bf F:h:eg
-8/99 Ric::ab Riem::acde Riem:h:cdfg F::ef F:g:bh
-592/3465 Ric::ab Riem::acde Riem:h:cdfg F::ef F:h:bg
-20/297 Ric::ab Riem::acde Riem:h:cdfg F::fg F:b:eh
16/3465 Ric::ab Riem::acde Riem:h:cfbg F::de F:g:fh
-656/3465 Ric::ab Riem::acde Riem:h:cfbg F::df F:g:eh
-472/1155 Ric::ab Riem::acde Riem:h:cfbg F::df F:h:eg
-304/10395 Ric::ab Riem::acde Riem:h:cfdg F::bf F:h:eg
2384/10395 Ric::ab Riem::acde Riem:h:cfdg F::ef F:g:bh
-944/3465 Ric::ab Riem::acde Riem:h:cfdg F::ef F:h:bg
1949/20790,-8/15 Ric::ab Riem::cdef R:c: F::da F:b:ef
548/1155,-32/21 Ric::ab Riem::cdef R:c: F::de F:b:fa
-236/3465 Ric::ab Riem::cdef Ric:a:ce F::db F:g:gf
8/77 Ric::ab Riem::cdef Ric:a:ce F::dg F:g:fb
191/1155 Ric::ab Riem::cdef Ric:a:cg F::dg F:b:ef
284/693 Ric::ab Riem::cdef Ric:b:ca F::de F:g:gf
-269/3465 Ric::ab Riem::cdef Ric:b:ca F::dg F:g:ef
-1472/3465 Ric::ab Riem::cdef Ric:c:ab F::de F:g:gf
313/3465 Ric::ab Riem::cdef Ric:c:ab F::dg F:g:ef
-14/297 Ric::ab Riem::cdef Ric:c:ag F::bg F:f:de
529/10395 Ric::ab Riem::cdef Ric:c:ag F::db F:g:ef
-10/63 Ric::ab Riem::cdef Ric:c:ag F::de F:b:fg
-10/77 Ric::ab Riem::cdef Ric:c:ag F::de F:g:fb
-437/3465 Ric::ab Riem::cdef Ric:c:ag F::dg F:b:ef
-326/3465 Ric::ab Riem::cdef Ric:d:ca F::bg F:g:ef
-64/3465 Ric::ab Riem::cdef Ric:d:ca F::eb F:g:gf
-4/315 Ric::ab Riem::cdef Ric:d:ca F::ef F:g:gb
-358/3465 Ric::ab Riem::cdef Ric:d:ca F::eg F:b:fg
422/1155 Ric::ab Riem::cdef Ric:d:ca F::eg F:g:fb
-1996/3465 Ric::ab Riem::cdef Ric:d:ce F::ag F:b:fg
1856/3465 Ric::ab Riem::cdef Ric:d:ce F::ag F:g:fb
4/315 Ric::ab Riem::cdef Ric:d:ce F::fa F:g:gb
-146/1155 Ric::ab Riem::cdef Ric:d:ce F::fg F:b:ag
424/3465 Ric::ab Riem::cdef Ric:d:cg F::ag F:b:ef
164/693 Ric::ab Riem::cdef Ric:d:cg F::ea F:b:fg
-256/3465 Ric::ab Riem::cdef Ric:d:cg F::ea F:g:fb
-271/10395 Ric::ab Riem::cdef Ric:d:cg F::ef F:b:ag
-236/1155 Ric::ab Riem::cdef Ric:d:cg F::eg F:b:fa
112/495 Ric::ab Riem::cdef Ric:e:ca F::db F:g:gf
-1/3465 Ric::ab Riem::cdef Riem:a:cdef F::bg F:h:hg
40/693 Ric::ab Riem::cdef Riem:a:cdef F::gh F:h:bg
-4/385 Ric::ab Riem::cdef Riem:a:cdeg F::bg F:h:hf
-34/3465 Ric::ab Riem::cdef Riem:a:cdeg F::fb F:h:hg
58/1155 Ric::ab Riem::cdef Riem:a:cdeg F::fg F:h:hb
40/693 Ric::ab Riem::cdef Riem:a:cdeg F::fh F:h:bg
-40/693 Ric::ab Riem::cdef Riem:a:cdeg F::gh F:h:fb
-58/3465 Ric::ab Riem::cdef Riem:b:caeg F::dg F:h:hf
17/378 Ric::ab Riem::cdef Riem:b:cdag F::ef F:h:hg
134/3465 Ric::ab Riem::cdef Riem:b:cdag F::eg F:h:hf
1/35 Ric::ab Riem::cdef Riem:b:cdea F::fg F:h:hg
-16/495 Ric::ab Riem::cdef Riem:b:cgah F::de F:h:fg
4/105 Ric::ab Riem::cdef Riem:b:cgah F::dg F:h:ef
6/55 Ric::ab Riem::cdef Riem:g:caeb F::dg F:h:hf
-34/3465 Ric::ab Riem::cdef Riem:g:cdea F::bg F:h:hf
-313/3465 Ric::ab Riem::cdef Riem:g:cdea F::fg F:h:hb
-64/3465 Ric::ab Riem::cdef Riem:g:cdef F::ag F:h:hb
156/385 Ric::ab Riem::cdef Riem:h:cabg F::de F:h:fg
662/3465 Ric::ab Riem::cdef Riem:h:cabg F::dg F:h:ef
-79/27720,16/315 Riem::abcd Riem::abcd R:e: F::ef F:g:gf
221/4620,-68/315 Riem::abcd Riem::abcd R:e: F::fg F:g:ef
-41/3780 Riem::abcd Riem::abcd Ric:g:ef F::eg F:h:hf
-31/2772 Riem::abcd Riem::abcd Ric:g:ef F::eh F:g:fh
-17/2772 Riem::abcd Riem::abcd Ric:g:ef F::eh F:h:fg
-2/1155 Riem::abcd Riem::abcd Ric:g:ef F::gh F:f:eh
-263/33264 Riem::abcd Riem::abcd Riem:i:efgh F::ef F:i:gh
19/385,-44/315 Riem::abcd Riem::abce R:d: F::ef F:g:gf
163/3465,-88/315 Riem::abcd Riem::abce R:d: F::fg F:g:ef
-841/3465,332/315 Riem::abcd Riem::abce R:f: F::df F:g:ge
-647/6930,32/63 Riem::abcd Riem::abce R:f: F::dg F:f:eg
-79/330,32/35 Riem::abcd Riem::abce R:f: F::dg F:g:ef
53/3465,16/315 Riem::abcd Riem::abce R:f: F::fg F:e:dg
-4/63 Riem::abcd Riem::abce Ric:d:fg F::ef F:h:hg
-157/3465 Riem::abcd Riem::abce Ric:d:fg F::eh F:g:fh
-62/3465 Riem::abcd Riem::abce Ric:d:fg F::fh F:g:eh
-2/165 Riem::abcd Riem::abce Ric:e:df F::fg F:h:hg
79/3465 Riem::abcd Riem::abce Ric:e:df F::gh F:h:fg
-139/1386 Riem::abcd Riem::abce Ric:f:de F::fg F:h:hg
421/6930 Riem::abcd Riem::abce Ric:f:de F::gh F:h:fg
-436/10395 Riem::abcd Riem::abce Ric:g:df F::ef F:h:hg
-1/2079 Riem::abcd Riem::abce Ric:g:df F::eg F:h:hf
-34/1155 Riem::abcd Riem::abce Ric:g:df F::eh F:g:fh
-191/3465 Riem::abcd Riem::abce Ric:g:df F::eh F:h:fg
257/2079 Riem::abcd Riem::abce Ric:g:df F::fg F:h:he
-43/3465 Riem::abcd Riem::abce Ric:g:df F::fh F:g:eh
-1/385 Riem::abcd Riem::abce Ric:g:df F::fh F:h:eg
-8/693 Riem::abcd Riem::abce Ric:g:df F::gh F:f:eh
-134/2079 Riem::abcd Riem::abce Ric:g:df F::gh F:h:ef
586/10395 Riem::abcd Riem::abce Ric:h:fg F::df F:g:eh
-12/385 Riem::abcd Riem::abce Ric:h:fg F::df F:h:eg
74/10395 Riem::abcd Riem::abce Ric:h:fg F::dh F:g:ef
101/2079 Riem::abcd Riem::abce Ric:h:fg F::fh F:e:dg
118/2079 Riem::abcd Riem::abce Riem:h:dfeg F::fh F:i:ig
17/1155 Riem::abcd Riem::abce Riem:h:dfeg F::fi F:h:gi
-17/385 Riem::abcd Riem::abce Riem:h:dfeg F::fi F:i:gh
37/1155 Riem::abcd Riem::abce Riem:h:dfeg F::hi F:g:fi
1/2079 Riem::abcd Riem::abce Riem:i:dfgh F::ef F:i:gh
158/10395 Riem::abcd Riem::abce Riem:i:dfgh F::eg F:h:fi
8/10395 Riem::abcd Riem::abce Riem:i:dfgh F::fg F:h:ei
-211/3465 Riem::abcd Riem::abce Riem:i:dfgh F::fg F:i:eh
284/3465,-128/315 Riem::abcd Riem::abef R:c: F::de F:g:gf
-13/462,-16/315 Riem::abcd Riem::abef R:c: F::eg F:f:dg
-38/231,244/315 Riem::abcd Riem::abef R:c: F::eg F:g:df
-13/4158,76/315 Riem::abcd Riem::abef R:e: F::cd F:g:gf
-134/3465,4/21 Riem::abcd Riem::abef R:e: F::fg F:g:cd
-109/990,148/315 Riem::abcd Riem::abef R:g: F::cd F:g:ef
1/693,-8/105 Riem::abcd Riem::abef R:g: F::ce F:g:df
403/6930,-32/315 Riem::abcd Riem::abef R:g: F::eg F:f:cd
-236/10395 Riem::abcd Riem::abef Ric:c:eg F::dg F:h:hf
46/3465 Riem::abcd Riem::abef Ric:c:eg F::dh F:g:fh
-47/10395 Riem::abcd Riem::abef Ric:c:eg F::dh F:h:fg
5/189 Riem::abcd Riem::abef Ric:c:gh F::de F:h:fg
4/495 Riem::abcd Riem::abef Ric:c:gh F::eg F:f:dh
118/3465 Riem::abcd Riem::abef Ric:c:gh F::eg F:h:df
-208/2079 Riem::abcd Riem::abef Ric:d:ce F::fg F:h:hg
37/1155 Riem::abcd Riem::abef Ric:d:ce F::gh F:h:fg
-73/693 Riem::abcd Riem::abef Ric:d:cg F::ef F:h:hg
-1894/10395 Riem::abcd Riem::abef Ric:d:cg F::eg F:h:hf
-23/3465 Riem::abcd Riem::abef Ric:d:cg F::eh F:g:fh
-101/3465 Riem::abcd Riem::abef Ric:d:cg F::eh F:h:fg
-347/10395 Riem::abcd Riem::abef Ric:d:cg F::gh F:h:ef
-12/385 Riem::abcd Riem::abef Ric:e:cg F::df F:h:hg
146/945 Riem::abcd Riem::abef Ric:e:cg F::dg F:h:hf
-79/1155 Riem::abcd Riem::abef Ric:e:cg F::dh F:g:fh
-263/10395 Riem::abcd Riem::abef Ric:e:cg F::dh F:h:fg
52/3465 Riem::abcd Riem::abef Ric:e:cg F::gh F:f:dh
-4/99 Riem::abcd Riem::abef Ric:e:cg F::gh F:h:df
-32/2079 Riem::abcd Riem::abef Ric:e:gh F::cd F:h:fg
437/6930 Riem::abcd Riem::abef Ric:e:gh F::fg F:h:cd
1973/10395 Riem::abcd Riem::abef Ric:g:ce F::dg F:h:hf
752/10395 Riem::abcd Riem::abef Ric:g:ce F::dh F:g:fh
103/945 Riem::abcd Riem::abef Ric:g:ce F::dh F:h:fg
-53/3465 Riem::abcd Riem::abef Ric:g:ce F::gh F:f:dh
778/10395 Riem::abcd Riem::abef Ric:h:cg F::de F:g:fh
-59/495 Riem::abcd Riem::abef Ric:h:cg F::de F:h:fg
-16/2079 Riem::abcd Riem::abef Ric:h:cg F::eg F:f:dh
292/3465 Riem::abcd Riem::abef Ric:h:cg F::eg F:h:df
8/495 Riem::abcd Riem::abef Ric:h:cg F::eh F:f:dg
-622/10395 Riem::abcd Riem::abef Ric:h:cg F::eh F:g:df
58/693 Riem::abcd Riem::abef Ric:h:eg F::cd F:g:fh
2/1485 Riem::abcd Riem::abef Ric:h:eg F::cd F:h:fg
134/10395 Riem::abcd Riem::abef Ric:h:eg F::fg F:h:cd
-53/1890 Riem::abcd Riem::abef Ric:h:eg F::fh F:g:cd
67/10395 Riem::abcd Riem::abef Ric:h:eg F::gh F:f:cd
74/693 Riem::abcd Riem::abef Riem:g:cdef F::gh F:i:ih
-58/1155 Riem::abcd Riem::abef Riem:h:cdeg F::fg F:i:ih
88/945 Riem::abcd Riem::abef Riem:h:cdeg F::fh F:i:ig
-2/1155 Riem::abcd Riem::abef Riem:h:cdeg F::fi F:h:gi
-269/10395 Riem::abcd Riem::abef Riem:h:cdeg F::fi F:i:gh
-206/10395 Riem::abcd Riem::abef Riem:h:cdeg F::gh F:i:if
37/3465 Riem::abcd Riem::abef Riem:h:cdeg F::gi F:h:fi
29/1155 Riem::abcd Riem::abef Riem:h:cdeg F::gi F:i:fh
-101/3465 Riem::abcd Riem::abef Riem:h:cdeg F::hi F:g:fi
131/10395 Riem::abcd Riem::abef Riem:h:cdeg F::hi F:i:fg
-377/20790 Riem::abcd Riem::abef Riem:i:cdgh F::ef F:i:gh
-268/10395 Riem::abcd Riem::abef Riem:i:cdgh F::eg F:h:fi
40/2079 Riem::abcd Riem::abef Riem:i:cdgh F::eg F:i:fh
-683/83160 Riem::abcd Riem::abef Riem:i:cdgh F::gh F:i:ef
79/3465 Riem::abcd Riem::abef Riem:i:cegh F::df F:i:gh
2/495 Riem::abcd Riem::abef Riem:i:cegh F::dg F:h:fi
-206/10395 Riem::abcd Riem::abef Riem:i:cegh F::dg F:i:fh
13/3780 Riem::abcd Riem::abef Riem:i:cegh F::gh F:i:df
68/3465 Riem::abcd Riem::abef Riem:i:cgeh F::dg F:h:fi
8/315 Riem::abcd Riem::abef Riem:i:cgeh F::dg F:i:fh
-100/2079 Riem::abcd Riem::abef Riem:i:cgeh F::di F:h:fg
-34/2079 Riem::abcd Riem::abef Riem:i:cgeh F::gi F:f:dh
208/3465,-64/315 Riem::abcd Riem::aecf R:b: F::de F:g:gf
-137/3465,64/315 Riem::abcd Riem::aecf R:b: F::eg F:f:dg
331/1155,-104/105 Riem::abcd Riem::aecf R:b: F::eg F:g:df
-124/3465,32/105 Riem::abcd Riem::aecf R:g: F::be F:g:df
-326/693,208/105 Riem::abcd Riem::aecf R:g: F::eg F:d:bf
548/3465 Riem::abcd Riem::aecf Ric:b:eg F::dg F:h:hf
134/3465 Riem::abcd Riem::aecf Ric:b:gh F::de F:h:fg
-64/3465 Riem::abcd Riem::aecf Ric:b:gh F::eg F:f:dh
32/1155 Riem::abcd Riem::aecf Ric:b:gh F::eg F:h:df
-8/231 Riem::abcd Riem::aecf Ric:d:be F::fg F:h:hg
8/99 Riem::abcd Riem::aecf Ric:d:be F::gh F:h:fg
76/3465 Riem::abcd Riem::aecf Ric:d:bg F::eg F:h:hf
-46/3465 Riem::abcd Riem::aecf Ric:d:bg F::eh F:g:fh
8/55 Riem::abcd Riem::aecf Ric:d:bg F::eh F:h:fg
-16/1155 Riem::abcd Riem::aecf Ric:d:bg F::gh F:f:eh
8/3465 Riem::abcd Riem::aecf Ric:e:bd F::fg F:h:hg
-64/3465 Riem::abcd Riem::aecf Ric:e:bd F::gh F:h:fg
2/385 Riem::abcd Riem::aecf Ric:e:bg F::df F:h:hg
-544/2079 Riem::abcd Riem::aecf Ric:e:bg F::dg F:h:hf
-8/63 Riem::abcd Riem::aecf Ric:e:bg F::dh F:h:fg
214/3465 Riem::abcd Riem::aecf Ric:e:bg F::gh F:h:df
74/385 Riem::abcd Riem::aecf Ric:g:bd F::eg F:h:hf
-16/693 Riem::abcd Riem::aecf Ric:g:bd F::eh F:g:fh
82/385 Riem::abcd Riem::aecf Ric:g:bd F::eh F:h:fg
304/3465 Riem::abcd Riem::aecf Ric:g:bd F::gh F:f:eh
128/3465 Riem::abcd Riem::aecf Ric:g:be F::dg F:h:hf
844/3465 Riem::abcd Riem::aecf Ric:h:bg F::de F:g:fh
-614/3465 Riem::abcd Riem::aecf Ric:h:bg F::de F:h:fg
-72/385 Riem::abcd Riem::aecf Ric:h:bg F::eg F:h:df
-128/10395 Riem::abcd Riem::aecf Ric:h:eg F::fg F:d:bh
-332/3465 Riem::abcd Riem::aecf Ric:h:eg F::gh F:d:bf
-24/385 Riem::abcd Riem::aecf Riem:e:bgdh F::fg F:i:ih
16/693 Riem::abcd Riem::aecf Riem:e:bgdh F::gi F:i:fh
2444/3465 Riem::abcd Riem::aecf Riem:g:bedf F::gh F:i:ih
8/495 Riem::abcd Riem::aecf Riem:h:bedg F::fg F:i:ih
32/693 Riem::abcd Riem::aecf Riem:h:bedg F::fh F:i:ig
-34/495 Riem::abcd Riem::aecf Riem:h:bedg F::gh F:i:if
-8/231,28/45 Riem::abcd Riem::aefg R:b: F::ef F:g:cd
1454/3465,-184/105 Riem::abcd Riem::aefg R:c: F::ef F:d:bg
-1597/6930,32/63 Riem::abcd Riem::aefg R:e: F::bf F:g:cd
-211/1155,328/315 Riem::abcd Riem::aefg R:e: F::cf F:d:bg
107/693,-208/315 Riem::abcd Riem::aefg R:e: F::fg F:d:bc
457/3465,-44/105 Riem::abcd Riem::aefg R:f: F::be F:g:cd
-76/99 Riem::abcd Riem::aefg Ric:b:ce F::df F:h:hg
1931/10395 Riem::abcd Riem::aefg Ric:b:ce F::dh F:h:fg
-3013/10395 Riem::abcd Riem::aefg Ric:b:ce F::fg F:h:hd
1636/10395 Riem::abcd Riem::aefg Ric:b:ce F::fh F:g:dh
-2668/10395 Riem::abcd Riem::aefg Ric:b:ce F::fh F:h:dg
2/231 Riem::abcd Riem::aefg Ric:b:cf F::de F:h:hg
-158/10395 Riem::abcd Riem::aefg Ric:b:cf F::dh F:g:eh
-922/10395 Riem::abcd Riem::aefg Ric:b:cf F::eh F:g:dh
16/315 Riem::abcd Riem::aefg Ric:b:cf F::eh F:h:dg
19/3465 Riem::abcd Riem::aefg Ric:b:ch F::de F:h:fg
-284/3465 Riem::abcd Riem::aefg Ric:b:ch F::df F:g:eh
74/10395 Riem::abcd Riem::aefg Ric:b:ch F::ef F:g:dh
976/10395 Riem::abcd Riem::aefg Ric:b:ch F::ef F:h:dg
-416/2079 Riem::abcd Riem::aefg Ric:b:ch F::eh F:g:df
1552/10395 Riem::abcd Riem::aefg Ric:b:ch F::fh F:g:de
29/270 Riem::abcd Riem::aefg Ric:b:eh F::cd F:h:fg
-1376/10395 Riem::abcd Riem::aefg Ric:b:eh F::fh F:g:cd
22/945 Riem::abcd Riem::aefg Ric:b:fh F::cd F:g:eh
-1168/10395 Riem::abcd Riem::aefg Ric:b:fh F::ce F:g:dh
4/231 Riem::abcd Riem::aefg Ric:b:fh F::ce F:h:dg
58/1155 Riem::abcd Riem::aefg Ric:b:fh F::eh F:g:cd
436/693 Riem::abcd Riem::aefg Ric:c:be F::df F:h:hg
-2644/10395 Riem::abcd Riem::aefg Ric:c:be F::dh F:h:fg
1018/10395 Riem::abcd Riem::aefg Ric:c:be F::fg F:h:hd
-284/3465 Riem::abcd Riem::aefg Ric:c:be F::fh F:g:dh
356/2079 Riem::abcd Riem::aefg Ric:c:be F::fh F:h:dg
194/3465 Riem::abcd Riem::aefg Ric:c:bf F::de F:h:hg
314/3465 Riem::abcd Riem::aefg Ric:c:bf F::dh F:g:eh
2/385 Riem::abcd Riem::aefg Ric:c:bf F::eh F:g:dh
-34/315 Riem::abcd Riem::aefg Ric:c:bf F::eh F:h:dg
2633/10395 Riem::abcd Riem::aefg Ric:c:bh F::de F:h:fg
-844/10395 Riem::abcd Riem::aefg Ric:c:bh F::df F:g:eh
74/1485 Riem::abcd Riem::aefg Ric:c:bh F::ef F:g:dh
-1324/10395 Riem::abcd Riem::aefg Ric:c:bh F::ef F:h:dg
368/10395 Riem::abcd Riem::aefg Ric:c:bh F::eh F:g:df
-272/2079 Riem::abcd Riem::aefg Ric:c:bh F::fh F:g:de
1928/10395 Riem::abcd Riem::aefg Ric:d:bc F::ef F:h:hg
67/1155 Riem::abcd Riem::aefg Ric:d:bc F::eh F:h:fg
-332/1155 Riem::abcd Riem::aefg Ric:d:bc F::fh F:g:eh
-92/1155 Riem::abcd Riem::aefg Ric:e:bc F::df F:h:hg
89/3465 Riem::abcd Riem::aefg Ric:e:bc F::dh F:h:fg
13/315 Riem::abcd Riem::aefg Ric:e:bc F::fg F:h:hd
-304/3465 Riem::abcd Riem::aefg Ric:e:bc F::fh F:g:dh
24/385 Riem::abcd Riem::aefg Ric:e:bc F::fh F:h:dg
3/770 Riem::abcd Riem::aefg Ric:e:bh F::cd F:h:fg
268/2079 Riem::abcd Riem::aefg Ric:e:bh F::cf F:g:dh
-16/297 Riem::abcd Riem::aefg Ric:e:bh F::cf F:h:dg
139/1155 Riem::abcd Riem::aefg Ric:e:bh F::fh F:g:cd
596/10395 Riem::abcd Riem::aefg Ric:e:fh F::gh F:d:bc
-4/315 Riem::abcd Riem::aefg Ric:f:bc F::de F:h:hg
304/3465 Riem::abcd Riem::aefg Ric:f:bc F::dh F:g:eh
284/3465 Riem::abcd Riem::aefg Ric:f:bc F::eh F:g:dh
-142/495 Riem::abcd Riem::aefg Ric:f:bc F::eh F:h:dg
-2/3465 Riem::abcd Riem::aefg Ric:f:bh F::cd F:g:eh
-16/165 Riem::abcd Riem::aefg Ric:f:bh F::ce F:g:dh
-64/3465 Riem::abcd Riem::aefg Ric:f:bh F::ce F:h:dg
-548/10395 Riem::abcd Riem::aefg Ric:f:bh F::eh F:g:cd
-34/495 Riem::abcd Riem::aefg Ric:f:ch F::be F:g:dh
-16/105 Riem::abcd Riem::aefg Ric:f:ch F::eh F:d:bg
-74/10395 Riem::abcd Riem::aefg Ric:f:eh F::gh F:d:bc
454/10395 Riem::abcd Riem::aefg Ric:h:bc F::de F:h:fg
-52/2079 Riem::abcd Riem::aefg Ric:h:bc F::df F:g:eh
1016/2079 Riem::abcd Riem::aefg Ric:h:bc F::ef F:g:dh
-164/385 Riem::abcd Riem::aefg Ric:h:bc F::ef F:h:dg
-188/385 Riem::abcd Riem::aefg Ric:h:bc F::eh F:g:df
344/3465 Riem::abcd Riem::aefg Ric:h:bc F::fh F:g:de
1172/10395 Riem::abcd Riem::aefg Ric:h:be F::cd F:h:fg
-40/2079 Riem::abcd Riem::aefg Ric:h:be F::cf F:h:dg
1/945 Riem::abcd Riem::aefg Ric:h:be F::fh F:g:cd
-92/3465 Riem::abcd Riem::aefg Ric:h:bf F::cd F:g:eh
1996/3465 Riem::abcd Riem::aefg Ric:h:bf F::ce F:g:dh
-4/3465 Riem::abcd Riem::aefg Ric:h:bf F::ce F:h:dg
-46/165 Riem::abcd Riem::aefg Ric:h:bf F::eh F:g:cd
37/1155 Riem::abcd Riem::aefg Ric:h:cf F::be F:h:dg
-116/3465 Riem::abcd Riem::aefg Ric:h:cf F::eh F:d:bg
-10/231 Riem::abcd Riem::aefg Ric:h:ef F::gh F:d:bc
-104/693 Riem::abcd Riem::aefg Riem:e:bcdf F::gh F:i:ih
128/693 Riem::abcd Riem::aefg Riem:e:bcdf F::hi F:i:gh
1511/10395 Riem::abcd Riem::aefg Riem:e:bcdh F::fg F:i:ih
184/945 Riem::abcd Riem::aefg Riem:e:bcdh F::fh F:i:ig
32/231 Riem::abcd Riem::aefg Riem:e:bcdh F::fi F:i:gh
256/10395 Riem::abcd Riem::aefg Riem:e:bcdh F::hi F:i:fg
2512/10395 Riem::abcd Riem::aefg Riem:e:bfch F::dh F:i:ig
-8/315 Riem::abcd Riem::aefg Riem:e:bfch F::di F:h:gi
104/3465 Riem::abcd Riem::aefg Riem:e:bhci F::df F:i:gh
-568/10395 Riem::abcd Riem::aefg Riem:e:bhci F::dh F:i:fg
-16/693 Riem::abcd Riem::aefg Riem:e:bhci F::fg F:i:dh
-32/1155 Riem::abcd Riem::aefg Riem:e:bhci F::fh F:g:di
-16/3465 Riem::abcd Riem::aefg Riem:e:bhci F::fh F:i:dg
68/693 Riem::abcd Riem::aefg Riem:f:bcde F::gh F:i:ih
-136/1155 Riem::abcd Riem::aefg Riem:f:bcde F::hi F:i:gh
184/3465 Riem::abcd Riem::aefg Riem:f:bcdh F::eh F:i:ig
-16/1155 Riem::abcd Riem::aefg Riem:f:bcdh F::ei F:i:gh
-76/1485 Riem::abcd Riem::aefg Riem:f:bceh F::dg F:i:ih
1648/10395 Riem::abcd Riem::aefg Riem:f:bceh F::dh F:i:ig
64/3465 Riem::abcd Riem::aefg Riem:f:bceh F::di F:h:gi
-32/3465 Riem::abcd Riem::aefg Riem:f:bceh F::di F:i:gh
-2188/10395 Riem::abcd Riem::aefg Riem:f:bech F::dg F:i:ih
-1984/10395 Riem::abcd Riem::aefg Riem:f:bech F::dh F:i:ig
-64/1155 Riem::abcd Riem::aefg Riem:f:bech F::di F:h:gi
34/165 Riem::abcd Riem::aefg Riem:f:bech F::di F:i:gh
4/45 Riem::abcd Riem::aefg Riem:f:bech F::hi F:i:dg
64/3465 Riem::abcd Riem::aefg Riem:f:bhci F::de F:i:gh
64/3465 Riem::abcd Riem::aefg Riem:f:bhci F::eh F:i:dg
13/10395 Riem::abcd Riem::aefg Riem:h:bcde F::fg F:i:ih
-596/3465 Riem::abcd Riem::aefg Riem:h:bcde F::fh F:i:ig
-856/10395 Riem::abcd Riem::aefg Riem:h:bcde F::fi F:i:gh
-4/1485 Riem::abcd Riem::aefg Riem:h:bcde F::hi F:i:fg
376/3465 Riem::abcd Riem::aefg Riem:h:bcdf F::eh F:i:ig
656/10395 Riem::abcd Riem::aefg Riem:h:bcef F::dh F:i:ig
-32/231 Riem::abcd Riem::aefg Riem:h:becf F::dh F:i:ig
32/3465 Riem::abcd Riem::aefg Riem:h:becf F::di F:h:gi
-422/10395 Riem::abcd Riem::aefg Riem:h:becf F::di F:i:gh
4/105 Riem::abcd Riem::aefg Riem:h:becf F::hi F:g:di
1492/10395 Riem::abcd Riem::aefg Riem:i:bcdh F::ef F:h:gi
-4/231 Riem::abcd Riem::aefg Riem:i:bcdh F::ei F:h:fg
2192/10395 Riem::abcd Riem::aefg Riem:i:bcdh F::hi F:g:ef
16/165 Riem::abcd Riem::aefg Riem:i:bceh F::df F:h:gi
496/10395 Riem::abcd Riem::aefg Riem:i:bceh F::df F:i:gh
-46/10395 Riem::abcd Riem::aefg Riem:i:bceh F::fg F:h:di
-32/385 Riem::abcd Riem::aefg Riem:i:bceh F::fi F:h:dg
4/63 Riem::abcd Riem::aefg Riem:i:bcfh F::de F:h:gi
-256/3465 Riem::abcd Riem::aefg Riem:i:bcfh F::de F:i:gh
-376/10395 Riem::abcd Riem::aefg Riem:i:bcfh F::dh F:g:ei
94/1155 Riem::abcd Riem::aefg Riem:i:bech F::df F:h:gi
-1462/10395 Riem::abcd Riem::aefg Riem:i:bech F::df F:i:gh
-859/10395 Riem::abcd Riem::aefg Riem:i:bech F::dh F:i:fg
667/10395 Riem::abcd Riem::aefg Riem:i:bech F::di F:h:fg
16/945 Riem::abcd Riem::aefg Riem:i:bech F::fg F:h:di
47/1155 Riem::abcd Riem::aefg Riem:i:bech F::fg F:i:dh
-326/10395 Riem::abcd Riem::aefg Riem:i:bech F::fh F:g:di
-578/3465 Riem::abcd Riem::aefg Riem:i:bech F::fh F:i:dg
386/3465 Riem::abcd Riem::aefg Riem:i:bech F::fi F:h:dg
16/495 Riem::abcd Riem::aefg Riem:i:bfch F::de F:i:gh
-304/10395 Riem::abcd Riem::aefg Riem:i:bfch F::dh F:g:ei
-8/1485 Riem::abcd Riem::aefg Riem:i:bfch F::eh F:g:di
32/693 Riem::abcd Riem::aefg Riem:i:bfch F::eh F:i:dg
-32/3465 Riem::abcd Riem::efgh Ric:b:ac F::de F:h:fg
-1459/10395 Riem::abcd Riem::efgh Ric:b:ac F::ef F:h:dg
223/1485 Riem::abcd Riem::efgh Ric:b:ae F::cd F:h:fg
8/10395 Riem::abcd Riem::efgh Ric:b:ae F::cf F:h:dg
-884/10395 Riem::abcd Riem::efgh Ric:b:ae F::cg F:h:df
859/20790 Riem::abcd Riem::efgh Riem:e:abcd F::fg F:i:ih
20/693 Riem::abcd Riem::efgh Riem:e:abcd F::fi F:i:gh
284/10395 Riem::abcd Riem::efgh Riem:f:abce F::dg F:i:ih
-40/693 Riem::abcd Riem::efgh Riem:f:abce F::di F:i:gh
983/20790 Riem::abcd Riem::efgh Riem:f:abce F::gh F:i:id
-116/3465 Riem::abcd Riem::efgh Riem:g:abce F::df F:i:ih
-11/504,15/28,-17/6,5 R:: R:a: R:a: F::bc F::bc
349/13860,88/315,-50/21,4 R:: R:a: R:b: F::ac F::bc
-223/990,28/15,-4 R:: R:a: Ric:a:bc F::bd F::cd
38/693,-4/35 R:: R:a: Ric:d:bc F::bd F::ca
146/1155,-16/21 R:: Ric:c:ab Ric:a:cd F::be F::de
1072/3465,-44/35 R:: Ric:c:ab Ric:a:de F::bd F::ce
31/630,-11/21 R:: Ric:c:ab Ric:b:ac F::de F::de
-32/315,20/63 R:: Ric:c:ab Ric:b:ad F::ce F::de
-13/140,1/2 R:: Ric:c:ab Ric:c:ab F::de F::de
-10/77,76/105 R:: Ric:c:ab Ric:c:ad F::be F::de
-493/3465,62/105 R:: Ric:c:ab Ric:c:de F::ad F::be
146/3465,-8/45 R:: Ric:c:ab Ric:d:ab F::ce F::de
191/3465,-12/35 R:: Ric:c:ab Ric:e:ad F::bc F::de
1037/3465,-76/63 R:: Ric:c:ab Ric:e:ad F::bd F::ce
-1483/3465,608/315 R:: Ric:c:ab Ric:e:ad F::be F::cd
571/3465,-24/35 R:: Ric:c:ab Riem:c:adbe F::df F::ef
-397/1155,472/315 R:: Ric:c:ab Riem:e:acbd F::df F::ef
226/315,-1048/315 R:: Ric:c:ab Riem:f:acde F::de F::fb
136/385,-32/21 R:: Ric:c:ab Riem:f:adbe F::df F::ec
-40/77,212/105 R:: Ric:c:ab Riem:f:adce F::df F::eb
17/840,-3/28 R:: Riem:e:abcd Riem:e:abcd F::fg F::fg
34/693,-4/15 R:: Riem:e:abcd Riem:e:abcf F::dg F::fg
146/1155,-52/105 R:: Riem:e:abcd Riem:e:afcg F::bf F::dg
2/1155,1/45 R:: Riem:e:abcd Riem:f:abcd F::eg F::fg
368/1155,-48/35 R:: Riem:e:abcd Riem:g:abcf F::de F::fg
-8/105,8/35 R:: Riem:e:abcd Riem:g:abcf F::df F::eg
-6/77,12/35 R:: Riem:e:abcd Riem:g:abcf F::dg F::ef
17/840,1/7,-1/3 Ric::ab R:a: R:b: F::cd F::cd
17/693,104/315,-16/21 Ric::ab R:a: R:c: F::bd F::cd
-74/3465,4/7 Ric::ab R:b: Ric:a:cd F::ce F::de
-50/693,38/35,-55/21 Ric::ab R:c: R:c: F::ad F::bd
41/3465,4/35,-2/7 Ric::ab R:c: R:d: F::ac F::bd
13/99,-16/21 Ric::ab R:c: Ric:a:de F::bd F::ec
-128/3465,16/63 Ric::ab R:c: Ric:b:ad F::de F::ce
-1/126,-2/21 Ric::ab R:c: Ric:c:ab F::de F::de
-82/385,20/21 Ric::ab R:c: Ric:c:ad F::be F::de
-508/3465,24/35 Ric::ab R:c: Ric:c:de F::ad F::be
-4/495,-4/21 Ric::ab R:c: Ric:d:ab F::de F::ce
113/1155,-16/21 Ric::ab R:c: Ric:e:ad F::bc F::de
296/1155,-16/21 Ric::ab R:c: Riem:f:adbe F::df F::ec
-2/45 Ric::ab Ric:a:cd Ric:b:cd F::ef F::ef
-4/315 Ric::ab Ric:a:cd Ric:b:ce F::df F::ef
64/3465 Ric::ab Ric:a:cd Ric:b:ef F::ce F::df
-226/3465 Ric::ab Ric:a:cd Ric:c:ef F::be F::df
-496/3465 Ric::ab Ric:a:cd Ric:e:cd F::bf F::ef
82/495 Ric::ab Ric:a:cd Ric:f:ce F::be F::df
-116/1155 Ric::ab Ric:a:cd Ric:f:ce F::bf F::de
-10/77 Ric::ab Ric:b:ac Ric:c:de F::df F::ef
226/3465 Ric::ab Ric:b:ac Ric:e:cd F::df F::ef
-106/3465 Ric::ab Ric:b:cd Riem:d:aecf F::eg F::fg
32/3465 Ric::ab Ric:b:cd Riem:g:aecf F::eg F::fd
-2/105 Ric::ab Ric:c:ab Ric:c:de F::df F::ef
184/3465 Ric::ab Ric:c:ab Ric:f:de F::cd F::ef
-8/165 Ric::ab Ric:d:ac Ric:b:ef F::ce F::df
1/630 Ric::ab Ric:d:ac Ric:c:bd F::ef F::ef
148/3465 Ric::ab Ric:d:ac Ric:c:be F::df F::ef
236/3465 Ric::ab Ric:d:ac Ric:c:de F::bf F::ef
-1/45 Ric::ab Ric:d:ac Ric:d:bc F::ef F::ef
-124/3465 Ric::ab Ric:d:ac Ric:d:be F::cf F::ef
-56/495 Ric::ab Ric:d:ac Ric:d:ce F::bf F::ef
-40/693 Ric::ab Ric:d:ac Ric:d:ef F::be F::cf
20/693 Ric::ab Ric:d:ac Ric:e:bc F::df F::ef
-608/3465 Ric::ab Ric:d:ac Ric:f:be F::cd F::ef
-4/27 Ric::ab Ric:d:ac Ric:f:be F::ce F::df
712/10395 Ric::ab Ric:d:ac Ric:f:be F::cf F::de
-2/231 Ric::ab Ric:d:ac Ric:f:ce F::bf F::de
-446/3465 Ric::ab Ric:d:ac Ric:f:de F::be F::cf
-34/1155 Ric::ab Ric:d:bc Riem:f:acde F::eg F::fg
74/1155 Ric::ab Ric:d:bc Riem:g:acef F::ef F::gd
-134/1485 Ric::ab Ric:d:bc Riem:g:adef F::ef F::gc
-128/3465 Ric::ab Ric:d:bc Riem:g:aecf F::eg F::fd
-208/3465 Ric::ab Ric:d:bc Riem:g:aedf F::eg F::fc
-586/3465 Ric::ab Ric:e:cd Ric:e:cd F::af F::bf
-16/1155 Ric::ab Ric:e:cd Ric:e:cf F::ad F::bf
-2/45 Ric::ab Ric:e:cd Ric:f:cd F::ae F::bf
248/3465 Ric::ab Ric:e:cd Riem:c:aebf F::fg F::dg
-32/385 Ric::ab Ric:e:cd Riem:c:afbg F::fd F::ge
1/21 Ric::ab Ric:e:cd Riem:d:acbe F::fg F::fg
-4/165 Ric::ab Ric:e:cd Riem:d:acbf F::fg F::eg
-212/3465 Ric::ab Ric:e:cd Riem:e:acbf F::fg F::dg
-8/693 Ric::ab Ric:e:cd Riem:e:afbg F::fc F::gd
-16/693 Ric::ab Ric:e:cd Riem:f:acbd F::fg F::eg
32/231 Ric::ab Ric:e:cd Riem:f:acbe F::fg F::dg
-16/165 Ric::ab Ric:e:cd Riem:g:acbf F::fd F::ge
152/1155 Ric::ab Ric:e:cd Riem:g:acbf F::fe F::gd
24/385 Ric::ab Ric:e:cd Riem:g:acbf F::fg F::de
-8/45 Ric::ab Ric:e:cd Riem:g:acdf F::be F::fg
-724/3465 Ric::ab Ric:e:cd Riem:g:acef F::bf F::gd
424/3465 Ric::ab Ric:e:cd Riem:g:aebf F::fc F::gd
-16/165 Ric::ab Ric:e:cd Riem:g:aecf F::bd F::fg
908/3465 Ric::ab Ric:e:cd Riem:g:aecf F::bf F::gd
16/315 Ric::ab Riem:e:acbd Riem:e:cfdg F::fh F::gh
-148/3465 Ric::ab Riem:e:acbd Riem:g:cedf F::fh F::gh
-32/1155 Ric::ab Riem:e:acbd Riem:h:cefg F::df F::gh
8/1155 Ric::ab Riem:e:acbd Riem:h:cfdg F::ef F::gh
16/3465 Ric::ab Riem:e:acbd Riem:h:cfeg F::df F::gh
-24/385 Ric::ab Riem:f:acde Riem:d:bgch F::eg F::fh
-1/105 Ric::ab Riem:f:acde Riem:e:bdcf F::gh F::gh
-16/315 Ric::ab Riem:f:acde Riem:e:bdcg F::fh F::gh
2/105 Ric::ab Riem:f:acde Riem:f:bcde F::gh F::gh
32/1155 Ric::ab Riem:f:acde Riem:f:bcdg F::eh F::gh
8/315 Ric::ab Riem:f:acde Riem:f:bdcg F::eh F::gh
-4/165 Ric::ab Riem:f:acde Riem:f:bgdh F::cg F::eh
128/1155 Ric::ab Riem:f:acde Riem:f:cdeg F::bh F::gh
-16/1155 Ric::ab Riem:f:acde Riem:f:cgdh F::bg F::eh
-4/495 Ric::ab Riem:f:acde Riem:g:bcde F::fh F::gh
-32/1155 Ric::ab Riem:f:acde Riem:g:cdef F::bh F::gh
16/1155 Ric::ab Riem:f:acde Riem:h:bcdg F::ef F::gh
-68/1155 Ric::ab Riem:f:acde Riem:h:bcdg F::eg F::fh
8/231 Ric::ab Riem:f:acde Riem:h:bcdg F::eh F::fg
64/1155 Ric::ab Riem:f:acde Riem:h:bdcg F::ef F::gh
104/1155 Ric::ab Riem:f:acde Riem:h:bdcg F::eg F::fh
-16/385 Ric::ab Riem:f:acde Riem:h:bdcg F::eh F::fg
-64/1155 Ric::ab Riem:f:acde Riem:h:cdeg F::bg F::fh
-16/693 Ric::ab Riem:f:acde Riem:h:cdeg F::bh F::fg
64/1155 Ric::ab Riem:f:acde Riem:h:cdfg F::bg F::eh
32/3465 Ric::ab Riem:f:acde Riem:h:cdfg F::bh F::eg
32/1155 Ric::ab Riem:g:cdef Riem:e:acdh F::bh F::fg
4/105 Ric::ab Riem:g:cdef Riem:g:cdef F::ah F::bh
16/1155 Ric::ab Riem:g:cdef Riem:g:cdeh F::af F::bh
464/3465 Ric::ab Riem:g:cdef Riem:h:acde F::bh F::fg
-2/1155 Ric::ab Riem:g:cdef Riem:h:cdef F::ag F::bh
-31/385,44/105,-2/21 Riem::abcd R:a: R:c: F::be F::de
62/3465,8/21,-12/7 Riem::abcd R:a: R:e: F::bc F::de
736/3465,-76/63 Riem::abcd R:b: Ric:f:ae F::ce F::df
-232/693,136/105 Riem::abcd R:c: Ric:a:ef F::be F::df
628/3465,-88/105 Riem::abcd R:c: Ric:b:ae F::df F::ef
-8/63,4/7 Riem::abcd R:d: Ric:b:ac F::ef F::ef
31/990,-29/105,9/14 Riem::abcd R:e: R:e: F::ab F::cd
-148/693,272/315 Riem::abcd R:e: Ric:b:ac F::df F::ef
-28/165,16/21 Riem::abcd R:e: Ric:b:af F::cd F::fe
-1336/3465,596/315 Riem::abcd R:e: Ric:b:af F::cf F::de
-136/1155,64/105 Riem::abcd R:e: Ric:c:af F::bf F::de
74/3465,-4/35 Riem::abcd R:e: Ric:e:ac F::bf F::df
424/3465,-52/105 Riem::abcd R:e: Ric:e:af F::bc F::df
124/693,-8/15 Riem::abcd R:e: Ric:f:ac F::bf F::de
-23/1540,8/63 Riem::abcd R:e: Riem:f:abcd F::fg F::eg
4/231 Riem::abcd R:e: Riem:g:abcf F::de F::fg
158/3465 Riem::abcd Ric:a:ef Ric:b:eg F::cf F::dg
-214/3465 Riem::abcd Ric:a:ef Ric:c:ef F::bg F::dg
-32/315 Riem::abcd Ric:a:ef Ric:c:eg F::bf F::dg
4/693 Riem::abcd Ric:a:ef Ric:g:ef F::bc F::dg
-16/63 Riem::abcd Ric:b:ac Ric:d:ef F::eg F::fg
-34/385 Riem::abcd Ric:b:ac Ric:f:de F::eg F::fg
496/3465 Riem::abcd Ric:b:ac Ric:g:ef F::de F::fg
40/231 Riem::abcd Ric:b:ae Ric:c:ef F::dg F::fg
24/385 Riem::abcd Ric:b:ae Ric:c:fg F::df F::eg
-4/63 Riem::abcd Ric:b:ae Ric:d:ce F::fg F::fg
-64/693 Riem::abcd Ric:b:ae Ric:d:cf F::eg F::fg
-136/1155 Riem::abcd Ric:b:ae Ric:f:ce F::dg F::fg
4/693 Riem::abcd Ric:b:ae Ric:g:cf F::de F::fg
1004/3465 Riem::abcd Ric:b:ae Ric:g:cf F::df F::eg
8/55 Riem::abcd Ric:b:ae Ric:g:cf F::dg F::ef
-20/231 Riem::abcd Ric:b:ae Ric:g:ef F::cd F::fg
-1996/10395 Riem::abcd Ric:b:ae Ric:g:ef F::cf F::dg
64/3465 Riem::abcd Ric:c:ae Ric:g:ef F::bf F::dg
-16/231 Riem::abcd Ric:c:be Riem:h:aefg F::df F::gh
-8/77 Riem::abcd Ric:d:bc Riem:h:aefg F::ef F::gh
-76/3465 Riem::abcd Ric:e:ac Ric:e:bf F::dg F::fg
52/3465 Riem::abcd Ric:e:ac Ric:e:fg F::bf F::dg
4/231 Riem::abcd Ric:e:ac Ric:f:bd F::eg F::fg
8/105 Riem::abcd Ric:e:ac Ric:g:bf F::de F::fg
-76/10395 Riem::abcd Ric:f:ae Ric:b:eg F::cf F::dg
-8/1155 Riem::abcd Ric:f:ae Ric:f:bg F::cd F::eg
4/99 Riem::abcd Ric:f:ae Ric:f:bg F::ce F::dg
68/3465 Riem::abcd Ric:f:ae Ric:f:ce F::bg F::dg
-4/99 Riem::abcd Ric:f:ae Ric:f:cg F::be F::dg
-376/3465 Riem::abcd Ric:f:ae Ric:f:eg F::bc F::dg
32/1155 Riem::abcd Ric:f:ae Ric:g:ce F::bf F::dg
-40/693 Riem::abcd Ric:f:de Riem:g:abce F::gh F::fh
-40/693 Riem::abcd Ric:f:de Riem:h:abcg F::gh F::ef
-4/3465 Riem::abcd Ric:g:ef Ric:g:ef F::ab F::cd
2/77 Riem::abcd Ric:g:ef Riem:h:abcd F::he F::fg
-32/231 Riem::abcd Ric:g:ef Riem:h:abce F::dh F::fg
-8/231 Riem::abcd Ric:g:ef Riem:h:aecf F::bh F::dg
1/495 Riem::abcd Riem:f:abce Riem:h:defg F::gi F::hi
-8/385 Riem::abcd Riem:f:abce Riem:i:degh F::fg F::hi
-4/385 Riem::abcd Riem:g:abef Riem:i:cdeh F::fh F::gi
5/2592,-5/108,5/12,-5/3,5/2 R:: R:: R:: R:: F::ab F::ab
2027/62370,-13/21,76/21,-20/3 R:: R:: R:: Ric::ab F::ac F::bc
-419/41580,25/126,-8/7,2 R:: R:: R:: Riem::abcd F::ab F::cd
-1/216,1/18,-1/6 R:: R:: Ric::ab Ric::ab F::cd F::cd
247/4158,-382/315,76/21 R:: R:: Ric::ab Ric::ac F::bd F::cd
6301/41580,-57/35,26/7 R:: R:: Ric::ab Ric::cd F::ac F::bd
283/10395,-4/63,-8/21 R:: R:: Ric::ab Riem::acbd F::ce F::de
-2909/10395,1268/315,-72/7 R:: R:: Ric::ab Riem::acde F::cd F::eb
1/216,-1/18,1/6 R:: R:: Riem::abcd Riem::abcd F::ef F::ef
421/20790,-38/315,10/21 R:: R:: Riem::abcd Riem::abce F::df F::ef
3823/166320,-181/420,9/7 R:: R:: Riem::abcd Riem::abef F::cd F::ef
-127/41580,-3/35,1/7 R:: R:: Riem::abcd Riem::abef F::ce F::df
347/5940,-109/315,2/7 R:: R:: Riem::abcd Riem::aecf F::be F::df
-166/2079,32/105 R:: Ric::ab Ric::ab Ric::cd F::ce F::de
338/10395,-34/315 R:: Ric::ab Ric::ab Riem::cdef F::cd F::ef
-26/567,-2/189 R:: Ric::ab Ric::ac Ric::bc F::de F::de
-587/3465,68/63 R:: Ric::ab Ric::ac Ric::bd F::ce F::de
4216/10395,-568/315 R:: Ric::ab Ric::ac Ric::de F::bd F::ce
-1861/2970,436/315 R:: Ric::ab Ric::bc Riem::adef F::de F::fc
1129/4158,-52/63 R:: Ric::ab Ric::cb Riem::adce F::df F::ef
8/189,2/63 R:: Ric::ab Ric::cd Riem::acbd F::ef F::ef
1/7,16/315 R:: Ric::ab Ric::cd Riem::acbe F::ef F::df
-3923/10395,608/315 R:: Ric::ab Ric::cd Riem::acef F::eb F::fd
-499/1155,664/315 R:: Ric::ab Ric::cd Riem::acef F::ef F::bd
2791/10395,-68/105 R:: Ric::ab Ric::cd Riem::aebf F::ec F::fd
-3247/10395,88/105 R:: Ric::ab Ric::cd Riem::aecf F::eb F::fd
8879/20790,-62/45 R:: Ric::ab Riem::cabd Riem::cefg F::de F::fg
-713/10395,16/35 R:: Ric::ab Riem::cadb Riem::cedf F::eg F::fg
223/3465,-4/5 R:: Ric::ab Riem::cade Riem::cbdf F::eg F::fg
4573/20790,-43/45 R:: Ric::ab Riem::cade Riem::cbfg F::de F::fg
37/385,62/315 R:: Ric::ab Riem::cade Riem::cbfg F::df F::eg
673/2079,-536/315 R:: Ric::ab Riem::cade Riem::cfdg F::ef F::gb
-1024/10395,16/63 R:: Ric::ab Riem::cdae Riem::cdbf F::eg F::fg
-251/20790,2/7 R:: Ric::ab Riem::cdae Riem::cdfg F::ef F::gb
274/945,-20/21 R:: Ric::ab Riem::cdae Riem::cfbg F::df F::eg
79/1890,-2/9 R:: Ric::ab Riem::cdea Riem::cdeb F::fg F::fg
-38/1155,-8/105 R:: Ric::ab Riem::cdea Riem::cdef F::fg F::bg
-19963/41580,628/315 R:: Ric::ab Riem::cdef Riem::cdag F::ef F::gb
83/41580,-2/315 R:: Ric::ab Riem::cdef Riem::cdef F::ag F::bg
-3041/10395,352/315 R:: Ric::ab Riem::cdef Riem::cdeg F::fa F::gb
533/83160,-13/315 R:: Riem::abcd Riem::abcd Riem::efgh F::ef F::gh
-281/10395,8/315 R:: Riem::abcd Riem::abce Riem::dfeg F::fh F::gh
527/1485,-88/63 R:: Riem::abcd Riem::abce Riem::dfgh F::ef F::gh
-187/11340,16/189 R:: Riem::abcd Riem::abef Riem::cdef F::gh F::gh
-1/1155,4/35 R:: Riem::abcd Riem::abef Riem::cdeg F::fh F::gh
-107/4620,32/315 R:: Riem::abcd Riem::abef Riem::cdgh F::ef F::gh
74/945,-22/63 R:: Riem::abcd Riem::abef Riem::cdgh F::eg F::fh
-1381/10395,8/15 R:: Riem::abcd Riem::abef Riem::cegh F::df F::gh
-1601/10395,152/315 R:: Riem::abcd Riem::abef Riem::cegh F::dg F::fh
-94/1485,16/105 R:: Riem::abcd Riem::abef Riem::cgeh F::dg F::fh
-247/2835,88/189 R:: Riem::abcd Riem::aecf Riem::bedf F::gh F::gh
-3004/10395,128/105 R:: Riem::abcd Riem::aecf Riem::bedg F::fh F::gh
-514/3465,176/315 R:: Riem::abcd Riem::aecf Riem::begh F::df F::gh
-6008/10395,8/3 R:: Riem::abcd Riem::aecf Riem::begh F::dg F::fh
-86/189,40/21 R:: Riem::abcd Riem::aecf Riem::bgdh F::eg F::fh
7096/10395,-104/35 R:: Riem::abcd Riem::aecf Riem::bgeh F::dg F::fh
1/1080 Ric::ab Ric::ab Ric::cd Ric::cd F::ef F::ef
89/2079 Ric::ab Ric::ab Ric::cd Ric::ce F::df F::ef
-79/10395 Ric::ab Ric::ab Ric::cd Ric::ef F::ce F::df
38/945 Ric::ab Ric::ab Ric::cd Riem::cefg F::ef F::gd
-1/540 Ric::ab Ric::ab Riem::cdef Riem::cdef F::gh F::gh
-169/20790 Ric::ab Ric::ab Riem::cdef Riem::cdeg F::fh F::gh
-391/41580 Ric::ab Ric::ab Riem::cdef Riem::cdgh F::ef F::gh
13/10395 Ric::ab Ric::ab Riem::cdef Riem::cdgh F::eg F::fh
214/10395 Ric::ab Ric::ab Riem::cdef Riem::cgeh F::dg F::fh
-367/2079 Ric::ab Ric::ac Ric::bc Ric::de F::df F::ef
7/8910 Ric::ab Ric::ac Ric::bc Riem::defg F::de F::fg
-1/27 Ric::ab Ric::ac Ric::bd Ric::cd F::ef F::ef
-16/231 Ric::ab Ric::ac Ric::bd Ric::ce F::df F::ef
-2014/10395 Ric::ab Ric::ac Ric::bd Ric::ef F::ce F::df
-853/41580 Ric::ab Ric::ac Riem::defg Riem::defg F::bh F::ch
701/10395 Ric::ab Ric::ac Riem::defg Riem::defh F::gb F::hc
176/945 Ric::ab Ric::bc Ric::cd Riem::aefg F::ef F::gd
4936/10395 Ric::ab Ric::bc Riem::daef Riem::dgeh F::fg F::hc
-1066/10395 Ric::ab Ric::bc Riem::deaf Riem::degh F::fg F::hc
-74/10395 Ric::ab Ric::bc Riem::defa Riem::defg F::gh F::ch
4483/20790 Ric::ab Ric::bc Riem::defg Riem::deah F::fg F::hc
-23/495 Ric::ab Ric::cb Ric::de Riem::adcf F::fg F::eg
-1586/10395 Ric::ab Ric::cb Ric::de Riem::afcg F::fd F::ge
-37/1155 Ric::ab Ric::cb Riem::daec Riem::dfeg F::fh F::gh
712/10395 Ric::ab Ric::cb Riem::daef Riem::dceg F::fh F::gh
-89/10395 Ric::ab Ric::cb Riem::daef Riem::dcgh F::ef F::gh
-7/45 Ric::ab Ric::cb Riem::daef Riem::dcgh F::eg F::fh
-59/10395 Ric::ab Ric::cb Riem::deaf Riem::decg F::fh F::gh
-8/2079 Ric::ab Ric::cb Riem::deaf Riem::dgch F::eg F::fh
2/189 Ric::ab Ric::cb Riem::defa Riem::defc F::gh F::gh
-92/385 Ric::ab Ric::cb Riem::defg Riem::dach F::ef F::gh
662/10395 Ric::ab Ric::cd Ric::ae Ric::cf F::bd F::ef
-40/297 Ric::ab Ric::cd Ric::bd Riem::aecf F::eg F::fg
-4528/10395 Ric::ab Ric::cd Ric::be Riem::acfg F::fd F::ge
-617/10395 Ric::ab Ric::cd Ric::be Riem::acfg F::fg F::de
1028/2079 Ric::ab Ric::cd Ric::be Riem::afcg F::fd F::ge
-86/1485 Ric::ab Ric::cd Ric::cd Riem::aebf F::eg F::fg
-298/945 Ric::ab Ric::cd Ric::ce Riem::afbg F::fd F::ge
-206/10395 Ric::ab Ric::cd Ric::de Riem::acbf F::fg F::eg
83/945 Ric::ab Ric::cd Ric::ed Riem::acbe F::fg F::fg
194/945 Ric::ab Ric::cd Ric::ef Riem::acbd F::eg F::fg
368/3465 Ric::ab Ric::cd Ric::ef Riem::acbe F::dg F::fg
254/10395 Ric::ab Ric::cd Ric::ef Riem::acbg F::ge F::df
2062/10395 Ric::ab Ric::cd Ric::ef Riem::aceg F::gb F::df
-17/945 Ric::ab Ric::cd Riem::acbd Riem::efgh F::ef F::gh
2138/10395 Ric::ab Ric::cd Riem::acbe Riem::dfgh F::ef F::gh
41/2079 Ric::ab Ric::cd Riem::acef Riem::bdgh F::ef F::gh
-179/3465 Ric::ab Ric::cd Riem::acef Riem::bdgh F::eg F::fh
-304/10395 Ric::ab Ric::cd Riem::aebf Riem::cgdh F::eg F::fh
212/1485 Ric::ab Ric::cd Riem::aecf Riem::bgdh F::eg F::fh
46/10395 Ric::ab Ric::cd Riem::eabc Riem::efdg F::fh F::gh
1090/2079 Ric::ab Ric::cd Riem::eabc Riem::efgh F::fg F::hd
526/10395 Ric::ab Ric::cd Riem::eabf Riem::ecdg F::fh F::gh
65/2079 Ric::ab Ric::cd Riem::eabf Riem::ecgh F::fd F::gh
604/10395 Ric::ab Ric::cd Riem::eabf Riem::ecgh F::fg F::hd
1336/10395 Ric::ab Ric::cd Riem::eabf Riem::egch F::fg F::hd
626/3465 Ric::ab Ric::cd Riem::eacf Riem::ebdg F::fh F::gh
268/693 Ric::ab Ric::cd Riem::eacf Riem::ebgh F::fg F::hd
-146/2079 Ric::ab Ric::cd Riem::eacf Riem::edbg F::fh F::gh
1964/10395 Ric::ab Ric::cd Riem::eacf Riem::egbh F::fg F::hd
-97/1890 Ric::ab Ric::cd Riem::eafb Riem::ecfd F::gh F::gh
-80/297 Ric::ab Ric::cd Riem::eafb Riem::ecfg F::gh F::dh
1222/10395 Ric::ab Ric::cd Riem::eafb Riem::egfh F::gc F::hd
71/1890 Ric::ab Ric::cd Riem::eafc Riem::ebfd F::gh F::gh
928/10395 Ric::ab Ric::cd Riem::eafc Riem::ebfg F::gh F::dh
272/2079 Ric::ab Ric::cd Riem::eafc Riem::egfh F::gb F::hd
44/945 Ric::ab Ric::cd Riem::eafg Riem::ebch F::fg F::hd
112/1485 Ric::ab Ric::cd Riem::eafg Riem::ebfh F::gc F::hd
-7/27 Ric::ab Ric::cd Riem::eafg Riem::ecbh F::fg F::hd
-1648/10395 Ric::ab Ric::cd Riem::eafg Riem::ecfh F::gb F::hd
-1216/10395 Ric::ab Ric::cd Riem::eafg Riem::ecfh F::gh F::bd
-4478/10395 Ric::ab Ric::cd Riem::ecaf Riem::ebgh F::fg F::hd
-1432/3465 Ric::ab Ric::cd Riem::ecaf Riem::egbh F::fg F::hd
52/10395 Ric::ab Ric::cd Riem::ecfg Riem::eafh F::gb F::hd
-1/42 Ric::ab Ric::cd Riem::efac Riem::efbd F::gh F::gh
-2/10395 Ric::ab Ric::cd Riem::efac Riem::efbg F::gh F::dh
778/10395 Ric::ab Ric::cd Riem::efac Riem::efgh F::gb F::hd
457/3465 Ric::ab Ric::cd Riem::efag Riem::efbh F::gc F::hd
269/10395 Ric::ab Ric::cd Riem::efag Riem::efch F::gb F::hd
-596/10395 Ric::ab Ric::cd Riem::efag Riem::efch F::gh F::bd
-382/10395 Ric::ab Ric::cd Riem::efcg Riem::efah F::gb F::hd
823/20790 Ric::ab Ric::cd Riem::efga Riem::efgb F::ch F::dh
368/10395 Ric::ab Ric::cd Riem::efga Riem::efgc F::bh F::dh
17/3465 Ric::ab Ric::cd Riem::efga Riem::efgh F::hc F::bd
-47/945 Ric::ab Ric::cd Riem::efgh Riem::efac F::gh F::bd
-104/10395 Ric::ab Ric::cd Riem::efgh Riem::efgh F::ac F::bd
-199/10395 Ric::ab Riem::cadb Riem::cedf Riem::eghi F::fg F::hi
44/945 Ric::ab Riem::cadb Riem::cefg Riem::defh F::gi F::hi
923/10395 Ric::ab Riem::cadb Riem::cefg Riem::dehi F::fg F::hi
31/315 Ric::ab Riem::cadb Riem::cefg Riem::dehi F::fh F::gi
116/10395 Ric::ab Riem::cadb Riem::cefg Riem::dfeh F::gi F::hi
-4468/10395 Ric::ab Riem::cadb Riem::cefg Riem::dhfi F::eh F::gi
-302/2079 Ric::ab Riem::cade Riem::cbfg Riem::dfhi F::eh F::gi
1448/1485 Ric::ab Riem::cade Riem::cbfg Riem::dhfi F::eh F::gi
134/693 Ric::ab Riem::cdae Riem::cbfg Riem::dfhi F::eh F::gi
-10652/10395 Ric::ab Riem::cdae Riem::cbfg Riem::dhfi F::eh F::gi
-16/165 Ric::ab Riem::cdae Riem::cfbg Riem::dfhi F::eh F::gi
452/10395 Ric::ab Riem::cdae Riem::cfbg Riem::dhfi F::eh F::gi
-74/3465 Ric::ab Riem::cdea Riem::cbef Riem::dghi F::fg F::hi
166/1155 Ric::ab Riem::cdea Riem::cdbf Riem::eghi F::fg F::hi
23/1188 Ric::ab Riem::cdea Riem::cdeb Riem::fghi F::fg F::hi
-5/594 Ric::ab Riem::cdea Riem::cdef Riem::bghi F::fg F::hi
-43/1485 Ric::ab Riem::cdea Riem::cdfb Riem::egfh F::gi F::hi
-2/693 Ric::ab Riem::cdea Riem::cdfg Riem::ebfh F::gi F::hi
-13/945 Ric::ab Riem::cdea Riem::cdfg Riem::ebhi F::fh F::gi
-179/10395 Ric::ab Riem::cdea Riem::cdfg Riem::efbh F::gi F::hi
-919/10395 Ric::ab Riem::cdea Riem::cdfg Riem::efhi F::gb F::hi
599/10395 Ric::ab Riem::cdea Riem::cdfg Riem::efhi F::gh F::ib
578/10395 Ric::ab Riem::cdea Riem::cdfg Riem::ehfi F::gh F::ib
92/3465 Ric::ab Riem::cdea Riem::cfeb Riem::dgfh F::gi F::hi
-928/10395 Ric::ab Riem::cdea Riem::cfeg Riem::dbfh F::gi F::hi
158/2079 Ric::ab Riem::cdea Riem::cfeg Riem::dfbh F::gi F::hi
2039/10395 Ric::ab Riem::cdea Riem::cfeg Riem::dfhi F::gb F::hi
-8/297 Ric::ab Riem::cdea Riem::cfeg Riem::dfhi F::gh F::ib
52/1485 Ric::ab Riem::cdea Riem::cfeg Riem::dhbi F::fh F::gi
8/77 Ric::ab Riem::cdea Riem::cfeg Riem::dhfi F::gh F::ib
3254/10395 Ric::ab Riem::cdef Riem::cabg Riem::dehi F::fh F::gi
1108/10395 Ric::ab Riem::cdef Riem::cabg Riem::dhei F::fh F::gi
-20/189 Ric::ab Riem::cdef Riem::caeb Riem::dgfh F::gi F::hi
-16/693 Ric::ab Riem::cdef Riem::caeg Riem::dbfh F::gi F::hi
32/3465 Ric::ab Riem::cdef Riem::caeg Riem::dbhi F::fg F::hi
-494/1485 Ric::ab Riem::cdef Riem::caeg Riem::dbhi F::fh F::gi
-148/3465 Ric::ab Riem::cdef Riem::caeg Riem::dhbi F::fh F::gi
-1328/10395 Ric::ab Riem::cdef Riem::caeg Riem::dhfi F::gh F::ib
-1894/3465 Ric::ab Riem::cdef Riem::cagh Riem::dbgi F::ef F::hi
34/693 Ric::ab Riem::cdef Riem::cdag Riem::ebhi F::fg F::hi
1807/10395 Ric::ab Riem::cdef Riem::cdag Riem::ebhi F::fh F::gi
-631/20790 Ric::ab Riem::cdef Riem::cdag Riem::efbh F::gi F::hi
-13/2310 Ric::ab Riem::cdef Riem::cdag Riem::efhi F::gh F::ib
-166/1485 Ric::ab Riem::cdef Riem::cdag Riem::ehbi F::fh F::gi
124/3465 Ric::ab Riem::cdef Riem::cdea Riem::fgbh F::gi F::hi
901/10395 Ric::ab Riem::cdef Riem::cdea Riem::fghi F::gh F::ib
-16/1485 Ric::ab Riem::cdef Riem::cdef Riem::agbh F::gi F::hi
599/20790 Ric::ab Riem::cdef Riem::cdef Riem::aghi F::gh F::ib
94/10395 Ric::ab Riem::cdef Riem::cdeg Riem::ahbi F::fh F::gi
-317/3465 Ric::ab Riem::cdef Riem::cdeg Riem::fabh F::gi F::hi
1/189 Ric::ab Riem::cdef Riem::cdeg Riem::fagb F::hi F::hi
782/10395 Ric::ab Riem::cdef Riem::cdeg Riem::fagh F::hi F::bi
191/20790 Ric::ab Riem::cdef Riem::cdeg Riem::fahi F::gb F::hi
431/10395 Ric::ab Riem::cdef Riem::cdeg Riem::fahi F::gh F::ib
452/10395 Ric::ab Riem::cdef Riem::cdeg Riem::fhai F::gh F::ib
304/10395 Ric::ab Riem::cdef Riem::cdeg Riem::fhgi F::ha F::ib
-13/945 Ric::ab Riem::cdef Riem::cdga Riem::efgb F::hi F::hi
-634/10395 Ric::ab Riem::cdef Riem::cdga Riem::efgh F::hi F::bi
-67/990 Ric::ab Riem::cdef Riem::cdga Riem::gbhi F::ef F::hi
-1328/10395 Ric::ab Riem::cdef Riem::cdgh Riem::eagi F::fi F::hb
-38/10395 Ric::ab Riem::cdef Riem::cdgh Riem::efai F::gh F::ib
-1553/62370 Ric::ab Riem::cdef Riem::cdgh Riem::efgh F::ai F::bi
58/10395 Ric::ab Riem::cdef Riem::cdgh Riem::efgi F::ha F::ib
-478/10395 Ric::ab Riem::cdef Riem::cdgh Riem::egai F::fh F::ib
10/231 Ric::ab Riem::cdef Riem::cdgh Riem::egai F::fi F::hb
199/10395 Ric::ab Riem::cdef Riem::cdgh Riem::gabi F::ef F::hi
872/3465 Ric::ab Riem::cdef Riem::cgah Riem::dbgi F::ef F::hi
358/10395 Ric::ab Riem::cdef Riem::cgah Riem::dgbi F::ef F::hi
-68/945 Ric::ab Riem::cdef Riem::cgea Riem::dgfb F::hi F::hi
-752/3465 Ric::ab Riem::cdef Riem::cgea Riem::dgfh F::hi F::bi
-712/10395 Ric::ab Riem::cdef Riem::cgeh Riem::dagi F::fi F::hb
16/693 Ric::ab Riem::cdef Riem::cgeh Riem::dgai F::fh F::ib
-328/3465 Ric::ab Riem::cdef Riem::cgeh Riem::dgai F::fi F::hb
-5398/31185 Ric::ab Riem::cdef Riem::cgeh Riem::dgfh F::ai F::bi
-104/2079 Ric::ab Riem::cdef Riem::cgeh Riem::dgfi F::ha F::ib
1/1080 Riem::abcd Riem::abcd Riem::efgh Riem::efgh F::ij F::ij
229/20790 Riem::abcd Riem::abcd Riem::efgh Riem::efgi F::hj F::ij
271/33264 Riem::abcd Riem::abcd Riem::efgh Riem::efij F::gh F::ij
-43/10395 Riem::abcd Riem::abcd Riem::efgh Riem::efij F::gi F::hj
23/10395 Riem::abcd Riem::abcd Riem::efgh Riem::eigj F::fi F::hj
-17/1485 Riem::abcd Riem::abce Riem::dfeg Riem::fhgi F::hj F::ij
2/945 Riem::abcd Riem::abce Riem::dfgh Riem::efgh F::ij F::ij
-47/1155 Riem::abcd Riem::abce Riem::dfgh Riem::efgi F::hj F::ij
-73/13860 Riem::abcd Riem::abce Riem::dfgh Riem::efij F::gh F::ij
136/10395 Riem::abcd Riem::abce Riem::dfgh Riem::efij F::gi F::hj
358/10395 Riem::abcd Riem::abce Riem::dfgh Riem::egfi F::hj F::ij
-86/2079 Riem::abcd Riem::abce Riem::dfgh Riem::eigj F::fi F::hj
-136/1485 Riem::abcd Riem::abce Riem::dfgh Riem::fgij F::ei F::hj
46/693 Riem::abcd Riem::abce Riem::dfgh Riem::figj F::ei F::hj
-367/10395 Riem::abcd Riem::abce Riem::fghi Riem::dfej F::gh F::ij
-53/6930 Riem::abcd Riem::abce Riem::fghi Riem::dfgj F::ej F::hi
-449/124740 Riem::abcd Riem::abef Riem::cdef Riem::ghij F::gh F::ij
-1/1155 Riem::abcd Riem::abef Riem::cdeg Riem::fhgi F::hj F::ij
31/1890 Riem::abcd Riem::abef Riem::cdeg Riem::fhij F::gh F::ij
1/1890 Riem::abcd Riem::abef Riem::cdgh Riem::efgh F::ij F::ij
142/10395 Riem::abcd Riem::abef Riem::cdgh Riem::efgi F::hj F::ij
31/2772 Riem::abcd Riem::abef Riem::cdgh Riem::efij F::gh F::ij
82/10395 Riem::abcd Riem::abef Riem::cdgh Riem::efij F::gi F::hj
-17/13860 Riem::abcd Riem::abef Riem::cdgh Riem::egij F::fh F::ij
-68/1485 Riem::abcd Riem::abef Riem::cdgh Riem::egij F::fi F::hj
-32/3465 Riem::abcd Riem::abef Riem::cdgh Riem::eigj F::fi F::hj
1/315 Riem::abcd Riem::abef Riem::cegh Riem::dfgh F::ij F::ij
43/1485 Riem::abcd Riem::abef Riem::cegh Riem::dfgi F::hj F::ij
61/10395 Riem::abcd Riem::abef Riem::cegh Riem::dfij F::gh F::ij
-197/10395 Riem::abcd Riem::abef Riem::cegh Riem::dfij F::gi F::hj
-8/3465 Riem::abcd Riem::abef Riem::cegh Riem::dgij F::fi F::hj
-34/10395 Riem::abcd Riem::abef Riem::cegh Riem::digj F::fi F::hj
-2/315 Riem::abcd Riem::abef Riem::cgeh Riem::dgfh F::ij F::ij
-404/10395 Riem::abcd Riem::abef Riem::cgeh Riem::dgfi F::hj F::ij
73/945 Riem::abcd Riem::abef Riem::cgeh Riem::dgij F::fi F::hj
-4/2079 Riem::abcd Riem::abef Riem::cgeh Riem::difj F::gi F::hj
52/3465 Riem::abcd Riem::abef Riem::cgeh Riem::digj F::fi F::hj
59/20790 Riem::abcd Riem::abef Riem::cghi Riem::degj F::fj F::hi
71/1485 Riem::abcd Riem::abef Riem::cghi Riem::dgej F::fj F::hi
-608/10395 Riem::abcd Riem::abef Riem::cghi Riem::eghj F::df F::ij
-188/10395 Riem::abcd Riem::abef Riem::cghi Riem::ehgj F::df F::ij
-2/10395 Riem::abcd Riem::abef Riem::eghi Riem::fghj F::cd F::ij
62/10395 Riem::abcd Riem::abef Riem::eghi Riem::fhgj F::cd F::ij
169/31185 Riem::abcd Riem::aecf Riem::bedf Riem::ghij F::gh F::ij
-4/1485 Riem::abcd Riem::aecf Riem::bedg Riem::fhgi F::hj F::ij
-356/10395 Riem::abcd Riem::aecf Riem::bedg Riem::fhij F::gh F::ij
-52/3465 Riem::abcd Riem::aecf Riem::begh Riem::dfgi F::hj F::ij
283/20790 Riem::abcd Riem::aecf Riem::begh Riem::dfij F::gh F::ij
-4/315 Riem::abcd Riem::aecf Riem::begh Riem::dfij F::gi F::hj
-8/105 Riem::abcd Riem::aecf Riem::begh Riem::dgij F::fi F::hj
-82/3465 Riem::abcd Riem::aecf Riem::begh Riem::digj F::fi F::hj
2/945 Riem::abcd Riem::aecf Riem::bgdh Riem::egfh F::ij F::ij
152/10395 Riem::abcd Riem::aecf Riem::bgdh Riem::egfi F::hj F::ij
32/10395 Riem::abcd Riem::aecf Riem::bgdh Riem::egij F::fh F::ij
344/10395 Riem::abcd Riem::aecf Riem::bgdh Riem::egij F::fi F::hj
-16/2079 Riem::abcd Riem::aecf Riem::bgdh Riem::eifj F::gi F::hj
-32/1485 Riem::abcd Riem::aecf Riem::bgdh Riem::eigj F::fi F::hj
-2/945 Riem::abcd Riem::aecf Riem::bgeh Riem::dgfh F::ij F::ij
-8/3465 Riem::abcd Riem::aecf Riem::bgeh Riem::dgfi F::hj F::ij
-248/10395 Riem::abcd Riem::aecf Riem::bgeh Riem::dgij F::fi F::hj
-16/1485 Riem::abcd Riem::aecf Riem::bgeh Riem::difj F::gi F::hj
32/3465 Riem::abcd Riem::aecf Riem::bgeh Riem::digj F::fi F::hj
-4/945 Riem::abcd Riem::aecf Riem::bghi Riem::degj F::fj F::hi
-32/693 Riem::abcd Riem::aecf Riem::bghi Riem::dgej F::fj F::hi
1076/10395 Riem::abcd Riem::aecf Riem::bghi Riem::eghj F::df F::ij
64/2079 Riem::abcd Riem::aefg Riem::bcdh Riem::efgi F::hj F::ij
128/2079 Riem::abcd Riem::aefg Riem::bceh Riem::dfgi F::hj F::ij
-1108/10395 Riem::abcd Riem::aefg Riem::bchi Riem::efhj F::dg F::ij
524/10395 Riem::abcd Riem::aefg Riem::bchi Riem::ehfj F::dg F::ij
-1384/10395 Riem::abcd Riem::aefg Riem::bech Riem::dfgi F::hj F::ij
128/2079 Riem::abcd Riem::aefg Riem::befh Riem::cdij F::gi F::hj
-34/297 Riem::abcd Riem::aefg Riem::behi Riem::chfj F::dg F::ij
-64/10395 Riem::abcd Riem::aefg Riem::bfch Riem::degi F::hj F::ij
4/385 Riem::abcd Riem::aefg Riem::bfeh Riem::cdij F::gi F::hj
-4/10395 Riem::abcd Riem::aefg Riem::bfhi Riem::cehj F::dg F::ij
-148/10395 Riem::abcd Riem::aefg Riem::bhci Riem::ehfj F::dg F::ij
304/10395 Riem::abcd Riem::aefg Riem::bhei Riem::cfhj F::dg F::ij
544/10395 Riem::abcd Riem::aefg Riem::cefh Riem::bidj F::gi F::hj
-16/945 Riem::abcd Riem::aefg Riem::cfeh Riem::bidj F::gi F::hj
-74/10395 Riem::abcd Riem::efgh Riem::abci Riem::efgj F::dh F::ij
28/1485 Riem::abcd Riem::efgh Riem::abei Riem::cfgj F::dh F::ij
32/1485 Riem::abcd Riem::efgh Riem::abei Riem::cgfj F::dh F::ij
-40/2079 Riem::abcd Riem::efgh Riem::aeci Riem::bfgj F::dh F::ij
2/231 F::ab F:ddc:ca F:ffe:eb
-8/231 F:a:ab F:bc:cd F:ffe:ed
-16/231 F:c:ab F:bd:da F:ffe:ec
-8/231 F:c:ab F:eed:da F:cf:fb
-4/77 F:ca:ab F:bd:de F:ef:fc
48/385 F:ca:ab F:ec:bd F:ef:fd
-16/231 F:ca:ab F:ed:bc F:ef:fd
-1/231 F:ca:ab F:ed:db F:cf:fe
-1/105 F:ca:ab F:ed:db F:ef:fc
-64/1155 F:ca:ab F:fe:bd F:fe:cd
-1/63,2/21 R:: F::ab F:dc:ca F:de:eb
-2/231 Ric::ab F::ac F:ed:db F:ef:fc
-2/77 Ric::ab F::ac F:ed:dc F:ef:fb
8/693 Ric::ab F::cd F:ae:ec F:bf:fd
-8/231 Ric::ab F::cd F:ae:ec F:df:fb
8/231 Ric::ab F::cd F:be:ea F:df:fc
-20/693 Riem::abcd F::ab F:fe:ec F:fg:gd
8/693 Riem::abcd F::ae F:bf:fc F:dg:ge
-8/231 Riem::abcd F::ae F:bf:fc F:eg:gd
-8/693 Riem::abcd F::ae F:bf:fe F:dg:gc
-2/21,4/7 R:: F:a:ab F:c:cd F:de:eb
-10/63,20/21 R:: F:a:ab F:d:bc F:ce:ed
5/63,-10/21 R:: F:a:ab F:d:bc F:de:ec
2/21,-4/7 R:: F:a:ab F:e:cd F:ed:bc
34/1155 Ric::ab F:b:ac F:d:de F:cf:fe
-64/1155 Ric::ab F:b:ac F:d:de F:ef:fc
-16/231 Ric::ab F:b:ac F:e:cd F:df:fe
-8/693 Ric::ab F:b:ac F:e:cd F:ef:fd
158/1155 Ric::ab F:c:ca F:d:de F:bf:fe
-356/3465 Ric::ab F:c:ca F:d:de F:ef:fb
8/231 Ric::ab F:c:ca F:f:de F:fe:bd
-202/3465 Ric::ab F:c:cd F:b:ae F:df:fe
68/3465 Ric::ab F:c:cd F:e:ea F:bf:fd
-16/231 Ric::ab F:c:cd F:f:de F:eb:af
8/99 Ric::ab F:c:cd F:f:de F:fb:ae
-152/3465 Ric::ab F:d:ac F:c:be F:df:fe
8/55 Ric::ab F:d:ac F:c:be F:ef:fd
-76/315 Ric::ab F:d:ac F:e:bc F:ef:fd
8/231 Ric::ab F:d:ac F:e:cd F:ef:fb
-214/3465 Ric::ab F:d:ac F:e:eb F:cf:fd
8/693 Ric::ab F:d:ac F:e:eb F:df:fc
2/21 Ric::ab F:d:ac F:e:ec F:bf:fd
16/1155 Ric::ab F:d:ac F:e:ec F:df:fb
2/231 Ric::ab F:d:ac F:e:ed F:bf:fc
-122/3465 Ric::ab F:d:ac F:e:ed F:cf:fb
232/3465 Ric::ab F:d:ac F:e:ef F:dc:bf
-122/1155 Riem::abcd F:c:ab F:e:ef F:dg:gf
40/693 Riem::abcd F:c:ab F:e:ef F:fg:gd
-8/231 Riem::abcd F:c:ab F:f:de F:eg:gf
8/231 Riem::abcd F:c:ab F:f:de F:fg:ge
32/1155 Riem::abcd F:c:ae F:d:bf F:eg:gf
496/3465 Riem::abcd F:c:ae F:f:fb F:dg:ge
16/1155 Riem::abcd F:e:ab F:f:cd F:fg:ge
8/693 Riem::abcd F:e:ab F:f:ce F:fg:gd
314/3465 Riem::abcd F:e:ab F:f:fc F:dg:ge
-398/3465 Riem::abcd F:e:ab F:f:fc F:eg:gd
26/495 Riem::abcd F:e:ab F:f:fe F:dg:gc
8/165 Riem::abcd F:e:ea F:c:bf F:dg:gf
-248/3465 Riem::abcd F:e:ea F:c:bf F:fg:gd
89/385 Riem::abcd F:e:ea F:f:fb F:dg:gc
-496/3465 Riem::abcd F:e:ea F:f:fc F:dg:gb
-172/1155 Riem::abcd F:e:ea F:f:fg F:gd:bc
-8/105 Riem::abcd F:f:ae F:c:be F:dg:gf
-64/385 Riem::abcd F:f:ae F:c:be F:fg:gd
-32/1155 Riem::abcd F:f:ae F:c:bf F:dg:ge
8/165 Riem::abcd F:f:ae F:c:bf F:eg:gd
-16/1155 Riem::abcd F:f:ae F:c:bg F:ge:df
152/1155 Riem::abcd F:f:ae F:d:bc F:eg:gf
-272/1155 Riem::abcd F:f:ae F:d:bc F:fg:ge
488/3465 Riem::abcd F:f:ae F:e:bc F:fg:gd
40/231 Riem::abcd F:f:ae F:e:bf F:dg:gc
-1184/3465 Riem::abcd F:f:ae F:f:be F:dg:gc
-104/693,74/105 R:a: F::ab F:c:cd F:be:ed
31/1155,-8/35 R:a: F::ab F:c:cd F:de:eb
-4/45,22/105 R:a: F::ab F:d:bc F:ce:ed
8/165,-22/105 R:a: F::ab F:d:bc F:de:ec
68/3465,2/21 R:a: F::bc F:d:ab F:ce:ed
-4/1155,2/105 R:a: F::bc F:d:ab F:de:ec
79/1155,-32/105 R:a: F::bc F:d:da F:ce:eb
59/1155,-32/105 R:a: F::bc F:d:db F:ce:ea
-6/385,2/21 R:a: F::bc F:d:de F:ec:ab
-62/1155 Ric:c:ab F::ac F:d:de F:bf:fe
-68/693 Ric:c:ab F::ac F:d:de F:ef:fb
-8/231 Ric:c:ab F::ad F:c:be F:df:fe
-32/495 Ric:c:ab F::ad F:d:be F:cf:fe
16/55 Ric:c:ab F::ad F:d:be F:ef:fc
64/1155 Ric:c:ab F::ad F:e:bc F:df:fe
-184/3465 Ric:c:ab F::ad F:e:bc F:ef:fd
-716/3465 Ric:c:ab F::ad F:e:bd F:ef:fc
-8/105 Ric:c:ab F::ad F:e:cd F:ef:fb
-8/1155 Ric:c:ab F::ad F:e:eb F:cf:fd
116/3465 Ric:c:ab F::ad F:e:eb F:df:fc
2/165 Ric:c:ab F::ad F:e:ec F:df:fb
46/315 Ric:c:ab F::ad F:e:ed F:bf:fc
104/3465 Ric:c:ab F::ad F:e:ed F:cf:fb
-32/3465 Ric:c:ab F::ad F:e:ef F:dc:bf
716/3465 Ric:c:ab F::ad F:e:ef F:fc:bd
32/1155 Ric:c:ab F::ad F:e:ef F:fd:bc
-8/495 Ric:c:ab F::cd F:b:ae F:df:fe
12/385 Ric:c:ab F::cd F:e:ea F:bf:fd
-292/3465 Ric:c:ab F::cd F:e:ea F:df:fb
-172/3465 Ric:c:ab F::cd F:e:ed F:bf:fa
-8/495 Ric:c:ab F::cd F:e:ef F:db:af
172/3465 Ric:c:ab F::cd F:e:ef F:fb:ad
-32/693 Ric:c:ab F::de F:b:ac F:ef:fd
16/385 Ric:c:ab F::de F:b:ad F:cf:fe
-244/3465 Ric:c:ab F::de F:b:ad F:ef:fc
-32/385 Ric:c:ab F::de F:c:ad F:ef:fb
604/3465 Ric:c:ab F::de F:d:ac F:ef:fb
-8/385 Ric:c:ab F::de F:d:af F:fe:bc
292/3465 Ric:c:ab F::de F:e:ad F:bf:fc
24/385 Ric:c:ab F::de F:e:ad F:cf:fb
632/3465 Ric:c:ab F::de F:f:fa F:ec:bd
-16/385 Ric:c:ab F::de F:f:fd F:cb:ae
-8/315 Ric:c:ab F::de F:f:fd F:eb:ac
4/315 Riem:e:abcd F::ab F:f:cd F:fg:ge
268/3465 Riem:e:abcd F::ab F:f:fc F:dg:ge
-4/55 Riem:e:abcd F::ab F:f:fc F:eg:gd
-8/1155 Riem:e:abcd F::ab F:f:fg F:ge:cd
416/3465 Riem:e:abcd F::af F:c:bf F:eg:gd
-64/693 Riem:e:abcd F::af F:d:bc F:eg:gf
-16/495 Riem:e:abcd F::af F:d:bc F:fg:ge
64/385 Riem:e:abcd F::af F:f:bc F:eg:gd
-496/3465 Riem:e:abcd F::af F:g:gb F:fe:cd
-128/3465 Riem:e:abcd F::af F:g:gf F:ed:bc
-40/693,2/105 R:a: F::ab F:dc:cb F:e:ed
16/231,-32/105 R:a: F::ab F:ec:cd F:d:be
-8/165,22/105 R:a: F::ab F:ec:cd F:e:bd
-4/1155,2/105 R:a: F::bc F:ed:db F:e:ac
10/693 Ric:c:ab F::ad F:be:ec F:f:fd
-58/693 Ric:c:ab F::ad F:de:eb F:f:fc
8/231 Ric:c:ab F::ad F:de:ef F:c:bf
-64/1155 Ric:c:ab F::ad F:de:ef F:f:bc
8/385 Ric:c:ab F::ad F:fe:eb F:f:cd
-136/3465 Ric:c:ab F::ad F:fe:ed F:f:bc
-16/1155 Ric:c:ab F::de F:af:fc F:e:bd
232/3465 Ric:c:ab F::de F:db:ac F:f:fe
-64/315 Ric:c:ab F::de F:df:fa F:c:be
20/693 Ric:c:ab F::de F:df:fa F:e:bc
-32/693 Ric:c:ab F::de F:ef:fd F:b:ac
608/3465 Riem:e:abcd F::af F:bg:gc F:e:df
16/495 Riem:e:abcd F::af F:bg:gc F:f:de
-4/165,106/315 R:a: F:b:ba F:c:cd F:e:ed
-53/1386,67/315 R:a: F:b:ba F:e:cd F:e:cd
71/693,-146/315 R:a: F:c:ab F:c:bd F:e:ed
-362/3465,-16/315 R:a: F:c:ab F:d:bc F:e:ed
-11/105,4/21 R:a: F:c:ab F:d:db F:e:ec
568/3465,-248/315 R:a: F:c:ab F:d:dc F:e:eb
-31/693,58/315 R:a: F:c:ab F:d:de F:c:be
-64/1155,18/35 R:a: F:c:ab F:d:de F:e:bc
52/495,-176/315 R:a: F:c:ab F:e:bd F:d:ce
-16/495,128/315 R:a: F:c:ab F:e:bd F:e:cd
-8/315,-8/63 R:a: F:c:ab F:e:cd F:e:bd
8/99 Ric:c:ab F:b:ac F:d:de F:f:fe
-2/231 Ric:c:ab F:b:ac F:f:de F:f:de
-8/1155 Ric:c:ab F:b:ad F:d:ce F:f:fe
4/165 Ric:c:ab F:b:ad F:e:cd F:f:fe
-302/3465 Ric:c:ab F:b:ad F:e:ec F:f:fd
32/165 Ric:c:ab F:b:ad F:e:ed F:f:fc
188/3465 Ric:c:ab F:b:ad F:e:ef F:d:cf
524/3465 Ric:c:ab F:b:ad F:e:ef F:f:cd
584/3465 Ric:c:ab F:b:ad F:f:ce F:e:df
-76/1155 Ric:c:ab F:b:ad F:f:ce F:f:de
-584/3465 Ric:c:ab F:b:ad F:f:de F:e:cf
8/105 Ric:c:ab F:b:ad F:f:de F:f:ce
122/1155 Ric:c:ab F:c:ad F:d:be F:f:fe
-62/495 Ric:c:ab F:c:ad F:e:bd F:f:fe
44/315 Ric:c:ab F:c:ad F:e:eb F:f:fd
-316/1155 Ric:c:ab F:c:ad F:e:ed F:f:fb
-874/3465 Ric:c:ab F:c:ad F:e:ef F:d:bf
206/3465 Ric:c:ab F:c:ad F:e:ef F:f:bd
4/385 Ric:c:ab F:c:ad F:f:be F:f:de
-142/1155 Ric:c:ab F:d:ac F:d:be F:f:fe
866/3465 Ric:c:ab F:d:ac F:e:bd F:f:fe
-2/315 Ric:c:ab F:d:ac F:e:eb F:f:fd
-136/3465 Ric:c:ab F:d:ac F:e:ed F:f:fb
118/3465 Ric:c:ab F:d:ac F:e:ef F:d:bf
722/3465 Ric:c:ab F:d:ac F:e:ef F:f:bd
-592/3465 Ric:c:ab F:d:ac F:f:be F:e:df
316/3465 Ric:c:ab F:d:ac F:f:be F:f:de
-232/3465 Ric:c:ab F:d:ac F:f:de F:f:be
31/495 Ric:c:ab F:d:da F:e:eb F:f:fc
-32/231 Ric:c:ab F:d:da F:f:be F:e:cf
-244/3465 Ric:c:ab F:d:da F:f:be F:f:ce
104/3465 Ric:c:ab F:d:da F:f:ce F:e:bf
-248/3465 Ric:c:ab F:d:da F:f:ce F:f:be
662/3465 Ric:c:ab F:d:dc F:f:ae F:e:bf
-314/3465 Ric:c:ab F:d:dc F:f:ae F:f:be
-16/165 Ric:c:ab F:e:ad F:d:bf F:e:cf
-4/3465 Ric:c:ab F:e:ad F:d:bf F:f:ce
304/3465 Ric:c:ab F:e:ad F:e:bf F:d:cf
-304/3465 Ric:c:ab F:e:ad F:e:bf F:f:cd
424/3465 Ric:c:ab F:e:ad F:f:bd F:e:cf
-388/3465 Ric:c:ab F:e:ad F:f:bd F:f:ce
-16/77 Ric:c:ab F:e:ad F:f:be F:d:cf
124/1155 Ric:c:ab F:e:ad F:f:be F:f:cd
8/1155 Riem:e:abcd F:c:ab F:e:df F:g:gf
-68/3465 Riem:e:abcd F:c:ab F:f:de F:g:gf
10/231 Riem:e:abcd F:c:ab F:f:fd F:g:ge
-142/3465 Riem:e:abcd F:c:ab F:f:fe F:g:gd
-466/3465 Riem:e:abcd F:c:ab F:f:fg F:e:dg
218/3465 Riem:e:abcd F:c:ab F:f:fg F:g:de
16/385 Riem:e:abcd F:c:ab F:g:df F:f:eg
-16/495 Riem:e:abcd F:c:ab F:g:df F:g:ef
-8/231 Riem:e:abcd F:c:ab F:g:ef F:f:dg
2/45 Riem:e:abcd F:c:ab F:g:ef F:g:df
188/1155 Riem:e:abcd F:c:af F:d:bf F:g:ge
4/1155 Riem:e:abcd F:c:af F:d:bg F:f:eg
-4/1155 Riem:e:abcd F:c:af F:d:bg F:g:ef
-1424/3465 Riem:e:abcd F:c:af F:e:bf F:g:gd
76/165 Riem:e:abcd F:c:af F:f:be F:g:gd
32/3465 Riem:e:abcd F:f:ab F:e:cf F:g:gd
-2/165 Riem:e:abcd F:f:ab F:e:cg F:f:dg
-452/3465 Riem:e:abcd F:f:ab F:f:cd F:g:ge
7/495 Riem:e:abcd F:f:ab F:g:cd F:f:eg
1/693 Riem:e:abcd F:f:ab F:g:cd F:g:ef
10/21,-44/21 R:aa: F::bc F::bd F:ce:ed
-10/21,44/21 R:aa: F::bc F::bd F:de:ec
4/231 Ric:cc:ab F::ad F::be F:df:fe
-4/231 Ric:cc:ab F::ad F::be F:ef:fd
4/77 Ric:cc:ab F::ad F::de F:ef:fb
-4/77 Ric:cc:ab F::de F::ad F:ef:fb
1/42,-3/35 R:aa: F::bc F:d:bc F:e:ed
541/3465,-52/105 R:aa: F::bc F:d:db F:e:ec
-1/42,3/35 R:aa: F::bc F:d:de F:e:bc
-1066/3465,164/105 R:aa: F::bc F:e:bd F:d:ce
751/693,-526/105 R:aa: F::bc F:e:bd F:e:cd
134/3465 Ric:cc:ab F::ad F:d:be F:f:fe
-296/3465 Ric:cc:ab F::ad F:e:bd F:f:fe
8/385 Ric:cc:ab F::ad F:e:eb F:f:fd
-32/1155 Ric:cc:ab F::ad F:e:ed F:f:fb
-358/3465 Ric:cc:ab F::ad F:e:ef F:d:bf
296/3465 Ric:cc:ab F::ad F:e:ef F:f:bd
-232/3465 Ric:cc:ab F::ad F:f:be F:e:df
368/3465 Ric:cc:ab F::ad F:f:be F:f:de
232/3465 Ric:cc:ab F::ad F:f:de F:e:bf
-368/3465 Ric:cc:ab F::ad F:f:de F:f:be
-46/1155 Ric:cc:ab F::de F:b:ad F:f:fe
4/1155 Ric:cc:ab F::de F:b:af F:f:de
34/3465 Ric:cc:ab F::de F:d:af F:e:bf
82/3465 Ric:cc:ab F::de F:d:af F:f:be
46/1155 Ric:cc:ab F::de F:e:ad F:f:fb
82/3465 Ric:cc:ab F::de F:f:ad F:e:bf
2/99 Ric:cc:ab F::de F:f:ad F:f:be
-4/1155 Ric:cc:ab F::de F:f:de F:b:af
26/1155 Ric:cc:ab F::de F:f:fa F:e:bd
-94/1155 Ric:cc:ab F::de F:f:fd F:b:ae
-4811/27720,83/45,-34/7 R:: R:: F::ab F:c:ab F:d:dc
-395/462,274/35,-128/7 R:: R:: F::ab F:c:ca F:d:db
977/5544,-83/45,34/7 R:: R:: F::ab F:c:cd F:d:ab
-1517/6930,382/315,-8/7 R:: R:: F::ab F:d:ac F:c:bd
3721/3465,-2848/315,136/7 R:: R:: F::ab F:d:ac F:d:bc
79/945,-8/21 R:: Ric::ab F::ac F:c:bd F:e:ed
-94/99,156/35 R:: Ric::ab F::ac F:d:bc F:e:ed
-1192/693,38/5 R:: Ric::ab F::ac F:d:db F:e:ec
2003/1155,-2456/315 R:: Ric::ab F::ac F:d:dc F:e:eb
5/2079,32/315 R:: Ric::ab F::ac F:d:de F:c:be
3571/3465,-1492/315 R:: Ric::ab F::ac F:d:de F:e:bc
104/1485,-68/315 R:: Ric::ab F::ac F:e:bd F:d:ce
18307/10395,-2536/315 R:: Ric::ab F::ac F:e:bd F:e:cd
844/10395,-12/35 R:: Ric::ab F::ac F:e:cd F:d:be
-2743/1485,2624/315 R:: Ric::ab F::ac F:e:cd F:e:bd
-1037/1155,1318/315 R:: Ric::ab F::cd F:b:ac F:e:ed
-67/6930,-2/63 R:: Ric::ab F::cd F:b:ae F:e:cd
-377/10395,-4/63 R:: Ric::ab F::cd F:c:ae F:d:be
52/693,-8/63 R:: Ric::ab F::cd F:c:ae F:e:bd
3196/3465,-1318/315 R:: Ric::ab F::cd F:d:ac F:e:eb
188/3465,-8/63 R:: Ric::ab F::cd F:e:ac F:d:be
1964/1155,-2456/315 R:: Ric::ab F::cd F:e:ac F:e:bd
-1/990,2/63 R:: Ric::ab F::cd F:e:cd F:b:ae
-3194/3465,1318/315 R:: Ric::ab F::cd F:e:ea F:d:bc
-1037/1155,1318/315 R:: Ric::ab F::cd F:e:ec F:b:ad
233/1386,-83/126 R:: Riem::abcd F::ab F:e:cd F:f:fe
2221/3465,-88/35 R:: Riem::abcd F::ab F:e:ec F:f:fd
-2197/10395,547/630 R:: Riem::abcd F::ab F:e:ef F:f:cd
-653/10395,68/315 R:: Riem::abcd F::ab F:f:ce F:e:df
-1235/2079,754/315 R:: Riem::abcd F::ab F:f:ce F:f:de
479/1155,-62/35 R:: Riem::abcd F::ae F:c:be F:f:fd
1499/10395,-8/45 R:: Riem::abcd F::ae F:c:bf F:e:df
2864/10395,-80/63 R:: Riem::abcd F::ae F:c:bf F:f:de
284/385,-302/105 R:: Riem::abcd F::ae F:d:bc F:f:fe
-2095/2079,1354/315 R:: Riem::abcd F::ae F:e:bc F:f:fd
4429/20790,-86/105 R:: Riem::abcd F::ae F:e:bf F:f:cd
16/77,-376/315 R:: Riem::abcd F::ae F:e:cf F:d:bf
-442/10395,12/35 R:: Riem::abcd F::ae F:f:bc F:e:df
-5041/3465,1912/315 R:: Riem::abcd F::ae F:f:bc F:f:de
-4429/6930,124/45 R:: Riem::abcd F::ae F:f:be F:f:cd
-25/2079,32/105 R:: Riem::abcd F::ae F:f:ce F:d:bf
-22/63,409/315 R:: Riem::abcd F::ae F:f:fb F:e:cd
431/693,-118/45 R:: Riem::abcd F::ae F:f:fc F:d:be
-212/315,818/315 R:: Riem::abcd F::ae F:f:fe F:d:bc
43/2310,16/315 R:: Riem::abcd F::ef F:c:ab F:f:de
-16/693,8/105 R:: Riem::abcd F::ef F:c:ae F:d:bf
13/2310,-2/63 R:: Riem::abcd F::ef F:e:ab F:f:cd
-43/1155,-32/315 R:: Riem::abcd F::ef F:f:ae F:d:bc
281/6930 Ric::ab Ric::ab F::cd F:e:cd F:f:fe
2/55 Ric::ab Ric::ab F::cd F:e:ec F:f:fd
-703/20790 Ric::ab Ric::ab F::cd F:e:ef F:f:cd
-904/10395 Ric::ab Ric::ab F::cd F:f:ce F:e:df
526/10395 Ric::ab Ric::ab F::cd F:f:ce F:f:de
64/1155 Ric::ab Ric::ac F::bd F:d:ce F:f:fe
1466/10395 Ric::ab Ric::ac F::bd F:e:cd F:f:fe
-268/3465 Ric::ab Ric::ac F::bd F:e:ec F:f:fd
2/35 Ric::ab Ric::ac F::bd F:e:ed F:f:fc
328/10395 Ric::ab Ric::ac F::bd F:e:ef F:d:cf
2/10395 Ric::ab Ric::ac F::bd F:e:ef F:f:cd
4442/10395 Ric::ab Ric::ac F::bd F:f:ce F:e:df
-496/2079 Ric::ab Ric::ac F::bd F:f:ce F:f:de
-496/10395 Ric::ab Ric::ac F::bd F:f:de F:e:cf
32/297 Ric::ab Ric::ac F::bd F:f:de F:f:ce
193/3465 Ric::ab Ric::ac F::de F:c:bd F:f:fe
1559/20790 Ric::ab Ric::ac F::de F:c:bf F:f:de
2284/10395 Ric::ab Ric::ac F::de F:d:bf F:e:cf
-1868/10395 Ric::ab Ric::ac F::de F:d:bf F:f:ce
38/495 Ric::ab Ric::ac F::de F:e:bd F:f:fc
598/3465 Ric::ab Ric::ac F::de F:f:bd F:e:cf
-64/693 Ric::ab Ric::ac F::de F:f:bd F:f:ce
239/6930 Ric::ab Ric::ac F::de F:f:de F:c:bf
-2/3465 Ric::ab Ric::ac F::de F:f:fb F:e:cd
-83/1155 Ric::ab Ric::ac F::de F:f:fd F:c:be
-167/2079 Ric::ab Ric::cd F::ac F:e:bd F:f:fe
-508/10395 Ric::ab Ric::cd F::ac F:e:eb F:f:fd
76/10395 Ric::ab Ric::cd F::ac F:e:ef F:f:bd
-886/10395 Ric::ab Ric::cd F::ac F:f:be F:e:df
442/2079 Ric::ab Ric::cd F::ac F:f:be F:f:de
-496/3465 Ric::ab Ric::cd F::ae F:c:be F:f:fd
2372/10395 Ric::ab Ric::cd F::ae F:c:bf F:e:df
-4/33 Ric::ab Ric::cd F::ae F:c:bf F:f:de
404/3465 Ric::ab Ric::cd F::ae F:e:bc F:f:fd
-224/1485 Ric::ab Ric::cd F::ae F:e:cf F:d:bf
8/135 Ric::ab Ric::cd F::ae F:e:cf F:f:bd
-178/10395 Ric::ab Ric::cd F::ae F:f:bc F:e:df
-226/3465 Ric::ab Ric::cd F::ae F:f:bc F:f:de
524/3465 Ric::ab Ric::cd F::ae F:f:ce F:d:bf
634/3465 Ric::ab Ric::cd F::ae F:f:ce F:f:bd
4/105 Ric::ab Ric::cd F::ae F:f:fc F:d:be
10/231 Ric::ab Ric::cd F::ae F:f:fc F:e:bd
-236/3465 Ric::ab Ric::cd F::ce F:b:ad F:f:fe
776/3465 Ric::ab Ric::cd F::ce F:b:ae F:f:fd
526/10395 Ric::ab Ric::cd F::ce F:b:af F:e:df
-38/3465 Ric::ab Ric::cd F::ce F:b:af F:f:de
-38/297 Ric::ab Ric::cd F::ce F:e:df F:b:af
-124/3465 Ric::ab Ric::cd F::ce F:f:de F:b:af
-62/693 Ric::ab Ric::cd F::ce F:f:fd F:b:ae
58/385 Ric::ab Ric::cd F::ce F:f:fe F:b:ad
-2/231 Ric::ab Ric::cd F::ef F:b:ac F:f:de
-28/495 Ric::ab Ric::cd F::ef F:b:ae F:d:cf
116/3465 Ric::ab Ric::cd F::ef F:c:ae F:d:bf
34/693 Ric::ab Ric::cd F::ef F:e:ac F:f:bd
26/3465 Ric::ab Ric::cd F::ef F:f:ce F:b:ad
-142/3465 Ric::ab Riem::acbd F::ce F:e:df F:g:gf
394/3465 Ric::ab Riem::acbd F::ce F:f:de F:g:gf
328/3465 Ric::ab Riem::acbd F::ce F:f:fd F:g:ge
-34/495 Ric::ab Riem::acbd F::ce F:f:fe F:g:gd
562/10395 Ric::ab Riem::acbd F::ce F:f:fg F:e:dg
-358/10395 Ric::ab Riem::acbd F::ce F:f:fg F:g:de
-1654/10395 Ric::ab Riem::acbd F::ce F:g:df F:f:eg
724/10395 Ric::ab Riem::acbd F::ce F:g:df F:g:ef
26/189 Ric::ab Riem::acbd F::ce F:g:ef F:f:dg
-172/2079 Ric::ab Riem::acbd F::ce F:g:ef F:g:df
122/3465 Ric::ab Riem::acbd F::ef F:d:ce F:g:gf
-17/10395 Ric::ab Riem::acbd F::ef F:d:cg F:g:ef
64/2079 Ric::ab Riem::acbd F::ef F:e:cg F:f:dg
214/10395 Ric::ab Riem::acbd F::ef F:e:cg F:g:df
-26/495 Ric::ab Riem::acbd F::ef F:f:ce F:g:gd
-2/315 Ric::ab Riem::acbd F::ef F:g:ce F:f:dg
8/3465 Ric::ab Riem::acbd F::ef F:g:ce F:g:df
-41/3465 Ric::ab Riem::acbd F::ef F:g:ef F:d:cg
-62/3465 Ric::ab Riem::acbd F::ef F:g:gc F:f:de
122/3465 Ric::ab Riem::acbd F::ef F:g:ge F:d:cf
-4/33 Ric::ab Riem::acde F::bf F:d:cf F:g:ge
-92/10395 Ric::ab Riem::acde F::bf F:d:cg F:f:eg
-2/2079 Ric::ab Riem::acde F::bf F:d:cg F:g:ef
-284/1155 Ric::ab Riem::acde F::bf F:e:cd F:g:gf
4/231 Ric::ab Riem::acde F::bf F:f:cd F:g:ge
89/3465 Ric::ab Riem::acde F::bf F:f:cg F:g:de
-8/693 Ric::ab Riem::acde F::bf F:f:dg F:e:cg
134/3465 Ric::ab Riem::acde F::bf F:g:cd F:f:eg
-4/77 Ric::ab Riem::acde F::bf F:g:cd F:g:ef
-206/3465 Ric::ab Riem::acde F::bf F:g:cf F:g:de
2/45 Ric::ab Riem::acde F::bf F:g:df F:e:cg
2/165 Ric::ab Riem::acde F::bf F:g:gc F:f:de
-16/45 Ric::ab Riem::acde F::bf F:g:gd F:e:cf
-212/3465 Ric::ab Riem::acde F::bf F:g:gf F:e:cd
128/945 Ric::ab Riem::acde F::cb F:f:de F:g:gf
2656/10395 Ric::ab Riem::acde F::cb F:f:fd F:g:ge
-298/3465 Ric::ab Riem::acde F::cb F:f:fg F:g:de
4/165 Ric::ab Riem::acde F::cb F:g:df F:f:eg
-824/2079 Ric::ab Riem::acde F::cb F:g:df F:g:ef
134/1155 Ric::ab Riem::acde F::cd F:b:ef F:g:gf
4/315 Ric::ab Riem::acde F::cd F:f:eb F:g:gf
536/3465 Ric::ab Riem::acde F::cd F:f:fb F:g:ge
922/10395 Ric::ab Riem::acde F::cd F:f:fe F:g:gb
-74/385 Ric::ab Riem::acde F::cd F:f:fg F:b:eg
668/10395 Ric::ab Riem::acde F::cd F:f:fg F:g:eb
-2006/10395 Ric::ab Riem::acde F::cd F:g:bf F:f:eg
1304/10395 Ric::ab Riem::acde F::cd F:g:bf F:g:ef
58/10395 Ric::ab Riem::acde F::cd F:g:ef F:f:bg
-1088/10395 Ric::ab Riem::acde F::cd F:g:ef F:g:bf
-43/495 Ric::ab Riem::acde F::cf F:b:de F:g:gf
-134/3465 Ric::ab Riem::acde F::cf F:b:df F:g:ge
470/2079 Ric::ab Riem::acde F::cf F:b:dg F:f:eg
5206/10395 Ric::ab Riem::acde F::cf F:b:dg F:g:ef
-503/10395 Ric::ab Riem::acde F::cf F:f:bg F:g:de
-818/10395 Ric::ab Riem::acde F::cf F:f:db F:g:ge
892/10395 Ric::ab Riem::acde F::cf F:f:de F:g:gb
-2734/10395 Ric::ab Riem::acde F::cf F:f:dg F:b:eg
254/2079 Ric::ab Riem::acde F::cf F:f:dg F:g:eb
65/2079 Ric::ab Riem::acde F::cf F:g:bf F:g:de
-1006/10395 Ric::ab Riem::acde F::cf F:g:db F:f:eg
-298/10395 Ric::ab Riem::acde F::cf F:g:db F:g:ef
-53/297 Ric::ab Riem::acde F::cf F:g:de F:f:bg
907/10395 Ric::ab Riem::acde F::cf F:g:de F:g:bf
-10/693 Ric::ab Riem::acde F::cf F:g:df F:b:eg
-34/495 Ric::ab Riem::acde F::cf F:g:df F:g:eb
-32/1485 Ric::ab Riem::acde F::cf F:g:gb F:f:de
3884/10395 Ric::ab Riem::acde F::cf F:g:gd F:b:ef
72/385 Ric::ab Riem::acde F::cf F:g:gd F:f:eb
-43/3465 Ric::ab Riem::acde F::cf F:g:gf F:b:de
104/3465 Ric::ab Riem::acde F::db F:e:cf F:g:gf
202/693 Ric::ab Riem::acde F::db F:f:fc F:g:ge
-8/3465 Ric::ab Riem::acde F::db F:f:fg F:e:cg
-2174/10395 Ric::ab Riem::acde F::df F:b:cf F:g:ge
-2404/10395 Ric::ab Riem::acde F::df F:b:cg F:f:eg
-32/315 Ric::ab Riem::acde F::df F:e:cb F:g:gf
-752/3465 Ric::ab Riem::acde F::df F:e:cf F:g:gb
2404/10395 Ric::ab Riem::acde F::df F:e:cg F:f:bg
-346/2079 Ric::ab Riem::acde F::df F:e:cg F:g:bf
1982/10395 Ric::ab Riem::acde F::df F:f:cb F:g:ge
-2/1485 Ric::ab Riem::acde F::df F:g:bf F:e:cg
272/1155 Ric::ab Riem::acde F::df F:g:gb F:e:cf
1846/10395 Ric::ab Riem::acde F::df F:g:gc F:b:ef
-46/135 Ric::ab Riem::acde F::df F:g:gc F:f:eb
32/231 Ric::ab Riem::acde F::df F:g:gf F:e:cb
4/55 Ric::ab Riem::acde F::fg F:b:cd F:g:ef
-9/385 Ric::ab Riem::acde F::fg F:b:cf F:g:de
2/77 Ric::ab Riem::acde F::fg F:d:cb F:g:ef
-34/1155 Ric::ab Riem::acde F::fg F:d:cf F:g:eb
-76/1155 Ric::ab Riem::acde F::fg F:e:cd F:g:bf
-4/2079 Ric::ab Riem::acde F::fg F:f:cb F:g:de
18/385 Ric::ab Riem::acde F::fg F:f:cd F:b:eg
-32/2079 Ric::ab Riem::acde F::fg F:f:cd F:g:eb
122/3465 Ric::ab Riem::acde F::fg F:f:db F:e:cg
76/1155 Ric::ab Riem::acde F::fg F:g:bf F:e:cd
136/3465 Ric::ab Riem::acde F::fg F:g:cf F:b:de
2/99 Ric::ab Riem::acde F::fg F:g:df F:e:cb
89/10395 Ric::ab Riem::cdef F::ag F:b:cd F:g:ef
-86/3465 Ric::ab Riem::cdef F::ag F:b:cg F:f:de
2/231 Ric::ab Riem::cdef F::ag F:e:cb F:f:dg
127/3465 Ric::ab Riem::cdef F::ag F:e:cd F:b:fg
-53/1485 Ric::ab Riem::cdef F::ag F:e:cd F:g:fb
-38/1155 Ric::ab Riem::cdef F::ag F:e:cg F:f:db
46/945 Ric::ab Riem::cdef F::ag F:g:cb F:f:de
-2/945 Ric::ab Riem::cdef F::ag F:g:cd F:b:ef
1304/3465 Ric::ab Riem::cdef F::ca F:b:de F:g:gf
-274/3465 Ric::ab Riem::cdef F::ca F:b:dg F:g:ef
-136/945 Ric::ab Riem::cdef F::ca F:e:db F:g:gf
-358/3465 Ric::ab Riem::cdef F::ca F:e:dg F:b:fg
1214/10395 Ric::ab Riem::cdef F::ca F:e:dg F:g:fb
-68/2079 Ric::ab Riem::cdef F::ca F:f:de F:g:gb
268/3465 Ric::ab Riem::cdef F::ca F:g:db F:g:ef
886/10395 Ric::ab Riem::cdef F::ca F:g:de F:b:fg
-76/385 Ric::ab Riem::cdef F::ca F:g:de F:g:fb
-586/10395 Ric::ab Riem::cdef F::ca F:g:eb F:f:dg
892/10395 Ric::ab Riem::cdef F::ca F:g:gb F:f:de
-52/2079 Ric::ab Riem::cdef F::ca F:g:gd F:b:ef
-464/10395 Ric::ab Riem::cdef F::ca F:g:ge F:f:db
-134/10395 Ric::ab Riem::cdef F::cd F:a:ef F:g:gb
-32/495 Ric::ab Riem::cdef F::cd F:a:eg F:b:fg
493/10395 Ric::ab Riem::cdef F::cd F:a:eg F:g:fb
-31/4158 Ric::ab Riem::cdef F::cd F:b:ag F:g:ef
-52/1155 Ric::ab Riem::cdef F::cd F:b:ea F:g:gf
-149/2079 Ric::ab Riem::cdef F::cd F:g:ea F:b:fg
-16/1155 Ric::ab Riem::cdef F::cd F:g:ea F:g:fb
29/2310 Ric::ab Riem::cdef F::cd F:g:ef F:b:ag
-2/105 Ric::ab Riem::cdef F::cd F:g:ga F:b:ef
8/693 Ric::ab Riem::cdef F::cd F:g:ge F:b:fa
-262/3465 Ric::ab Riem::cdef F::cg F:a:de F:b:fg
-358/2079 Ric::ab Riem::cdef F::cg F:a:de F:g:fb
-379/3465 Ric::ab Riem::cdef F::cg F:a:dg F:b:ef
-74/1155 Ric::ab Riem::cdef F::cg F:b:ag F:f:de
23/3465 Ric::ab Riem::cdef F::cg F:b:da F:g:ef
-62/693 Ric::ab Riem::cdef F::cg F:e:da F:b:fg
412/3465 Ric::ab Riem::cdef F::cg F:e:da F:g:fb
-376/3465 Ric::ab Riem::cdef F::cg F:e:dg F:b:fa
34/1155 Ric::ab Riem::cdef F::cg F:f:de F:b:ag
179/3465 Ric::ab Riem::cdef F::cg F:g:da F:b:ef
1712/10395 Ric::ab Riem::cdef F::cg F:g:de F:b:fa
-208/3465 Ric::ab Riem::cdef F::cg F:g:ea F:f:db
-79/3080 Riem::abcd Riem::abcd F::ef F:g:ef F:h:hg
-25/198 Riem::abcd Riem::abcd F::ef F:g:ge F:h:hf
2239/83160 Riem::abcd Riem::abcd F::ef F:g:gh F:h:ef
-967/20790 Riem::abcd Riem::abcd F::ef F:h:eg F:g:fh
1796/10395 Riem::abcd Riem::abcd F::ef F:h:eg F:h:fg
46/693 Riem::abcd Riem::abce F::df F:f:eg F:h:hg
-53/693 Riem::abcd Riem::abce F::df F:g:ef F:h:hg
-40/693 Riem::abcd Riem::abce F::df F:g:ge F:h:hf
4/63 Riem::abcd Riem::abce F::df F:g:gf F:h:he
-92/1485 Riem::abcd Riem::abce F::df F:g:gh F:f:eh
1499/10395 Riem::abcd Riem::abce F::df F:g:gh F:h:ef
998/10395 Riem::abcd Riem::abce F::df F:h:eg F:g:fh
358/10395 Riem::abcd Riem::abce F::df F:h:eg F:h:fg
-148/10395 Riem::abcd Riem::abce F::df F:h:fg F:g:eh
-76/945 Riem::abcd Riem::abce F::df F:h:fg F:h:eg
-25/231 Riem::abcd Riem::abce F::fg F:e:df F:h:hg
32/945 Riem::abcd Riem::abce F::fg F:e:dh F:h:fg
272/10395 Riem::abcd Riem::abce F::fg F:f:dh F:g:eh
-52/945 Riem::abcd Riem::abce F::fg F:f:dh F:h:eg
359/3465 Riem::abcd Riem::abce F::fg F:g:df F:h:he
-226/3465 Riem::abcd Riem::abce F::fg F:h:df F:g:eh
554/3465 Riem::abcd Riem::abce F::fg F:h:df F:h:eg
-3/77 Riem::abcd Riem::abce F::fg F:h:fg F:e:dh
-359/3465 Riem::abcd Riem::abce F::fg F:h:hd F:g:ef
-25/231 Riem::abcd Riem::abce F::fg F:h:hf F:e:dg
43/5940 Riem::abcd Riem::abef F::cd F:g:ef F:h:hg
262/2079 Riem::abcd Riem::abef F::cd F:g:ge F:h:hf
167/41580 Riem::abcd Riem::abef F::cd F:g:gh F:h:ef
-71/2079 Riem::abcd Riem::abef F::cd F:h:eg F:g:fh
179/10395 Riem::abcd Riem::abef F::cd F:h:eg F:h:fg
13/4158 Riem::abcd Riem::abef F::ce F:g:df F:h:hg
-38/693 Riem::abcd Riem::abef F::ce F:g:gd F:h:hf
361/20790 Riem::abcd Riem::abef F::ce F:g:gh F:h:df
-454/10395 Riem::abcd Riem::abef F::ce F:h:dg F:g:fh
268/10395 Riem::abcd Riem::abef F::ce F:h:dg F:h:fg
-3/35 Riem::abcd Riem::abef F::cg F:e:dg F:h:hf
128/10395 Riem::abcd Riem::abef F::cg F:e:dh F:g:fh
158/2079 Riem::abcd Riem::abef F::cg F:e:dh F:h:fg
-361/3465 Riem::abcd Riem::abef F::cg F:g:de F:h:hf
-128/3465 Riem::abcd Riem::abef F::cg F:g:eh F:f:dh
26/385 Riem::abcd Riem::abef F::cg F:g:eh F:h:df
128/10395 Riem::abcd Riem::abef F::cg F:h:de F:g:fh
-608/10395 Riem::abcd Riem::abef F::cg F:h:de F:h:fg
262/3465 Riem::abcd Riem::abef F::cg F:h:eg F:f:dh
-244/3465 Riem::abcd Riem::abef F::cg F:h:eg F:h:df
296/3465 Riem::abcd Riem::abef F::cg F:h:he F:f:dg
-337/3465 Riem::abcd Riem::abef F::cg F:h:he F:g:df
-7/99 Riem::abcd Riem::abef F::eg F:f:cd F:h:hg
1733/20790 Riem::abcd Riem::abef F::eg F:g:cd F:h:hf
1/315 Riem::abcd Riem::abef F::eg F:g:fh F:h:cd
-4/189 Riem::abcd Riem::abef F::eg F:h:cd F:g:fh
317/10395 Riem::abcd Riem::abef F::eg F:h:cd F:h:fg
-46/3465 Riem::abcd Riem::abef F::eg F:h:fg F:h:cd
269/6930 Riem::abcd Riem::abef F::eg F:h:hf F:g:cd
-26/3465 Riem::abcd Riem::abef F::eg F:h:hg F:f:cd
41/1155 Riem::abcd Riem::abef F::gh F:e:cd F:h:fg
118/1155 Riem::abcd Riem::abef F::gh F:e:cg F:f:dh
61/4158 Riem::abcd Riem::abef F::gh F:g:cd F:h:ef
-116/3465 Riem::abcd Riem::abef F::gh F:g:ce F:h:df
41/1155 Riem::abcd Riem::abef F::gh F:h:eg F:f:cd
85/693 Riem::abcd Riem::aecf F::be F:g:df F:h:hg
16/135 Riem::abcd Riem::aecf F::be F:g:gd F:h:hf
1873/10395 Riem::abcd Riem::aecf F::be F:g:gh F:h:df
24/385 Riem::abcd Riem::aecf F::be F:h:dg F:g:fh
-752/10395 Riem::abcd Riem::aecf F::be F:h:dg F:h:fg
2/15 Riem::abcd Riem::aecf F::bg F:e:dg F:h:hf
-4/135 Riem::abcd Riem::aecf F::bg F:e:dh F:g:fh
-4/189 Riem::abcd Riem::aecf F::bg F:e:dh F:h:fg
892/10395 Riem::abcd Riem::aecf F::bg F:g:de F:h:hf
16/495 Riem::abcd Riem::aecf F::bg F:g:eh F:f:dh
-584/10395 Riem::abcd Riem::aecf F::bg F:g:eh F:h:df
68/1155 Riem::abcd Riem::aecf F::bg F:h:de F:g:fh
-64/2079 Riem::abcd Riem::aecf F::bg F:h:de F:h:fg
-104/3465 Riem::abcd Riem::aecf F::bg F:h:eg F:f:dh
116/3465 Riem::abcd Riem::aecf F::bg F:h:eg F:h:df
-986/3465 Riem::abcd Riem::aecf F::bg F:h:he F:f:dg
1220/2079 Riem::abcd Riem::aecf F::bg F:h:he F:g:df
62/1155 Riem::abcd Riem::aecf F::eg F:d:bf F:h:hg
-2/63 Riem::abcd Riem::aecf F::eg F:d:bg F:h:hf
-4/1485 Riem::abcd Riem::aecf F::eg F:d:bh F:g:fh
76/1485 Riem::abcd Riem::aecf F::eg F:d:bh F:h:fg
706/3465 Riem::abcd Riem::aecf F::eg F:h:hf F:d:bg
274/3465 Riem::abcd Riem::aecf F::eg F:h:hg F:d:bf
-64/3465 Riem::abcd Riem::aecf F::gh F:d:bg F:f:eh
866/3465 Riem::abcd Riem::aefg F::bc F:e:df F:h:hg
8/10395 Riem::abcd Riem::aefg F::bc F:e:dh F:h:fg
908/10395 Riem::abcd Riem::aefg F::bc F:f:de F:h:hg
-8/385 Riem::abcd Riem::aefg F::bc F:f:dh F:g:eh
-8/385 Riem::abcd Riem::aefg F::bc F:f:eh F:g:dh
464/10395 Riem::abcd Riem::aefg F::bc F:f:eh F:h:dg
38/10395 Riem::abcd Riem::aefg F::bc F:h:de F:h:fg
8/495 Riem::abcd Riem::aefg F::bc F:h:df F:g:eh
-32/1155 Riem::abcd Riem::aefg F::bc F:h:ef F:g:dh
-12/385 Riem::abcd Riem::aefg F::bc F:h:ef F:h:dg
2/297 Riem::abcd Riem::aefg F::bc F:h:he F:g:df
394/3465 Riem::abcd Riem::aefg F::bc F:h:hf F:g:de
-19/315 Riem::abcd Riem::aefg F::be F:f:cd F:h:hg
16/10395 Riem::abcd Riem::aefg F::be F:f:ch F:h:dg
2/693 Riem::abcd Riem::aefg F::be F:h:cd F:h:fg
-4/10395 Riem::abcd Riem::aefg F::be F:h:cf F:g:dh
908/10395 Riem::abcd Riem::aefg F::be F:h:hf F:g:cd
953/10395 Riem::abcd Riem::aefg F::bf F:e:cd F:h:hg
-4/105 Riem::abcd Riem::aefg F::bf F:e:ch F:g:dh
212/10395 Riem::abcd Riem::aefg F::bf F:e:ch F:h:dg
-52/10395 Riem::abcd Riem::aefg F::bf F:h:cd F:g:eh
388/10395 Riem::abcd Riem::aefg F::bf F:h:ce F:g:dh
-148/3465 Riem::abcd Riem::aefg F::bf F:h:ce F:h:dg
-193/3465 Riem::abcd Riem::aefg F::bf F:h:he F:g:cd
1/693 Riem::abcd Riem::aefg F::bh F:e:cd F:h:fg
32/1155 Riem::abcd Riem::aefg F::bh F:f:cd F:g:eh
4/315 Riem::abcd Riem::aefg F::bh F:f:eh F:g:cd
2/3465 Riem::abcd Riem::aefg F::bh F:h:ef F:g:cd
122/945 Riem::abcd Riem::aefg F::ce F:d:bf F:h:hg
-622/10395 Riem::abcd Riem::aefg F::ce F:h:hf F:d:bg
-128/3465 Riem::abcd Riem::aefg F::cf F:d:be F:h:hg
32/1155 Riem::abcd Riem::aefg F::cf F:h:he F:d:bg
-64/3465 Riem::abcd Riem::aefg F::ch F:f:eh F:d:bg
-1018/3465 Riem::abcd Riem::aefg F::ef F:d:bc F:h:hg
-94/10395 Riem::abcd Riem::aefg F::ef F:h:hg F:d:bc
104/3465 Riem::abcd Riem::aefg F::eh F:c:bf F:g:dh
-208/10395 Riem::abcd Riem::aefg F::eh F:c:bf F:h:dg
446/10395 Riem::abcd Riem::aefg F::eh F:d:bc F:h:fg
124/3465 Riem::abcd Riem::aefg F::eh F:f:bc F:g:dh
-92/2079 Riem::abcd Riem::aefg F::eh F:f:bc F:h:dg
-58/3465 Riem::abcd Riem::aefg F::eh F:f:bh F:g:cd
52/2079 Riem::abcd Riem::aefg F::eh F:h:bf F:g:cd
-394/10395 Riem::abcd Riem::aefg F::eh F:h:fg F:d:bc
64/3465 Riem::abcd Riem::aefg F::fh F:c:be F:g:dh
-16/1155 Riem::abcd Riem::aefg F::fh F:c:be F:h:dg
-4/77 Riem::abcd Riem::aefg F::fh F:d:bc F:g:eh
-92/3465 Riem::abcd Riem::aefg F::fh F:e:bc F:g:dh
-4/3465 Riem::abcd Riem::aefg F::fh F:e:bc F:h:dg
2/99 Riem::abcd Riem::aefg F::fh F:e:bh F:g:cd
116/1155 Riem::abcd Riem::aefg F::fh F:g:eh F:d:bc
-26/1155 Riem::abcd Riem::aefg F::fh F:h:be F:g:cd
-67/10395 Riem::abcd Riem::efgh F::ab F:e:cd F:h:fg
-1/2310 Riem::abcd Riem::efgh F::ab F:g:ef F:h:cd
-8/945 Riem::abcd Riem::efgh F::ae F:c:bf F:h:dg
508/10395 Riem::abcd Riem::efgh F::ae F:c:bg F:h:df
328/10395 Riem::abcd Riem::efgh F::ae F:d:bc F:h:fg
4/231 Riem::abcd Riem::efgh F::ae F:f:bc F:h:dg
-188/3465 Riem::abcd Riem::efgh F::ae F:g:bc F:h:df
17/3465 Riem::abcd Riem::efgh F::ef F:g:ab F:h:cd
9923/6930,-3197/315,120/7 R:: R:a: F::ab F::bc F:d:dc
-9923/6930,3197/315,-120/7 R:: R:a: F::bc F::ab F:d:dc
-919/3465,44/21 R:: Ric:c:ab F::ac F::bd F:e:ed
43/1155,44/105 R:: Ric:c:ab F::ac F::de F:e:bd
167/693,-68/35 R:: Ric:c:ab F::ad F::bc F:e:ed
928/693,-628/105 R:: Ric:c:ab F::ad F::be F:d:ce
-491/385,204/35 R:: Ric:c:ab F::ad F::be F:e:cd
-706/3465,334/315 R:: Ric:c:ab F::ad F::cd F:e:eb
-1993/10395,32/105 R:: Ric:c:ab F::ad F::ce F:d:be
-5879/10395,916/315 R:: Ric:c:ab F::ad F::ce F:e:bd
-4402/3465,1672/315 R:: Ric:c:ab F::ad F::de F:c:be
320/693,-134/63 R:: Ric:c:ab F::ad F::de F:e:bc
647/3465,-286/315 R:: Ric:c:ab F::cd F::ad F:e:eb
5059/10395,-508/315 R:: Ric:c:ab F::cd F::ae F:d:be
577/2079,-184/105 R:: Ric:c:ab F::cd F::ae F:e:bd
-359/1155,166/105 R:: Ric:c:ab F::cd F::de F:b:ae
-1/77,-4/7 R:: Ric:c:ab F::de F::ac F:e:bd
8/7,-1672/315 R:: Ric:c:ab F::de F::ad F:c:be
-1072/3465,622/315 R:: Ric:c:ab F::de F::ad F:e:bc
217/495,-166/105 R:: Ric:c:ab F::de F::cd F:b:ae
-32/10395 R:: Riem:e:abcd F::ab F::cd F:f:fe
-4007/6930,46/21 R:: Riem:e:abcd F::ab F::cf F:e:df
-281/2079,28/45 R:: Riem:e:abcd F::ab F::cf F:f:de
-86/77,92/21 R:: Riem:e:abcd F::af F::bc F:e:df
41/1155,-8/45 R:: Riem:e:abcd F::af F::bc F:f:de
-1952/3465,776/315 R:: Riem:e:abcd F::af F::bf F:e:cd
-3/385 R:: Riem:e:abcd F::af F::cf F:d:be
2813/3465,-74/21 Ric::ab R:a: F::bc F::cd F:e:ed
592/3465,-376/315 Ric::ab R:a: F::bc F::de F:e:cd
-2371/3465,74/21 Ric::ab R:a: F::cd F::bc F:e:ed
61/378,-188/315 Ric::ab R:a: F::cd F::be F:e:cd
-5347/6930,24/7 Ric::ab R:a: F::cd F::ce F:d:be
827/990,-24/7 Ric::ab R:a: F::cd F::ce F:e:bd
-3697/3465,1424/315 Ric::ab R:c: F::ac F::bd F:e:ed
712/693,-1424/315 Ric::ab R:c: F::ad F::bc F:e:ed
466/495,-428/105 Ric::ab R:c: F::ad F::cd F:e:eb
-3163/3465,146/35 Ric::ab R:c: F::cd F::ad F:e:eb
116/315 Ric::ab Ric:a:cd F::bc F::de F:f:fe
128/3465 Ric::ab Ric:a:cd F::be F::ce F:f:fd
8/3465 Ric::ab Ric:a:cd F::be F::cf F:e:df
-724/10395 Ric::ab Ric:a:cd F::be F::cf F:f:de
2/99 Ric::ab Ric:a:cd F::be F::ef F:d:cf
-754/3465 Ric::ab Ric:a:cd F::ce F::bd F:f:fe
-254/3465 Ric::ab Ric:a:cd F::ce F::be F:f:fd
34/1485 Ric::ab Ric:a:cd F::ce F::bf F:f:de
-166/3465 Ric::ab Ric:a:cd F::ce F::de F:f:fb
-52/693 Ric::ab Ric:a:cd F::ce F::df F:e:bf
52/693 Ric::ab Ric:a:cd F::ce F::df F:f:be
-32/231 Ric::ab Ric:a:cd F::ce F::ef F:f:bd
-2/99 Ric::ab Ric:a:cd F::ef F::be F:d:cf
44/315 Ric::ab Ric:a:cd F::ef F::ce F:f:bd
4/35 Ric::ab Ric:b:ac F::cd F::de F:f:fe
-202/1155 Ric::ab Ric:b:ac F::cd F::ef F:f:de
488/3465 Ric::ab Ric:b:ac F::de F::cd F:f:fe
344/3465 Ric::ab Ric:b:ac F::de F::cf F:f:de
241/1155 Ric::ab Ric:b:ac F::de F::df F:e:cf
-281/3465 Ric::ab Ric:b:ac F::de F::df F:f:ce
32/693 Ric::ab Ric:c:ab F::cd F::de F:f:fe
-32/693 Ric::ab Ric:c:ab F::de F::cd F:f:fe
2/165 Ric::ab Ric:d:ac F::bc F::de F:f:fe
26/495 Ric::ab Ric:d:ac F::bc F::ef F:f:de
-52/693 Ric::ab Ric:d:ac F::bd F::ce F:f:fe
190/693 Ric::ab Ric:d:ac F::be F::cd F:f:fe
52/165 Ric::ab Ric:d:ac F::be F::ce F:f:fd
-26/99 Ric::ab Ric:d:ac F::be F::cf F:e:df
-178/693 Ric::ab Ric:d:ac F::be F::cf F:f:de
128/3465 Ric::ab Ric:d:ac F::be F::de F:f:fc
-26/3465 Ric::ab Ric:d:ac F::be F::ef F:d:cf
86/495 Ric::ab Ric:d:ac F::be F::ef F:f:cd
-8/693 Ric::ab Ric:d:ac F::cd F::be F:f:fe
-758/3465 Ric::ab Ric:d:ac F::cd F::ef F:f:be
866/3465 Ric::ab Ric:d:ac F::ce F::bd F:f:fe
106/1155 Ric::ab Ric:d:ac F::ce F::de F:f:fb
1094/10395 Ric::ab Ric:d:ac F::ce F::df F:e:bf
-152/495 Ric::ab Ric:d:ac F::ce F::df F:f:be
2/495 Ric::ab Ric:d:ac F::de F::bc F:f:fe
-128/3465 Ric::ab Ric:d:ac F::de F::be F:f:fc
1784/10395 Ric::ab Ric:d:ac F::de F::bf F:e:cf
-146/385 Ric::ab Ric:d:ac F::de F::bf F:f:ce
-206/3465 Ric::ab Ric:d:ac F::de F::ce F:f:fb
373/3465 Ric::ab Ric:d:ac F::de F::ef F:f:bc
-202/3465 Ric::ab Ric:d:ac F::ef F::bc F:f:de
-26/105 Ric::ab Ric:d:ac F::ef F::be F:d:cf
94/1155 Ric::ab Ric:d:ac F::ef F::be F:f:cd
82/385 Ric::ab Ric:d:ac F::ef F::cd F:f:be
23/1155 Ric::ab Ric:d:ac F::ef F::de F:f:bc
716/3465 Ric::ab Ric:e:cd F::ac F::be F:f:fd
232/3465 Ric::ab Ric:e:cd F::ac F::bf F:e:df
-2/33 Ric::ab Ric:e:cd F::ac F::bf F:f:de
-422/3465 Ric::ab Ric:e:cd F::ac F::de F:f:fb
-388/3465 Ric::ab Ric:e:cd F::ac F::ef F:d:bf
-908/3465 Ric::ab Ric:e:cd F::ae F::bc F:f:fd
2/165 Ric::ab Ric:e:cd F::af F::bc F:e:df
8/297 Ric::ab Ric:e:cd F::af F::bc F:f:de
-6/385 Ric::ab Ric:e:cd F::af F::bf F:d:ce
-4/231 Ric::ab Ric:e:cd F::af F::ce F:d:bf
92/10395 Ric::ab Ric:e:cd F::af F::ce F:f:bd
4/105 Ric::ab Ric:e:cd F::af F::cf F:d:be
-2/105 Ric::ab Ric:e:cd F::af F::cf F:e:bd
202/2079 Ric::ab Ric:e:cd F::ce F::ad F:f:fb
214/3465 Ric::ab Ric:e:cd F::ce F::af F:d:bf
68/3465 Ric::ab Ric:e:cd F::ce F::af F:f:bd
-334/3465 Ric::ab Ric:e:cd F::ce F::df F:b:af
334/3465 Ric::ab Ric:e:cd F::cf F::de F:b:af
-10/693 Ric::ab Ric:e:cd F::cf F::ef F:b:ad
268/3465 Ric::ab Ric:e:cd F::ef F::ac F:d:bf
-4/3465 Ric::ab Ric:e:cd F::ef F::af F:d:bc
-2/385 Ric::ab Riem:e:acbd F::ce F::df F:g:gf
-316/3465 Ric::ab Riem:e:acbd F::ce F::fg F:g:df
2/385 Ric::ab Riem:e:acbd F::cf F::de F:g:gf
3482/10395 Ric::ab Riem:e:acbd F::cf F::df F:g:ge
-4/189 Ric::ab Riem:e:acbd F::cf F::dg F:f:eg
-694/3465 Ric::ab Riem:e:acbd F::cf F::dg F:g:ef
-538/2079 Ric::ab Riem:e:acbd F::cf F::ef F:g:gd
92/231 Ric::ab Riem:e:acbd F::cf F::eg F:f:dg
-8/55 Ric::ab Riem:e:acbd F::cf F::eg F:g:df
124/3465 Ric::ab Riem:e:acbd F::cf F::fg F:e:dg
-166/3465 Ric::ab Riem:e:acbd F::cf F::fg F:g:de
-4/693 Ric::ab Riem:e:acbd F::ef F::cf F:g:gd
-1676/10395 Ric::ab Riem:e:acbd F::ef F::cg F:f:dg
10/77 Ric::ab Riem:e:acbd F::ef F::cg F:g:df
-776/3465 Ric::ab Riem:e:acbd F::ef F::fg F:d:cg
316/3465 Ric::ab Riem:e:acbd F::fg F::ce F:g:df
152/693 Ric::ab Riem:e:acbd F::fg F::cf F:e:dg
-718/3465 Ric::ab Riem:e:acbd F::fg F::cf F:g:de
-12/385 Ric::ab Riem:e:acbd F::fg F::ef F:d:cg
412/10395 Ric::ab Riem:f:acde F::bc F::de F:g:gf
1046/3465 Ric::ab Riem:f:acde F::bc F::dg F:f:eg
188/3465 Ric::ab Riem:f:acde F::bc F::dg F:g:ef
-16/3465 Ric::ab Riem:f:acde F::bd F::cf F:g:ge
-292/3465 Ric::ab Riem:f:acde F::bd F::cg F:f:eg
556/10395 Ric::ab Riem:f:acde F::bd F::cg F:g:ef
268/3465 Ric::ab Riem:f:acde F::bd F::fg F:e:cg
8/231 Ric::ab Riem:f:acde F::bg F::cd F:f:eg
-254/3465 Ric::ab Riem:f:acde F::bg F::cd F:g:ef
16/1155 Ric::ab Riem:f:acde F::bg F::cg F:f:de
-82/1155 Ric::ab Riem:f:acde F::bg F::dg F:e:cf
74/495 Ric::ab Riem:f:acde F::cd F::be F:g:gf
8/495 Ric::ab Riem:f:acde F::cd F::bf F:g:ge
-20/693 Ric::ab Riem:f:acde F::cd F::bg F:f:eg
26/385 Ric::ab Riem:f:acde F::cd F::bg F:g:ef
8/385 Ric::ab Riem:f:acde F::cd F::ef F:g:gb
496/10395 Ric::ab Riem:f:acde F::cd F::eg F:f:bg
-244/10395 Ric::ab Riem:f:acde F::cd F::eg F:g:bf
-268/10395 Ric::ab Riem:f:acde F::cd F::fg F:e:bg
178/3465 Ric::ab Riem:f:acde F::cd F::fg F:g:be
-52/3465 Ric::ab Riem:f:acde F::cg F::bd F:f:eg
-428/10395 Ric::ab Riem:f:acde F::cg F::bd F:g:ef
-16/1155 Ric::ab Riem:f:acde F::cg F::bg F:f:de
-6/77 Ric::ab Riem:f:acde F::cg F::de F:f:bg
38/495 Ric::ab Riem:f:acde F::cg F::de F:g:bf
-2558/10395 Ric::ab Riem:f:acde F::cg F::dg F:e:bf
2564/10395 Ric::ab Riem:f:acde F::cg F::dg F:f:be
-100/693 Ric::ab Riem:f:acde F::dg F::bc F:f:eg
-916/10395 Ric::ab Riem:f:acde F::dg F::bc F:g:ef
-562/3465 Ric::ab Riem:f:acde F::dg F::bf F:e:cg
82/1155 Ric::ab Riem:f:acde F::dg F::bg F:e:cf
-62/3465 Ric::ab Riem:f:acde F::dg F::cf F:e:bg
502/10395 Ric::ab Riem:f:acde F::dg F::cf F:g:be
34/1155 Ric::ab Riem:f:acde F::dg F::cg F:e:bf
62/3465 Ric::ab Riem:f:acde F::dg F::cg F:f:be
-6/385 Ric::ab Riem:f:acde F::dg F::fg F:e:bc
-13/495 Ric::ab Riem:g:cdef F::ac F::bd F:g:ef
256/10395 Ric::ab Riem:g:cdef F::ac F::be F:f:dg
32/10395 Ric::ab Riem:g:cdef F::ac F::de F:f:bg
766/10395 Ric::ab Riem:g:cdef F::ac F::de F:g:bf
-32/2079 Ric::ab Riem:g:cdef F::cd F::ae F:f:bg
431/10395 Ric::ab Riem:g:cdef F::cd F::ae F:g:bf
64/10395 Ric::ab Riem:g:cdef F::cd F::ef F:b:ag
2236/3465,-788/315 Riem::abcd R:a: F::bc F::de F:f:fe
1118/3465,-394/315 Riem::abcd R:a: F::be F::cd F:f:fe
-776/945,338/105 Riem::abcd R:a: F::be F::ce F:f:fd
3023/10395,-136/105 Riem::abcd R:a: F::be F::cf F:e:df
-761/3465,136/105 Riem::abcd R:a: F::be F::cf F:f:de
-89/495,86/105 Riem::abcd R:a: F::be F::ef F:f:cd
782/1155,-116/35 Riem::abcd R:a: F::ce F::be F:f:fd
89/495,-86/105 Riem::abcd R:a: F::ef F::be F:f:cd
-232/693,389/315 Riem::abcd R:e: F::ab F::ce F:f:fd
-104/165,838/315 Riem::abcd R:e: F::ae F::bc F:f:fd
13/77,-32/45 Riem::abcd R:e: F::ae F::bf F:f:cd
-8/231 Riem::abcd Ric:a:ef F::bc F::de F:g:gf
-8/385 Riem::abcd Ric:a:ef F::be F::cd F:g:gf
188/2079 Riem::abcd Ric:a:ef F::be F::cf F:g:gd
8/231 Riem::abcd Ric:a:ef F::be F::cg F:f:dg
-184/3465 Riem::abcd Ric:a:ef F::be F::cg F:g:df
28/495 Riem::abcd Ric:a:ef F::be F::fg F:g:cd
2/45 Riem::abcd Ric:a:ef F::bg F::ce F:f:dg
296/10395 Riem::abcd Ric:a:ef F::bg F::ce F:g:df
6/385 Riem::abcd Ric:a:ef F::bg F::cg F:f:de
-412/3465 Riem::abcd Ric:a:ef F::ce F::bf F:g:gd
-28/495 Riem::abcd Ric:a:ef F::eg F::bf F:g:cd
-2/99 Riem::abcd Ric:b:ac F::de F::ef F:g:gf
1328/3465 Riem::abcd Ric:b:ac F::de F::fg F:g:ef
2/99 Riem::abcd Ric:b:ac F::ef F::de F:g:gf
194/1155 Riem::abcd Ric:b:ac F::ef F::dg F:g:ef
-1984/3465 Riem::abcd Ric:b:ac F::ef F::eg F:f:dg
1984/3465 Riem::abcd Ric:b:ac F::ef F::eg F:g:df
-2/63 Riem::abcd Ric:b:ae F::cd F::ef F:g:gf
128/3465 Riem::abcd Ric:b:ae F::ce F::df F:g:gf
172/3465 Riem::abcd Ric:b:ae F::ce F::fg F:g:df
4/3465 Riem::abcd Ric:b:ae F::cf F::de F:g:gf
256/3465 Riem::abcd Ric:b:ae F::cf F::df F:g:ge
3392/10395 Riem::abcd Ric:b:ae F::cf F::dg F:f:eg
-464/3465 Riem::abcd Ric:b:ae F::cf F::dg F:g:ef
116/3465 Riem::abcd Ric:b:ae F::cf F::ef F:g:gd
-536/3465 Riem::abcd Ric:b:ae F::cf F::eg F:f:dg
1154/3465 Riem::abcd Ric:b:ae F::cf F::eg F:g:df
884/3465 Riem::abcd Ric:b:ae F::cf F::fg F:e:dg
-212/1155 Riem::abcd Ric:b:ae F::cf F::fg F:g:de
86/693 Riem::abcd Ric:b:ae F::ef F::cd F:g:gf
-116/3465 Riem::abcd Ric:b:ae F::ef F::cf F:g:gd
-2/7 Riem::abcd Ric:b:ae F::ef F::cg F:f:dg
56/495 Riem::abcd Ric:b:ae F::ef F::cg F:g:df
313/3465 Riem::abcd Ric:b:ae F::ef F::fg F:g:cd
-152/3465 Riem::abcd Ric:b:ae F::fg F::ce F:g:df
212/1155 Riem::abcd Ric:b:ae F::fg F::cf F:g:de
-313/3465 Riem::abcd Ric:b:ae F::fg F::ef F:g:cd
-128/3465 Riem::abcd Ric:c:ae F::be F::df F:g:gf
232/3465 Riem::abcd Ric:c:ae F::bf F::de F:g:gf
-328/3465 Riem::abcd Ric:c:ae F::bf F::df F:g:ge
1576/3465 Riem::abcd Ric:c:ae F::bf F::ef F:g:gd
-1768/3465 Riem::abcd Ric:c:ae F::ef F::bf F:g:gd
-136/3465 Riem::abcd Ric:e:ac F::be F::df F:g:gf
136/3465 Riem::abcd Ric:e:ac F::bf F::de F:g:gf
-58/1155 Riem::abcd Ric:e:ac F::bf F::ef F:g:gd
58/1155 Riem::abcd Ric:e:ac F::ef F::bf F:g:gd
296/3465 Riem::abcd Ric:f:ae F::bc F::df F:g:ge
76/3465 Riem::abcd Ric:f:ae F::bc F::ef F:g:gd
34/3465 Riem::abcd Ric:f:ae F::be F::cf F:g:gd
4/385 Riem::abcd Ric:f:ae F::be F::cg F:f:dg
-98/1485 Riem::abcd Ric:f:ae F::be F::cg F:g:df
-16/315 Riem::abcd Ric:f:ae F::bf F::cd F:g:ge
428/3465 Riem::abcd Ric:f:ae F::bf F::ce F:g:gd
-514/10395 Riem::abcd Ric:f:ae F::bf F::cg F:e:dg
-38/1485 Riem::abcd Ric:f:ae F::bf F::cg F:g:de
4/385 Riem::abcd Ric:f:ae F::bg F::ce F:f:dg
-76/3465 Riem::abcd Ric:f:ae F::bg F::ce F:g:df
-596/3465 Riem::abcd Ric:f:ae F::bg F::cf F:e:dg
58/1155 Riem::abcd Ric:f:ae F::bg F::cf F:g:de
-2414/10395 Riem::abcd Ric:f:ae F::bg F::cg F:e:df
-16/495 Riem::abcd Ric:f:ae F::bg F::cg F:f:de
-164/3465 Riem::abcd Ric:f:ae F::bg F::ef F:g:cd
-52/495 Riem::abcd Ric:f:ae F::ce F::bf F:g:gd
-40/693 Riem::abcd Ric:f:ae F::cf F::be F:g:gd
-76/3465 Riem::abcd Ric:f:ae F::ef F::bc F:g:gd
164/3465 Riem::abcd Ric:f:ae F::ef F::bg F:g:cd
8/55 Riem::abcd Riem:e:abcd F::ef F::fg F:h:hg
-8/55 Riem::abcd Riem:e:abcd F::fg F::ef F:h:hg
-86/3465 Riem::abcd Riem:f:abce F::de F::fg F:h:hg
-2/105 Riem::abcd Riem:f:abce F::df F::eg F:h:hg
307/3465 Riem::abcd Riem:f:abce F::dg F::ef F:h:hg
8/105 Riem::abcd Riem:f:abce F::dg F::eg F:h:hf
-164/3465 Riem::abcd Riem:f:abce F::dg F::eh F:h:fg
274/3465 Riem::abcd Riem:f:abce F::dg F::fg F:h:he
-76/3465 Riem::abcd Riem:f:abce F::dg F::gh F:h:ef
-5/77 Riem::abcd Riem:f:abce F::ef F::dg F:h:hg
46/1155 Riem::abcd Riem:f:abce F::eg F::df F:h:hg
-23/495 Riem::abcd Riem:f:abce F::eg F::fg F:h:hd
8/693 Riem::abcd Riem:f:abce F::eg F::fh F:g:dh
-8/693 Riem::abcd Riem:f:abce F::eg F::fh F:h:dg
32/1155 Riem::abcd Riem:f:abce F::fg F::de F:h:hg
2/231 Riem::abcd Riem:f:abce F::fg F::dg F:h:he
23/495 Riem::abcd Riem:f:abce F::fg F::eg F:h:hd
76/3465 Riem::abcd Riem:f:abce F::gh F::dg F:h:ef
4/385 Riem::abcd Riem:g:abef F::cd F::ef F:h:hg
2/1155 Riem::abcd Riem:g:abef F::cd F::eh F:h:fg
-976/10395 Riem::abcd Riem:g:abef F::ce F::dg F:h:hf
-4/315 Riem::abcd Riem:g:abef F::ce F::dh F:g:fh
173/3465 Riem::abcd Riem:g:abef F::ce F::fg F:h:hd
-64/3465 Riem::abcd Riem:g:abef F::ch F::de F:g:fh
4/1155 Riem::abcd Riem:g:abef F::ch F::de F:h:fg
443/6930 Riem::abcd Riem:g:abef F::ef F::cg F:h:hd
2704/10395 Riem::abcd Riem:g:aecf F::be F::dg F:h:hf
328/3465 Riem::abcd Riem:g:aecf F::be F::fg F:h:hd
136/10395 Riem::abcd Riem:g:aecf F::bg F::de F:h:hf
-104/693 Riem::abcd Riem:g:aecf F::eg F::bf F:h:hd
272/10395 Riem::abcd Riem:h:aefg F::be F::cf F:g:dh
8/2079 Riem::abcd Riem:h:aefg F::be F::cf F:h:dg
16/2079 Riem::abcd Riem:h:aefg F::bf F::ce F:h:dg
-1363/6930,40/21,-32/7 R:a: R:a: F::bc F::bd F::cd
-412/3465,76/105 R:a: R:b: F::ac F::bd F::cd
-526/693,356/105 R:a: Ric:a:bc F::bd F::ce F::de
4/165,-16/105 R:a: Ric:d:bc F::ba F::ce F::de
-4/165,16/105 R:a: Ric:d:bc F::bd F::ae F::ce
-83/3465 Ric:c:ab Ric:c:ab F::de F::df F::ef
4/99 Ric:c:ab Ric:c:ad F::be F::df F::ef
-40/693 Ric:c:ab Ric:c:de F::ad F::bf F::ef
-8/45 Ric:c:ab Ric:d:ab F::ce F::df F::ef
-260/693 Ric:c:ab Ric:e:ad F::bc F::df F::ef
260/693 Ric:c:ab Ric:e:ad F::bc F::ef F::df
24/385 Ric:c:ab Ric:f:de F::ad F::bf F::ce
1223/20790,-71/63,46/7,-12 R:: R:: R:: F::ab F::ac F::bc
13949/10395,-4336/315,228/7 R:: R:: Ric::ab F::ac F::bd F::cd
-344/1155,30/7,-12 R:: R:: Riem::abcd F::ab F::ce F::de
-1583/10395,178/315 R:: Ric::ab Ric::ab F::cd F::ce F::de
7159/3465,-2392/315 R:: Ric::ab Ric::ac F::bd F::ce F::de
794/165,-1256/63 R:: Ric::ab Ric::cd F::ac F::be F::de
622/3465,-16/63 R:: Ric::ab Riem::acbd F::ce F::df F::ef
4636/2079,-944/105 R:: Ric::ab Riem::acde F::cb F::df F::ef
33413/10395,-1424/105 R:: Ric::ab Riem::acde F::cd F::bf F::ef
-6736/2079,96/7 R:: Ric::ab Riem::acde F::cd F::ef F::bf
131/3465,-16/105 R:: Ric::ab Riem::acde F::db F::cf F::ef
-799/378,296/35 R:: Ric::ab Riem::cdef F::cd F::ea F::fb
-71/20790,2/63 R:: Riem::abcd Riem::abcd F::ef F::eg F::fg
-2714/3465,884/315 R:: Riem::abcd Riem::abce F::df F::eg F::fg
15739/41580,-172/105 R:: Riem::abcd Riem::abef F::cd F::eg F::fg
1121/1386,-108/35 R:: Riem::abcd Riem::abef F::ce F::dg F::fg
-1217/2079,164/63 R:: Riem::abcd Riem::aecf F::be F::dg F::fg
1381/693,-288/35 R:: Riem::abcd Riem::aefg F::bc F::de F::fg
-701/945,200/63 R:: Riem::abcd Riem::aefg F::bf F::ce F::dg
-298/3465 Ric::ab Ric::ab Ric::cd F::ce F::df F::ef
146/1485 Ric::ab Ric::ab Riem::cdef F::cd F::eg F::fg
-1154/31185 Ric::ab Ric::ac Ric::bc F::de F::df F::ef
-204/385 Ric::ab Ric::ac Ric::bd F::ce F::df F::ef
-4124/10395 Ric::ab Ric::ac Ric::de F::bd F::cf F::ef
34/945 Ric::ab Ric::ac Ric::de F::bf F::cd F::ef
1208/10395 Ric::ab Ric::ac Riem::defg F::de F::fb F::gc
-619/3465 Ric::ab Ric::bc Riem::adef F::dc F::eg F::fg
-118/3465 Ric::ab Ric::bc Riem::adef F::de F::cg F::fg
206/1485 Ric::ab Ric::bc Riem::adef F::de F::fg F::cg
46/1155 Ric::ab Ric::bc Riem::adef F::ec F::dg F::fg
-368/2079 Ric::ab Ric::cb Riem::adce F::df F::eg F::fg
-1192/10395 Ric::ab Ric::cd Ric::ef F::ac F::be F::df
92/945 Ric::ab Ric::cd Riem::acbd F::ef F::eg F::fg
188/3465 Ric::ab Ric::cd Riem::acbe F::ef F::dg F::fg
-188/3465 Ric::ab Ric::cd Riem::acbe F::ef F::fg F::dg
974/10395 Ric::ab Ric::cd Riem::acef F::eb F::fg F::dg
-227/1485 Ric::ab Ric::cd Riem::acef F::ef F::bg F::dg
152/297 Ric::ab Ric::cd Riem::acef F::eg F::fb F::dg
296/1155 Ric::ab Ric::cd Riem::acef F::eg F::fg F::bd
-100/2079 Ric::ab Ric::cd Riem::aebf F::ec F::fg F::dg
488/10395 Ric::ab Ric::cd Riem::aebf F::eg F::fc F::dg
4316/10395 Ric::ab Ric::cd Riem::aecf F::eb F::fg F::dg
-4058/10395 Ric::ab Ric::cd Riem::aecf F::eg F::fb F::dg
-908/1485 Ric::ab Ric::cd Riem::aefg F::eb F::fc F::gd
622/10395 Ric::ab Ric::cd Riem::aefg F::ef F::bc F::gd
64/1155 Ric::ab Ric::cd Riem::aefg F::ef F::gc F::bd
64/3465 Ric::ab Ric::cd Riem::aefg F::fb F::ec F::gd
-466/10395 Ric::ab Riem::acbd Riem::efgh F::ce F::df F::gh
634/10395 Ric::ab Riem::acde Riem::bfgh F::cd F::ef F::gh
2162/10395 Ric::ab Riem::acde Riem::bfgh F::cg F::df F::eh
1696/10395 Ric::ab Riem::cabd Riem::cefg F::de F::fh F::gh
442/10395 Ric::ab Riem::cabd Riem::cefg F::df F::eh F::gh
962/2079 Ric::ab Riem::cabd Riem::cefg F::dh F::ef F::gh
509/2079 Ric::ab Riem::cabd Riem::cefg F::dh F::eh F::fg
-488/3465 Ric::ab Riem::cadb Riem::cedf F::eg F::fh F::gh
2608/10395 Ric::ab Riem::cade Riem::cbdf F::eg F::fh F::gh
7969/10395 Ric::ab Riem::cade Riem::cbfg F::de F::fh F::gh
3242/10395 Ric::ab Riem::cade Riem::cbfg F::df F::eh F::gh
-1543/10395 Ric::ab Riem::cade Riem::cfbg F::de F::fh F::gh
1178/10395 Ric::ab Riem::cade Riem::cfbg F::df F::eh F::gh
-74/3465 Ric::ab Riem::cade Riem::cfdg F::eb F::fh F::gh
-148/945 Ric::ab Riem::cade Riem::cfdg F::ef F::bh F::gh
1688/10395 Ric::ab Riem::cade Riem::cfdg F::ef F::gh F::bh
1528/10395 Ric::ab Riem::cade Riem::cfdg F::eh F::fb F::gh
-470/2079 Ric::ab Riem::cade Riem::cfdg F::eh F::fh F::gb
-311/2079 Ric::ab Riem::cade Riem::cfgh F::de F::fb F::gh
-3286/10395 Ric::ab Riem::cade Riem::cfgh F::de F::fg F::hb
1178/10395 Ric::ab Riem::cade Riem::cfgh F::df F::eg F::hb
992/10395 Ric::ab Riem::cade Riem::cfgh F::dg F::ef F::hb
3026/10395 Ric::ab Riem::cdae Riem::cbfg F::df F::eh F::gh
68/189 Ric::ab Riem::cdae Riem::cdbf F::eg F::fh F::gh
259/1485 Ric::ab Riem::cdae Riem::cdfg F::eb F::fh F::gh
76/297 Ric::ab Riem::cdae Riem::cdfg F::ef F::bh F::gh
-554/2079 Ric::ab Riem::cdae Riem::cdfg F::ef F::gh F::bh
-514/1485 Ric::ab Riem::cdae Riem::cdfg F::eh F::fb F::gh
-838/3465 Ric::ab Riem::cdae Riem::cdfg F::eh F::fh F::gb
3286/10395 Ric::ab Riem::cdae Riem::cfbg F::df F::eh F::gh
-10/297 Ric::ab Riem::cdae Riem::cfgh F::df F::eg F::hb
94/2079 Ric::ab Riem::cdae Riem::cfgh F::dg F::ef F::hb
-772/10395 Ric::ab Riem::cdea Riem::cdeb F::fg F::fh F::gh
916/10395 Ric::ab Riem::cdea Riem::cdef F::fg F::bh F::gh
-916/10395 Ric::ab Riem::cdea Riem::cdef F::fg F::gh F::bh
-86/315 Ric::ab Riem::cdef Riem::cagh F::de F::fg F::hb
628/10395 Ric::ab Riem::cdef Riem::cagh F::de F::gb F::fh
-1081/10395 Ric::ab Riem::cdef Riem::cdag F::ef F::bh F::gh
1081/10395 Ric::ab Riem::cdef Riem::cdag F::ef F::gh F::bh
166/3465 Ric::ab Riem::cdef Riem::cdef F::ag F::bh F::gh
236/945 Ric::ab Riem::cdef Riem::cdeg F::fa F::gh F::bh
-406/1485 Ric::ab Riem::cdef Riem::cdeg F::fh F::ga F::bh
-388/3465 Ric::ab Riem::cdef Riem::cdgh F::ef F::ga F::hb
-4/35 Ric::ab Riem::cdef Riem::cdgh F::eg F::fa F::hb
428/1485 Ric::ab Riem::cdef Riem::cgah F::de F::fg F::hb
-82/297 Ric::ab Riem::cdef Riem::cgah F::de F::gb F::fh
196/1485 Ric::ab Riem::cdef Riem::cgeh F::dg F::fa F::hb
-17/396 Riem::abcd Riem::abcd Riem::efgh F::ef F::gi F::hi
188/1155 Riem::abcd Riem::abce Riem::dfeg F::fh F::gi F::hi
-1504/10395 Riem::abcd Riem::abce Riem::dfgh F::ef F::gi F::hi
-106/10395 Riem::abcd Riem::abce Riem::dfgh F::eg F::fi F::hi
-149/1485 Riem::abcd Riem::abce Riem::dfgh F::ei F::fg F::hi
-383/6930 Riem::abcd Riem::abce Riem::dfgh F::ei F::fi F::gh
-1193/10395 Riem::abcd Riem::abce Riem::fghi F::df F::eg F::hi
1459/62370 Riem::abcd Riem::abef Riem::cdef F::gh F::gi F::hi
-272/10395 Riem::abcd Riem::abef Riem::cdeg F::fh F::gi F::hi
-19/495 Riem::abcd Riem::abef Riem::cdgh F::ef F::gi F::hi
1021/10395 Riem::abcd Riem::abef Riem::cdgh F::eg F::fi F::hi
274/3465 Riem::abcd Riem::abef Riem::cegh F::df F::gi F::hi
478/3465 Riem::abcd Riem::abef Riem::cegh F::dg F::fi F::hi
2/385 Riem::abcd Riem::abef Riem::cegh F::di F::fg F::hi
302/10395 Riem::abcd Riem::abef Riem::cegh F::di F::fi F::gh
-182/1485 Riem::abcd Riem::abef Riem::cgeh F::dg F::fi F::hi
182/1485 Riem::abcd Riem::abef Riem::cgeh F::di F::fg F::hi
181/20790 Riem::abcd Riem::abef Riem::cghi F::de F::fg F::hi
193/10395 Riem::abcd Riem::abef Riem::cghi F::de F::gh F::fi
134/1485 Riem::abcd Riem::abef Riem::cghi F::dg F::eh F::fi
-2/11 Riem::abcd Riem::abef Riem::cghi F::dh F::eg F::fi
-67/3780 Riem::abcd Riem::abef Riem::eghi F::cd F::fg F::hi
-821/20790 Riem::abcd Riem::abef Riem::eghi F::cd F::gh F::fi
-1138/31185 Riem::abcd Riem::aecf Riem::bedf F::gh F::gi F::hi
52/3465 Riem::abcd Riem::aecf Riem::bedg F::fh F::gi F::hi
-2/945 Riem::abcd Riem::aecf Riem::begh F::df F::gi F::hi
164/10395 Riem::abcd Riem::aecf Riem::begh F::dg F::fi F::hi
104/2079 Riem::abcd Riem::aecf Riem::begh F::di F::fg F::hi
-454/2079 Riem::abcd Riem::aecf Riem::begh F::di F::fi F::gh
76/2079 Riem::abcd Riem::aecf Riem::bgdh F::eg F::fi F::hi
232/3465 Riem::abcd Riem::aecf Riem::bgeh F::dg F::fi F::hi
-232/3465 Riem::abcd Riem::aecf Riem::bgeh F::di F::fg F::hi
-436/10395 Riem::abcd Riem::aecf Riem::bghi F::de F::fg F::hi
-776/10395 Riem::abcd Riem::aecf Riem::bghi F::de F::gh F::fi
-20/693 Riem::abcd Riem::aecf Riem::bghi F::dg F::eh F::fi
608/10395 Riem::abcd Riem::aecf Riem::bghi F::dh F::eg F::fi
52/10395 Riem::abcd Riem::aefg Riem::behi F::cd F::fg F::hi
28/135 Riem::abcd Riem::aefg Riem::behi F::cf F::dh F::gi
52/3465 Riem::abcd Riem::aefg Riem::bhei F::cd F::fh F::gi
-184/3465 Riem::abcd Riem::aefg Riem::bhei F::cf F::dh F::gi
-4/1485 Riem::abcd Riem::aefg Riem::bhfi F::ce F::dh F::gi
16/3465 Riem::abcd Riem::aefg Riem::chfi F::be F::dh F::gi
23/462 F::ab F::ab F:ec:cd F:ef:fd
8/77 F::ab F::ac F:bd:de F:cf:fe
17/231 F::ab F::ac F:ed:db F:ef:fc
-1/77 F::ab F::ac F:ed:dc F:ef:fb
-40/77 F::ab F::cd F:ae:ec F:df:fb
8/77 F::ab F::cd F:be:ea F:df:fc
71/770 F::ab F:c:ab F:d:de F:cf:fe
-76/385 F::ab F:c:ab F:d:de F:ef:fc
20/231 F::ab F:c:ab F:e:cd F:ef:fd
409/1155 F::ab F:c:ca F:d:de F:bf:fe
-353/1155 F::ab F:c:ca F:d:de F:ef:fb
8/231 F::ab F:c:ca F:e:bd F:df:fe
-8/385 F::ab F:c:ca F:e:bd F:ef:fd
-40/77 F::ab F:c:ca F:f:de F:fe:bd
-104/1155 F::ab F:c:cd F:d:ae F:bf:fe
16/105 F::ab F:c:cd F:d:ae F:ef:fb
68/1155 F::ab F:c:cd F:e:ab F:df:fe
2/35 F::ab F:c:cd F:e:ab F:ef:fd
8/77 F::ab F:c:cd F:e:ad F:bf:fe
-256/1155 F::ab F:c:cd F:e:ad F:ef:fb
19/231 F::ab F:c:cd F:e:ea F:bf:fd
214/1155 F::ab F:c:cd F:e:ea F:df:fb
299/1155 F::ab F:c:cd F:e:ed F:bf:fa
-17/165 F::ab F:c:cd F:e:ef F:fd:ab
32/231 F::ab F:c:cd F:f:ae F:ed:bf
-16/1155 F::ab F:c:cd F:f:ae F:fd:be
-8/77 F::ab F:c:cd F:f:ae F:fe:bd
20/231 F::ab F:c:cd F:f:de F:fe:ab
32/385 F::ab F:d:ac F:c:be F:df:fe
32/231 F::ab F:d:ac F:c:be F:ef:fd
-48/385 F::ab F:d:ac F:e:bc F:ef:fd
-8/77 F::ab F:d:ac F:e:bd F:ef:fc
-40/77 F::ab F:d:ac F:e:cd F:ef:fb
-4/55 F::ab F:d:ac F:e:eb F:cf:fd
131/1155 F::ab F:d:ac F:e:eb F:df:fc
116/1155 F::ab F:d:ac F:e:ec F:bf:fd
-41/1155 F::ab F:d:ac F:e:ec F:df:fb
58/1155 F::ab F:d:ac F:e:ed F:bf:fc
16/1155 F::ab F:d:ac F:e:ef F:dc:bf
-8/165 F::ab F:d:ac F:e:ef F:fc:bd
292/1155 F::ab F:d:ac F:e:ef F:fd:bc
-16/1155 F::ab F:e:cd F:c:ab F:ef:fd
-736/1155 F::ab F:e:cd F:d:ac F:ef:fb
-16/105 F::ab F:e:cd F:f:fa F:ed:bc
8/231 F::ab F:e:cd F:f:fc F:ed:ab
136/1155 F::ab F:c:ab F:fd:de F:f:ce
-62/165 F::ab F:c:ca F:bd:de F:f:fe
-103/1155 F::ab F:c:ca F:ed:db F:f:fe
-646/1155 F::ab F:c:ca F:fd:de F:e:bf
767/1155 F::ab F:c:ca F:fd:de F:f:be
-544/1155 F::ab F:c:ca F:fe:bd F:f:de
68/1155 F::ab F:c:cd F:ae:ed F:f:fb
148/1155 F::ab F:c:cd F:ae:ef F:d:bf
-2/21 F::ab F:c:cd F:ae:ef F:f:bd
-24/385 F::ab F:c:cd F:be:ea F:f:fd
16/231 F::ab F:c:cd F:fe:ab F:f:de
32/231 F::ab F:c:cd F:fe:ad F:f:be
-116/1155 F::ab F:c:cd F:fe:ea F:d:bf
1/105 F::ab F:c:cd F:fe:ea F:f:bd
-47/770 F::ab F:c:cd F:fe:ed F:f:ab
46/1155 F::ab F:d:ac F:ce:ed F:f:fb
16/1155 F::ab F:d:ac F:fe:eb F:f:cd
-16/385 F::ab F:d:ac F:fe:ec F:f:bd
-20/231 F::ab F:ac:cd F::be F:ef:fd
-20/77 F::ab F:ac:cd F::de F:ef:fb
20/77 F::ab F:bc:ca F::de F:ef:fd
-4/231 F::ab F:dc:ca F::be F:df:fe
5/231 F::ab F:ec:cd F::ab F:ef:fd
4/231 F::ab F:ec:cd F::ad F:ef:fb
701/3465 F:a:ab F:c:cb F:d:de F:f:fe
-1471/3465 F:a:ab F:c:cb F:f:de F:f:de
-125/1386 F:a:ab F:c:cd F:e:eb F:f:fd
1028/3465 F:a:ab F:c:cd F:f:be F:e:df
-706/3465 F:a:ab F:c:cd F:f:be F:f:de
362/495 F:a:ab F:d:bc F:d:ce F:f:fe
-224/495 F:a:ab F:d:bc F:e:cd F:f:fe
73/693 F:a:ab F:d:bc F:e:ec F:f:fd
-227/693 F:a:ab F:d:bc F:e:ed F:f:fc
1486/3465 F:a:ab F:d:bc F:e:ef F:d:cf
-16/45 F:a:ab F:d:bc F:e:ef F:f:cd
1786/3465 F:a:ab F:d:bc F:f:ce F:e:df
-2159/3465 F:a:ab F:d:bc F:f:ce F:f:de
2197/3465 F:a:ab F:d:bc F:f:de F:e:cf
-1613/3465 F:a:ab F:d:bc F:f:de F:f:ce
17/693 F:a:ab F:e:cd F:c:bf F:e:df
-29/3465 F:a:ab F:e:cd F:c:bf F:f:de
-43/3465 F:a:ab F:e:cd F:e:cf F:d:bf
-8/315 F:a:ab F:e:cd F:e:cf F:f:bd
127/3465 F:a:ab F:e:cd F:f:bc F:e:df
-97/315 F:a:ab F:e:cd F:f:bc F:f:de
-383/3465 F:a:ab F:e:cd F:f:cd F:e:bf
131/990 F:a:ab F:e:cd F:f:cd F:f:be
94/3465 F:a:ab F:e:cd F:f:fb F:e:cd
-236/3465 F:a:ab F:e:cd F:f:fc F:d:be
26/693 F:a:ab F:e:cd F:f:fc F:e:bd
2/35 F:c:ab F:c:ab F:f:de F:f:de
-19/1155 F:c:ab F:d:ab F:f:ce F:e:df
9/385 F:c:ab F:d:ab F:f:ce F:f:de
4/3465 F:c:ab F:d:ab F:f:de F:f:ce
-2/165 F:c:ab F:e:ad F:c:bf F:e:df
2/77 F:c:ab F:e:ad F:d:bf F:e:cf
8/385 F:c:ab F:e:ad F:f:bc F:e:df
4/231 F:c:ab F:e:ad F:f:bc F:f:de
-2/385 F:c:ab F:e:ad F:f:bd F:e:cf
-8/693 F:c:ab F:e:ad F:f:be F:f:cd
-1/660 F:c:ab F:f:de F:c:ab F:f:de
-4/7,97/35 R:: F::ab F::ab F:c:cd F:e:ed
19/84,-36/35 R:: F::ab F::ab F:e:cd F:e:cd
167/297,-244/105 R:: F::ab F::ac F:c:bd F:e:ed
-753/385,80/9 R:: F::ab F::ac F:d:bc F:e:ed
-2498/1155,3046/315 R:: F::ab F::ac F:d:db F:e:ec
2636/693,-5254/315 R:: F::ab F::ac F:d:dc F:e:eb
9083/10395,-388/105 R:: F::ab F::ac F:d:de F:c:be
27581/20790,-380/63 R:: F::ab F::ac F:d:de F:e:bc
28/1485,-88/315 R:: F::ab F::ac F:e:bd F:d:ce
2041/945,-332/35 R:: F::ab F::ac F:e:bd F:e:cd
-1996/10395,68/63 R:: F::ab F::ac F:e:cd F:d:be
-39029/10395,576/35 R:: F::ab F::ac F:e:cd F:e:bd
-16193/20790,1192/315 R:: F::ab F::cd F:c:ab F:e:ed
-2413/20790,12/35 R:: F::ab F::cd F:c:ae F:d:be
197/693,-76/63 R:: F::ab F::cd F:c:ae F:e:bd
253/135,-2728/315 R:: F::ab F::cd F:d:ac F:e:eb
3173/41580,-34/63 R:: F::ab F::cd F:e:ab F:e:cd
-641/10395,104/315 R:: F::ab F::cd F:e:ac F:d:be
21046/10395,-944/105 R:: F::ab F::cd F:e:ac F:e:bd
8761/41580,-289/315 R:: F::ab F::cd F:e:cd F:e:ab
-13621/10395,284/45 R:: F::ab F::cd F:e:ea F:d:bc
3389/4158,-1238/315 R:: F::ab F::cd F:e:ec F:d:ab
-11702/10395 Ric::ab F::ac F::bc F:d:de F:f:fe
311/945 Ric::ab F::ac F::bc F:f:de F:f:de
-4/3465 Ric::ab F::ac F::bd F:d:ce F:f:fe
32/1155 Ric::ab F::ac F::bd F:e:cd F:f:fe
838/10395 Ric::ab F::ac F::bd F:e:ec F:f:fd
-7946/10395 Ric::ab F::ac F::bd F:e:ed F:f:fc
-148/3465 Ric::ab F::ac F::bd F:e:ef F:d:cf
256/945 Ric::ab F::ac F::bd F:e:ef F:f:cd
1187/10395 Ric::ab F::ac F::bd F:f:ce F:e:df
-281/1155 Ric::ab F::ac F::bd F:f:ce F:f:de
-571/10395 Ric::ab F::ac F::bd F:f:de F:e:cf
19/165 Ric::ab F::ac F::bd F:f:de F:f:ce
-46/1155 Ric::ab F::ac F::cd F:d:be F:f:fe
746/3465 Ric::ab F::ac F::cd F:e:bd F:f:fe
-527/10395 Ric::ab F::ac F::cd F:e:eb F:f:fd
361/3465 Ric::ab F::ac F::cd F:e:ed F:f:fb
82/385 Ric::ab F::ac F::cd F:e:ef F:d:bf
-908/10395 Ric::ab F::ac F::cd F:e:ef F:f:bd
107/10395 Ric::ab F::ac F::cd F:f:be F:e:df
-218/3465 Ric::ab F::ac F::cd F:f:be F:f:de
148/3465 Ric::ab F::ac F::cd F:f:de F:e:bf
382/3465 Ric::ab F::ac F::cd F:f:de F:f:be
-10/99 Ric::ab F::ac F::de F:c:bd F:f:fe
163/20790 Ric::ab F::ac F::de F:c:bf F:f:de
-178/693 Ric::ab F::ac F::de F:d:bc F:f:fe
-305/2079 Ric::ab F::ac F::de F:d:bf F:e:cf
1844/10395 Ric::ab F::ac F::de F:d:bf F:f:ce
-509/3465 Ric::ab F::ac F::de F:d:cf F:e:bf
1978/10395 Ric::ab F::ac F::de F:d:cf F:f:be
-2/165 Ric::ab F::ac F::de F:e:bd F:f:fc
-128/3465 Ric::ab F::ac F::de F:e:cd F:f:fb
227/1155 Ric::ab F::ac F::de F:f:bc F:f:de
92/1485 Ric::ab F::ac F::de F:f:bd F:e:cf
118/1485 Ric::ab F::ac F::de F:f:bd F:f:ce
-58/1485 Ric::ab F::ac F::de F:f:cd F:e:bf
-314/1485 Ric::ab F::ac F::de F:f:cd F:f:be
713/10395 Ric::ab F::ac F::de F:f:de F:c:bf
-17/1485 Ric::ab F::ac F::de F:f:de F:f:bc
-4267/10395 Ric::ab F::ac F::de F:f:fb F:e:cd
368/945 Ric::ab F::ac F::de F:f:fc F:e:bd
290/2079 Ric::ab F::ac F::de F:f:fd F:c:be
6662/10395 Ric::ab F::ac F::de F:f:fd F:e:bc
314/3465 Ric::ab F::cd F::ac F:d:be F:f:fe
-10/693 Ric::ab F::cd F::ac F:e:bd F:f:fe
34/315 Ric::ab F::cd F::ac F:e:eb F:f:fd
131/1155 Ric::ab F::cd F::ac F:e:ed F:f:fb
-50/2079 Ric::ab F::cd F::ac F:e:ef F:d:bf
934/3465 Ric::ab F::cd F::ac F:e:ef F:f:bd
-136/10395 Ric::ab F::cd F::ac F:f:be F:e:df
502/10395 Ric::ab F::cd F::ac F:f:be F:f:de
-104/693 Ric::ab F::cd F::ac F:f:de F:e:bf
-386/3465 Ric::ab F::cd F::ac F:f:de F:f:be
-1066/3465 Ric::ab F::cd F::ae F:c:be F:f:fd
1634/10395 Ric::ab F::cd F::ae F:c:bf F:e:df
-74/945 Ric::ab F::cd F::ae F:c:bf F:f:de
466/1155 Ric::ab F::cd F::ae F:d:bc F:f:fe
578/3465 Ric::ab F::cd F::ae F:e:bc F:f:fd
4969/20790 Ric::ab F::cd F::ae F:e:bf F:f:cd
416/3465 Ric::ab F::cd F::ae F:e:cd F:f:fb
554/10395 Ric::ab F::cd F::ae F:e:cf F:d:bf
-199/945 Ric::ab F::cd F::ae F:e:cf F:f:bd
-829/10395 Ric::ab F::cd F::ae F:f:bc F:e:df
-74/10395 Ric::ab F::cd F::ae F:f:bc F:f:de
-1/945 Ric::ab F::cd F::ae F:f:be F:f:cd
-109/770 Ric::ab F::cd F::ae F:f:cd F:e:bf
416/2079 Ric::ab F::cd F::ae F:f:cd F:f:be
92/693 Ric::ab F::cd F::ae F:f:ce F:d:bf
754/10395 Ric::ab F::cd F::ae F:f:ce F:f:bd
487/1485 Ric::ab F::cd F::ae F:f:fb F:e:cd
6256/10395 Ric::ab F::cd F::ae F:f:fc F:d:be
-620/2079 Ric::ab F::cd F::ae F:f:fc F:e:bd
86/385 Ric::ab F::cd F::ae F:f:fe F:d:bc
-83/1155 Ric::ab F::cd F::cd F:b:ae F:f:fe
-89/770 Ric::ab F::cd F::cd F:e:ea F:f:fb
-83/1155 Ric::ab F::cd F::cd F:e:ef F:b:af
2/33 Ric::ab F::cd F::cd F:f:ae F:e:bf
17/385 Ric::ab F::cd F::cd F:f:ae F:f:be
-662/3465 Ric::ab F::cd F::ce F:b:ad F:f:fe
614/3465 Ric::ab F::cd F::ce F:b:ae F:f:fd
-14/297 Ric::ab F::cd F::ce F:b:af F:e:df
331/10395 Ric::ab F::cd F::ce F:b:af F:f:de
-106/3465 Ric::ab F::cd F::ce F:d:ae F:f:fb
1256/10395 Ric::ab F::cd F::ce F:d:af F:e:bf
167/10395 Ric::ab F::cd F::ce F:d:af F:f:be
268/2079 Ric::ab F::cd F::ce F:e:ad F:f:fb
-1136/10395 Ric::ab F::cd F::ce F:e:af F:d:bf
136/1155 Ric::ab F::cd F::ce F:e:af F:f:bd
-10/297 Ric::ab F::cd F::ce F:e:df F:b:af
-956/3465 Ric::ab F::cd F::ce F:f:ad F:e:bf
82/315 Ric::ab F::cd F::ce F:f:ad F:f:be
16/45 Ric::ab F::cd F::ce F:f:ae F:d:bf
-158/495 Ric::ab F::cd F::ce F:f:ae F:f:bd
-514/3465 Ric::ab F::cd F::ce F:f:de F:b:af
626/3465 Ric::ab F::cd F::ce F:f:fa F:d:be
-17/1155 Ric::ab F::cd F::ce F:f:fa F:e:bd
-6/77 Ric::ab F::cd F::ce F:f:fd F:b:ae
74/1155 Ric::ab F::cd F::ce F:f:fe F:b:ad
22/135 Ric::ab F::cd F::ef F:b:ac F:f:de
1313/10395 Ric::ab F::cd F::ef F:b:ae F:f:cd
722/10395 Ric::ab F::cd F::ef F:c:ae F:d:bf
-136/10395 Ric::ab F::cd F::ef F:c:ae F:f:bd
-1202/3465 Ric::ab F::cd F::ef F:d:ac F:f:be
94/3465 Ric::ab F::cd F::ef F:e:ac F:d:bf
-116/10395 Ric::ab F::cd F::ef F:e:ac F:f:bd
67/945 Ric::ab F::cd F::ef F:e:cd F:b:af
584/10395 Ric::ab F::cd F::ef F:f:ae F:d:bc
22/135 Ric::ab F::cd F::ef F:f:ce F:b:ad
4313/13860 Riem::abcd F::ab F::cd F:e:ef F:g:gf
-211/2520 Riem::abcd F::ab F::cd F:g:ef F:g:ef
-26/3465 Riem::abcd F::ab F::ce F:e:df F:g:gf
164/945 Riem::abcd F::ab F::ce F:f:de F:g:gf
461/10395 Riem::abcd F::ab F::ce F:f:fd F:g:ge
3973/10395 Riem::abcd F::ab F::ce F:f:fe F:g:gd
-56/495 Riem::abcd F::ab F::ce F:f:fg F:e:dg
29/189 Riem::abcd F::ab F::ce F:f:fg F:g:de
-733/20790 Riem::abcd F::ab F::ce F:g:df F:f:eg
307/6930 Riem::abcd F::ab F::ce F:g:df F:g:ef
3529/20790 Riem::abcd F::ab F::ce F:g:ef F:f:dg
-911/6930 Riem::abcd F::ab F::ce F:g:ef F:g:df
199/13860 Riem::abcd F::ab F::ef F:e:cd F:g:gf
556/10395 Riem::abcd F::ab F::ef F:e:cg F:f:dg
-953/10395 Riem::abcd F::ab F::ef F:e:cg F:g:df
2066/10395 Riem::abcd F::ab F::ef F:f:ce F:g:gd
73/9240 Riem::abcd F::ab F::ef F:g:cd F:g:ef
-61/3465 Riem::abcd F::ab F::ef F:g:ce F:f:dg
52/1485 Riem::abcd F::ab F::ef F:g:ce F:g:df
-691/13860 Riem::abcd F::ab F::ef F:g:ef F:g:cd
-74/10395 Riem::abcd F::ab F::ef F:g:gc F:f:de
-1907/10395 Riem::abcd F::ab F::ef F:g:ge F:f:cd
313/10395 Riem::abcd F::ae F::bc F:e:df F:g:gf
269/3465 Riem::abcd F::ae F::bc F:f:de F:g:gf
-1816/3465 Riem::abcd F::ae F::bc F:f:fd F:g:ge
74/1155 Riem::abcd F::ae F::bc F:f:fe F:g:gd
-607/2079 Riem::abcd F::ae F::bc F:f:fg F:e:dg
197/2079 Riem::abcd F::ae F::bc F:f:fg F:g:de
26/1155 Riem::abcd F::ae F::bc F:g:df F:f:eg
778/3465 Riem::abcd F::ae F::bc F:g:df F:g:ef
-1516/10395 Riem::abcd F::ae F::bc F:g:ef F:f:dg
964/10395 Riem::abcd F::ae F::bc F:g:ef F:g:df
1367/20790 Riem::abcd F::ae F::be F:f:cd F:g:gf
122/2079 Riem::abcd F::ae F::be F:f:fc F:g:gd
334/3465 Riem::abcd F::ae F::be F:f:fg F:g:cd
-188/1155 Riem::abcd F::ae F::be F:g:cf F:f:dg
92/1485 Riem::abcd F::ae F::be F:g:cf F:g:df
-793/10395 Riem::abcd F::ae F::bf F:e:cd F:g:gf
-1732/3465 Riem::abcd F::ae F::bf F:e:cf F:g:gd
-904/10395 Riem::abcd F::ae F::bf F:e:cg F:f:dg
358/10395 Riem::abcd F::ae F::bf F:e:cg F:g:df
-5527/20790 Riem::abcd F::ae F::bf F:f:cd F:g:ge
2411/10395 Riem::abcd F::ae F::bf F:f:ce F:g:gd
104/3465 Riem::abcd F::ae F::bf F:f:cg F:e:dg
-86/1155 Riem::abcd F::ae F::bf F:f:cg F:g:de
1/27 Riem::abcd F::ae F::bf F:f:eg F:g:cd
76/10395 Riem::abcd F::ae F::bf F:g:cd F:f:eg
2/945 Riem::abcd F::ae F::bf F:g:cd F:g:ef
64/1155 Riem::abcd F::ae F::bf F:g:ce F:f:dg
-2/45 Riem::abcd F::ae F::bf F:g:ce F:g:df
-2/10395 Riem::abcd F::ae F::bf F:g:cf F:e:dg
80/2079 Riem::abcd F::ae F::bf F:g:cf F:g:de
-109/2079 Riem::abcd F::ae F::bf F:g:ef F:g:cd
514/1485 Riem::abcd F::ae F::bf F:g:gc F:e:df
-551/945 Riem::abcd F::ae F::bf F:g:gc F:f:de
23/6930 Riem::abcd F::ae F::bf F:g:ge F:f:cd
149/10395 Riem::abcd F::ae F::bf F:g:gf F:e:cd
26/1485 Riem::abcd F::ae F::ce F:d:bf F:g:gf
-460/2079 Riem::abcd F::ae F::ce F:f:fb F:g:gd
758/10395 Riem::abcd F::ae F::ce F:f:fg F:d:bg
536/10395 Riem::abcd F::ae F::ce F:g:bf F:g:df
94/2079 Riem::abcd F::ae F::cf F:d:be F:g:gf
5342/10395 Riem::abcd F::ae F::cf F:d:bf F:g:ge
-32/385 Riem::abcd F::ae F::cf F:d:bg F:f:eg
80/2079 Riem::abcd F::ae F::cf F:d:bg F:g:ef
422/2079 Riem::abcd F::ae F::cf F:e:bf F:g:gd
-274/2079 Riem::abcd F::ae F::cf F:f:be F:g:gd
536/10395 Riem::abcd F::ae F::cf F:g:be F:g:df
104/10395 Riem::abcd F::ae F::cf F:g:bf F:g:de
-410/2079 Riem::abcd F::ae F::cf F:g:gb F:e:df
58/165 Riem::abcd F::ae F::cf F:g:gb F:f:de
310/2079 Riem::abcd F::ae F::cf F:g:ge F:d:bf
4262/10395 Riem::abcd F::ae F::cf F:g:gf F:d:be
218/385 Riem::abcd F::ae F::ef F:c:bf F:g:gd
-16/231 Riem::abcd F::ae F::ef F:c:bg F:f:dg
1294/10395 Riem::abcd F::ae F::ef F:c:bg F:g:df
4637/10395 Riem::abcd F::ae F::ef F:d:bc F:g:gf
-529/1485 Riem::abcd F::ae F::ef F:f:bc F:g:gd
206/3465 Riem::abcd F::ae F::ef F:f:bg F:g:cd
-218/10395 Riem::abcd F::ae F::ef F:g:bc F:f:dg
-226/1485 Riem::abcd F::ae F::ef F:g:bc F:g:df
-52/3465 Riem::abcd F::ae F::ef F:g:bf F:g:cd
-608/10395 Riem::abcd F::ae F::ef F:g:gb F:f:cd
3881/10395 Riem::abcd F::ae F::ef F:g:gc F:d:bf
46/1155 Riem::abcd F::ae F::ef F:g:gf F:d:bc
142/10395 Riem::abcd F::ae F::fg F:c:be F:g:df
184/10395 Riem::abcd F::ae F::fg F:c:bf F:e:dg
716/10395 Riem::abcd F::ae F::fg F:c:bf F:g:de
-73/1155 Riem::abcd F::ae F::fg F:d:bc F:g:ef
373/10395 Riem::abcd F::ae F::fg F:e:bc F:g:df
58/1155 Riem::abcd F::ae F::fg F:e:bf F:g:cd
92/945 Riem::abcd F::ae F::fg F:f:bc F:e:dg
356/10395 Riem::abcd F::ae F::fg F:f:bc F:g:de
-52/1155 Riem::abcd F::ae F::fg F:f:be F:g:cd
32/231 Riem::abcd F::ae F::fg F:g:bf F:e:cd
-149/1386 Riem::abcd F::ef F::ab F:e:cd F:g:gf
-101/1485 Riem::abcd F::ef F::ab F:f:ce F:g:gd
-232/10395 Riem::abcd F::ef F::ab F:g:ce F:f:dg
-323/3465 Riem::abcd F::ef F::ab F:g:gc F:f:de
-107/2970 Riem::abcd F::ef F::ab F:g:ge F:f:cd
-1714/3465 Riem::abcd F::ef F::ae F:c:bf F:g:gd
172/2079 Riem::abcd F::ef F::ae F:c:bg F:f:dg
-122/495 Riem::abcd F::ef F::ae F:d:bc F:g:gf
6494/10395 Riem::abcd F::ef F::ae F:f:bc F:g:gd
1856/10395 Riem::abcd F::ef F::ae F:g:bc F:f:dg
-541/10395 Riem::abcd F::ef F::ae F:g:gb F:f:cd
-1226/3465 Riem::abcd F::ef F::ae F:g:gc F:d:bf
34/495 Riem::abcd F::ef F::ae F:g:gf F:d:bc
-146/10395 Riem::abcd F::ef F::ag F:c:be F:f:dg
-230/2079 Riem::abcd F::ef F::ag F:c:be F:g:df
8/55 Riem::abcd F::ef F::ag F:d:bc F:g:ef
-23/462 Riem::abcd F::ef F::ef F:c:ab F:g:gd
-23/231 Riem::abcd F::ef F::ef F:g:ga F:d:bc
16/231 Riem::abcd F::ef F::eg F:c:ab F:g:df
7541/10395,-108/35 R:: F::ab F:c:ab F::cd F:e:ed
-541/10395,4/35 R:: F::ab F:c:ab F::de F:e:cd
3866/3465,-176/35 R:: F::ab F:c:ca F::bd F:e:ed
-1/7,94/105 R:: F::ab F:c:cd F::ab F:e:ed
-3866/3465,176/35 R:: F::ab F:c:cd F::ad F:e:eb
-11219/10395,176/35 R:: F::ab F:d:ac F::bc F:e:ed
4570/2079,-352/35 R:: F::ab F:d:ac F::bd F:e:ec
1252/1155,-508/105 R:: F::ab F:d:ac F::be F:d:ce
-1294/10395,8/15 R:: F::ab F:d:ac F::be F:e:cd
-14794/10395,216/35 R:: F::ab F:d:ac F::cd F:e:eb
-2236/1155,304/35 R:: F::ab F:d:ac F::ce F:d:be
-3238/10395,48/35 R:: F::ab F:d:ac F::ce F:e:bd
5321/20790,-8/7 R:: F::ab F:d:ac F::de F:e:bc
1/21,-32/105 R:: F::ab F:e:cd F::ab F:e:cd
-32/1155,16/105 R:: F::ab F:e:cd F::ac F:d:be
428/385,-524/105 R:: F::ab F:e:cd F::ac F:e:bd
128/1155,-2/5 R:: F::ab F:e:cd F::cd F:e:ab
-8/77 Ric::ab F::ac F:c:bd F::de F:f:fe
-2473/10395 Ric::ab F::ac F:c:bd F::ef F:f:de
-652/1155 Ric::ab F::ac F:d:bc F::de F:f:fe
-212/10395 Ric::ab F::ac F:d:bc F::ef F:f:de
1882/10395 Ric::ab F::ac F:d:db F::ce F:f:fe
-2026/10395 Ric::ab F::ac F:d:db F::ef F:f:ce
-292/3465 Ric::ab F::ac F:d:dc F::be F:f:fe
1328/10395 Ric::ab F::ac F:d:dc F::ef F:f:be
-2033/10395 Ric::ab F::ac F:d:de F::bc F:f:fe
-5734/10395 Ric::ab F::ac F:d:de F::be F:f:fc
1949/10395 Ric::ab F::ac F:d:de F::ce F:f:fb
-2752/10395 Ric::ab F::ac F:d:de F::cf F:e:bf
1702/10395 Ric::ab F::ac F:d:de F::cf F:f:be
8/315 Ric::ab F::ac F:d:de F::ef F:c:bf
-4/385 Ric::ab F::ac F:d:de F::ef F:f:bc
-304/3465 Ric::ab F::ac F:e:bd F::cd F:f:fe
976/3465 Ric::ab F::ac F:e:bd F::ce F:f:fd
1018/10395 Ric::ab F::ac F:e:bd F::cf F:e:df
-34/945 Ric::ab F::ac F:e:bd F::cf F:f:de
188/1155 Ric::ab F::ac F:e:bd F::de F:f:fc
-115/693 Ric::ab F::ac F:e:bd F::df F:e:cf
-151/10395 Ric::ab F::ac F:e:bd F::df F:f:ce
74/945 Ric::ab F::ac F:e:bd F::ef F:d:cf
-281/10395 Ric::ab F::ac F:e:bd F::ef F:f:cd
734/10395 Ric::ab F::ac F:e:cd F::bd F:f:fe
106/1485 Ric::ab F::ac F:e:cd F::be F:f:fd
-16/385 Ric::ab F::ac F:e:cd F::bf F:e:df
667/10395 Ric::ab F::ac F:e:cd F::bf F:f:de
2549/10395 Ric::ab F::ac F:e:cd F::de F:f:fb
11/45 Ric::ab F::ac F:e:cd F::df F:e:bf
-1168/10395 Ric::ab F::ac F:e:cd F::df F:f:be
-83/693 Ric::ab F::ac F:e:cd F::ef F:d:bf
151/1155 Ric::ab F::ac F:e:cd F::ef F:f:bd
1871/20790 Ric::ab F::ac F:f:de F::bc F:f:de
151/1485 Ric::ab F::ac F:f:de F::bd F:e:cf
31/3465 Ric::ab F::ac F:f:de F::bd F:f:ce
-361/3465 Ric::ab F::ac F:f:de F::cd F:e:bf
-46/945 Ric::ab F::ac F:f:de F::cd F:f:be
-340/2079 Ric::ab F::ac F:f:de F::de F:c:bf
-122/2079 Ric::ab F::ac F:f:de F::de F:f:bc
116/1155 Ric::ab F::cd F:b:ac F::de F:f:fe
-124/945 Ric::ab F::cd F:b:ac F::ef F:f:de
-18/385 Ric::ab F::cd F:b:ae F::cd F:f:fe
-116/1155 Ric::ab F::cd F:b:ae F::ce F:f:fd
-2/495 Ric::ab F::cd F:b:ae F::cf F:e:df
-148/2079 Ric::ab F::cd F:b:ae F::cf F:f:de
394/10395 Ric::ab F::cd F:b:ae F::ef F:f:cd
-7/27 Ric::ab F::cd F:c:ae F::de F:f:fb
1/3465 Ric::ab F::cd F:c:ae F::df F:f:be
218/10395 Ric::ab F::cd F:c:ae F::ef F:f:bd
-76/10395 Ric::ab F::cd F:d:ac F::ef F:f:be
-116/1155 Ric::ab F::cd F:e:ac F::de F:f:fb
-8/165 Ric::ab F::cd F:e:ac F::df F:e:bf
-134/3465 Ric::ab F::cd F:e:ac F::df F:f:be
8/231 Ric::ab F::cd F:e:ac F::ef F:d:bf
128/3465 Ric::ab F::cd F:e:ac F::ef F:f:bd
-59/1155 Ric::ab F::cd F:e:ea F::cd F:f:fb
8/231 Ric::ab F::cd F:f:ae F::cd F:e:bf
4/1155 Ric::ab F::cd F:f:ae F::cd F:f:be
1229/10395 Ric::ab F::cd F:f:ae F::ce F:d:bf
8/165 Ric::ab F::cd F:f:ae F::ce F:f:bd
13/945 Ric::ab F::cd F:f:ae F::cf F:d:be
-794/10395 Ric::ab F::cd F:f:ae F::ef F:d:bc
2344/10395 Riem::abcd F::ab F:e:cd F::ef F:g:gf
136/10395 Riem::abcd F::ab F:e:cd F::fg F:g:ef
1019/10395 Riem::abcd F::ab F:e:ec F::df F:g:gf
-1612/10395 Riem::abcd F::ab F:e:ec F::fg F:g:df
-317/8316 Riem::abcd F::ab F:e:ef F::cd F:g:gf
496/1155 Riem::abcd F::ab F:e:ef F::cf F:g:gd
598/2079 Riem::abcd F::ab F:e:ef F::cg F:f:dg
-83/378 Riem::abcd F::ab F:e:ef F::cg F:g:df
4421/41580 Riem::abcd F::ab F:e:ef F::fg F:g:cd
584/3465 Riem::abcd F::ab F:f:ce F::de F:g:gf
751/20790 Riem::abcd F::ab F:f:ce F::df F:g:ge
467/10395 Riem::abcd F::ab F:f:ce F::dg F:f:eg
151/1890 Riem::abcd F::ab F:f:ce F::dg F:g:ef
16/231 Riem::abcd F::ab F:f:ce F::ef F:g:gd
-58/693 Riem::abcd F::ab F:f:ce F::eg F:f:dg
674/3465 Riem::abcd F::ab F:f:ce F::eg F:g:df
-94/945 Riem::abcd F::ab F:f:ce F::fg F:e:dg
29/2079 Riem::abcd F::ab F:f:ce F::fg F:g:de
109/83160 Riem::abcd F::ab F:g:ef F::cd F:g:ef
-5/126 Riem::abcd F::ab F:g:ef F::ce F:f:dg
-101/6930 Riem::abcd F::ab F:g:ef F::ce F:g:df
-1843/83160 Riem::abcd F::ab F:g:ef F::ef F:g:cd
-376/693 Riem::abcd F::ae F:c:be F::df F:g:gf
1436/10395 Riem::abcd F::ae F:c:be F::fg F:g:df
-646/10395 Riem::abcd F::ae F:c:bf F::de F:g:gf
-748/945 Riem::abcd F::ae F:c:bf F::df F:g:ge
-32/231 Riem::abcd F::ae F:c:bf F::dg F:f:eg
1798/10395 Riem::abcd F::ae F:c:bf F::dg F:g:ef
-547/10395 Riem::abcd F::ae F:c:bf F::ef F:g:gd
-8/2079 Riem::abcd F::ae F:c:bf F::eg F:f:dg
-146/10395 Riem::abcd F::ae F:c:bf F::eg F:g:df
-272/3465 Riem::abcd F::ae F:c:bf F::fg F:e:dg
-64/1155 Riem::abcd F::ae F:c:bf F::fg F:g:de
98/1485 Riem::abcd F::ae F:d:bc F::ef F:g:gf
-3854/10395 Riem::abcd F::ae F:d:bc F::fg F:g:ef
-7/99 Riem::abcd F::ae F:e:bc F::df F:g:gf
-3098/10395 Riem::abcd F::ae F:e:bf F::cf F:g:gd
14/135 Riem::abcd F::ae F:e:bf F::cg F:g:df
-227/10395 Riem::abcd F::ae F:e:bf F::fg F:g:cd
4177/10395 Riem::abcd F::ae F:e:cf F::bf F:g:gd
809/3465 Riem::abcd F::ae F:f:bc F::de F:g:gf
959/1485 Riem::abcd F::ae F:f:bc F::df F:g:ge
2176/10395 Riem::abcd F::ae F:f:bc F::dg F:f:eg
-1318/10395 Riem::abcd F::ae F:f:bc F::dg F:g:ef
-122/10395 Riem::abcd F::ae F:f:bc F::ef F:g:gd
4/2079 Riem::abcd F::ae F:f:bc F::eg F:f:dg
-52/3465 Riem::abcd F::ae F:f:bc F::eg F:g:df
-254/10395 Riem::abcd F::ae F:f:bc F::fg F:e:dg
-8/1485 Riem::abcd F::ae F:f:bc F::fg F:g:de
-34/165 Riem::abcd F::ae F:f:be F::cf F:g:gd
16/231 Riem::abcd F::ae F:f:be F::cg F:f:dg
-118/495 Riem::abcd F::ae F:f:be F::cg F:g:df
-248/10395 Riem::abcd F::ae F:f:be F::fg F:g:cd
-2137/10395 Riem::abcd F::ae F:f:ce F::bf F:g:gd
4/10395 Riem::abcd F::ae F:f:fb F::ce F:g:gd
-449/20790 Riem::abcd F::ae F:f:fb F::eg F:g:cd
16/165 Riem::abcd F::ae F:f:fc F::be F:g:gd
454/2079 Riem::abcd F::ae F:f:fc F::eg F:d:bg
23/2079 Riem::abcd F::ae F:f:fg F::eg F:d:bc
58/3465 Riem::abcd F::ae F:g:bf F::ce F:f:dg
-142/10395 Riem::abcd F::ae F:g:bf F::ce F:g:df
236/10395 Riem::abcd F::ae F:g:bf F::cf F:e:dg
-716/10395 Riem::abcd F::ae F:g:bf F::cf F:g:de
-83/1485 Riem::abcd F::ae F:g:bf F::ef F:g:cd
-1/693 Riem::abcd F::ae F:g:bf F::eg F:f:cd
-211/20790 Riem::abcd F::ae F:g:bf F::fg F:e:cd
-2873/10395 Riem::abcd F::ae F:g:ef F::fg F:d:bc
-10/231 Riem::abcd F::ef F:c:ab F::ef F:g:gd
40/693 Riem::abcd F::ef F:c:ab F::eg F:g:df
-1406/693,190/21 R:a: F::ab F::bc F::cd F:e:ed
-32/105,48/35 R:a: F::ab F::bc F::de F:e:cd
76/63,-578/105 R:a: F::ab F::cd F::bc F:e:ed
8/105,-12/35 R:a: F::ab F::cd F::be F:e:cd
-391/1155,158/105 R:a: F::ab F::cd F::cd F:e:eb
32/105,-48/35 R:a: F::ab F::cd F::ce F:e:bd
586/495,-562/105 R:a: F::bc F::ab F::cd F:e:ed
-208/1155,104/105 R:a: F::bc F::ad F::bc F:e:ed
-278/231,184/35 R:a: F::bc F::ad F::bd F:e:ec
-391/1155,158/105 R:a: F::bc F::bc F::ad F:e:ed
-4316/3465,186/35 R:a: F::bc F::bd F::ac F:e:ed
338/165,-188/21 R:a: F::bc F::bd F::ad F:e:ec
-62/1155 Ric:c:ab F::ac F::bd F::de F:f:fe
-10/77 Ric:c:ab F::ac F::de F::bd F:f:fe
691/3465 Ric:c:ab F::ac F::de F::de F:f:fb
-1094/10395 Ric:c:ab F::ac F::de F::df F:f:be
-76/385 Ric:c:ab F::ad F::bc F::de F:f:fe
2524/3465 Ric:c:ab F::ad F::bc F::ef F:f:de
-2108/3465 Ric:c:ab F::ad F::bd F::ce F:f:fe
-32/231 Ric:c:ab F::ad F::be F::cd F:f:fe
-428/3465 Ric:c:ab F::ad F::be F::ce F:f:fd
-56/495 Ric:c:ab F::ad F::cd F::be F:f:fe
-1532/3465 Ric:c:ab F::ad F::ce F::bd F:f:fe
8/99 Ric:c:ab F::ad F::ce F::be F:f:fd
40/231 Ric:c:ab F::ad F::ce F::de F:f:fb
-10/77 Ric:c:ab F::ad F::de F::bc F:f:fe
-4/33 Ric:c:ab F::ad F::de F::ce F:f:fb
332/2079 Ric:c:ab F::ad F::ef F::bc F:f:de
212/3465 Ric:c:ab F::cd F::ad F::be F:f:fe
-512/3465 Ric:c:ab F::cd F::ae F::bd F:f:fe
-460/693 Ric:c:ab F::cd F::ae F::be F:f:fd
-404/1155 Ric:c:ab F::cd F::ae F::de F:f:fb
292/1155 Ric:c:ab F::cd F::de F::ae F:f:fb
-76/385 Ric:c:ab F::de F::ac F::bd F:f:fe
886/3465 Ric:c:ab F::de F::ac F::de F:f:fb
-527/2079 Ric:c:ab F::de F::ac F::df F:f:be
-62/1155 Ric:c:ab F::de F::ad F::bc F:f:fe
4/15 Ric:c:ab F::de F::ad F::ce F:f:fb
-4141/10395 Ric:c:ab F::de F::af F::bc F:f:de
-80/231 Ric:c:ab F::de F::cd F::ae F:f:fb
403/3465 Ric:c:ab F::de F::de F::ac F:f:fb
-1007/3465 Ric:c:ab F::de F::df F::ac F:f:be
131/693 Riem:e:abcd F::ab F::cd F::ef F:g:gf
-254/10395 Riem:e:abcd F::ab F::cf F::de F:g:gf
1339/10395 Riem:e:abcd F::ab F::cf F::ef F:g:gd
9146/10395 Riem:e:abcd F::af F::bc F::de F:g:gf
3653/10395 Riem:e:abcd F::af F::bc F::ef F:g:gd
13/693 Riem:e:abcd F::af F::cf F::be F:g:gd
-97/4620,-32/315,13/14 R:: R:: F::ab F::ab F::cd F::cd
29/33,-284/35,134/7 R:: R:: F::ab F::ac F::bd F::cd
-337/396,817/105,-127/7 R:: R:: F::ab F::ac F::cd F::bd
3089/55440,-397/1260,9/28 R:: R:: F::ab F::cd F::ab F::cd
5626/10395,-808/315 R:: Ric::ab F::ac F::bc F::de F::de
3779/945,-128/7 R:: Ric::ab F::ac F::bd F::ce F::de
-95983/10395,872/21 R:: Ric::ab F::ac F::bd F::de F::ce
-10018/3465,272/21 R:: Ric::ab F::ac F::cd F::be F::de
349/2970,-242/315 R:: Ric::ab F::ac F::de F::bc F::de
9946/3465,-272/21 R:: Ric::ab F::ac F::de F::bd F::ce
-2753/13860,82/105 R:: Riem::abcd F::ab F::cd F::ef F::ef
-65063/41580,2018/315 R:: Riem::abcd F::ab F::ce F::df F::ef
19927/5940,-496/35 R:: Riem::abcd F::ab F::ce F::ef F::df
-68/3465,23/105 R:: Riem::abcd F::ab F::ef F::cd F::ef
-2701/1386,2662/315 R:: Riem::abcd F::ab F::ef F::ce F::df
-489/385,32/5 R:: Riem::abcd F::ae F::be F::cf F::df
2522/10395,-20/21 R:: Riem::abcd F::ae F::bf F::ce F::df
-82/1155,-4/105 R:: Riem::abcd F::ae F::ce F::bf F::df
-293/8316 Ric::ab Ric::ab F::cd F::cd F::ef F::ef
-53/1155 Ric::ab Ric::ab F::cd F::ce F::df F::ef
241/6930 Ric::ab Ric::ab F::cd F::ce F::ef F::df
355/16632 Ric::ab Ric::ab F::cd F::ef F::cd F::ef
-163/10395 Ric::ab Ric::ac F::bd F::cd F::ef F::ef
356/1155 Ric::ab Ric::ac F::bd F::ce F::df F::ef
-338/2079 Ric::ab Ric::ac F::bd F::ce F::ef F::df
866/10395 Ric::ab Ric::ac F::bd F::de F::cf F::ef
823/10395 Ric::ab Ric::ac F::bd F::ef F::cd F::ef
16/1155 Ric::ab Ric::ac F::bd F::ef F::ce F::df
37/385 Ric::ab Ric::cd F::ac F::bd F::ef F::ef
370/693 Ric::ab Ric::cd F::ac F::be F::df F::ef
-622/1155 Ric::ab Ric::cd F::ac F::be F::ef F::df
272/3465 Ric::ab Ric::cd F::ac F::ef F::bd F::ef
4756/10395 Ric::ab Ric::cd F::ae F::bc F::ef F::df
4336/10395 Ric::ab Ric::cd F::ae F::be F::cf F::df
62/495 Ric::ab Ric::cd F::ae F::bf F::ce F::df
-256/945 Ric::ab Ric::cd F::ae F::bf F::cf F::de
2902/10395 Ric::ab Ric::cd F::ae F::ce F::bf F::df
842/3465 Ric::ab Ric::cd F::ae F::cf F::be F::df
23/3465 Ric::ab Riem::acbd F::ce F::de F::fg F::fg
46/1155 Ric::ab Riem::acbd F::ce F::df F::eg F::fg
-526/10395 Ric::ab Riem::acbd F::ce F::df F::fg F::eg
-262/10395 Ric::ab Riem::acbd F::ce F::ef F::dg F::fg
32/3465 Ric::ab Riem::acbd F::ce F::fg F::de F::fg
-2/1155 Ric::ab Riem::acbd F::ce F::fg F::df F::eg
-3824/10395 Ric::ab Riem::acde F::cb F::df F::eg F::fg
-229/10395 Ric::ab Riem::acde F::cd F::bf F::eg F::fg
-2138/10395 Ric::ab Riem::acde F::cd F::bf F::fg F::eg
22/945 Ric::ab Riem::acde F::cd F::eb F::fg F::fg
-299/2079 Ric::ab Riem::acde F::cd F::ef F::bg F::fg
122/693 Ric::ab Riem::acde F::cd F::ef F::fg F::bg
1718/10395 Ric::ab Riem::acde F::cd F::fg F::bf F::eg
-284/3465 Ric::ab Riem::acde F::cd F::fg F::eb F::fg
10/2079 Ric::ab Riem::acde F::cd F::fg F::ef F::bg
8/297 Ric::ab Riem::acde F::cd F::fg F::fg F::eb
68/1155 Ric::ab Riem::acde F::cf F::db F::eg F::fg
-5422/10395 Ric::ab Riem::acde F::cf F::df F::eg F::bg
158/945 Ric::ab Riem::acde F::cf F::dg F::eb F::fg
-1996/10395 Ric::ab Riem::acde F::cf F::dg F::ef F::bg
-62/231 Ric::ab Riem::acde F::cf F::dg F::eg F::bf
386/10395 Ric::ab Riem::acde F::db F::cf F::eg F::fg
5981/10395 Ric::ab Riem::acde F::df F::cb F::eg F::fg
-46/1155 Ric::ab Riem::acde F::df F::cf F::eg F::bg
-316/2079 Ric::ab Riem::acde F::df F::cg F::eb F::fg
-268/10395 Ric::ab Riem::acde F::df F::cg F::ef F::bg
-304/1485 Ric::ab Riem::acde F::df F::cg F::eg F::bf
-1609/2079 Ric::ab Riem::cdef F::ca F::db F::eg F::fg
-34/1485 Ric::ab Riem::cdef F::ca F::dg F::eb F::fg
74/693 Ric::ab Riem::cdef F::ca F::eb F::dg F::fg
26/10395 Ric::ab Riem::cdef F::ca F::eg F::db F::fg
104/3465 Ric::ab Riem::cdef F::cd F::ag F::eb F::fg
-571/5940 Ric::ab Riem::cdef F::cd F::ag F::ef F::bg
151/2970 Ric::ab Riem::cdef F::cd F::ag F::eg F::fb
-355/4158 Ric::ab Riem::cdef F::cd F::ea F::bg F::fg
-619/20790 Ric::ab Riem::cdef F::cd F::ea F::fg F::bg
-3061/13860 Ric::ab Riem::cdef F::cd F::ef F::ag F::bg
-2033/20790 Ric::ab Riem::cdef F::cd F::eg F::ag F::fb
-359/10395 Ric::ab Riem::cdef F::cd F::eg F::fa F::bg
31/16632 Riem::abcd Riem::abcd F::ef F::ef F::gh F::gh
941/6930 Riem::abcd Riem::abcd F::ef F::eg F::fh F::gh
-48/385 Riem::abcd Riem::abcd F::ef F::eg F::gh F::fh
25/2079 Riem::abcd Riem::abcd F::ef F::gh F::ef F::gh
11/105 Riem::abcd Riem::abce F::df F::ef F::gh F::gh
752/3465 Riem::abcd Riem::abce F::df F::eg F::fh F::gh
-3946/10395 Riem::abcd Riem::abce F::df F::eg F::gh F::fh
-1294/10395 Riem::abcd Riem::abce F::df F::fg F::eh F::gh
-13/315 Riem::abcd Riem::abce F::df F::gh F::ef F::gh
4/35 Riem::abcd Riem::abce F::df F::gh F::eg F::fh
1/756 Riem::abcd Riem::abef F::cd F::ef F::gh F::gh
-239/10395 Riem::abcd Riem::abef F::cd F::eg F::fh F::gh
3/55 Riem::abcd Riem::abef F::cd F::eg F::gh F::fh
1/54 Riem::abcd Riem::abef F::cd F::gh F::ef F::gh
-64/10395 Riem::abcd Riem::abef F::cd F::gh F::eg F::fh
8/385 Riem::abcd Riem::abef F::ce F::df F::gh F::gh
-59/693 Riem::abcd Riem::abef F::ce F::dg F::fh F::gh
1502/10395 Riem::abcd Riem::abef F::ce F::dg F::gh F::fh
131/6930 Riem::abcd Riem::abef F::ce F::gh F::df F::gh
4/231 Riem::abcd Riem::abef F::cg F::de F::gh F::fh
-626/10395 Riem::abcd Riem::abef F::cg F::dg F::eh F::fh
571/10395 Riem::abcd Riem::abef F::cg F::dh F::eg F::fh
86/2079 Riem::abcd Riem::abef F::cg F::dh F::eh F::fg
10/693 Riem::abcd Riem::abef F::cg F::eg F::dh F::fh
-82/3465 Riem::abcd Riem::aecf F::be F::df F::gh F::gh
-76/3465 Riem::abcd Riem::aecf F::be F::dg F::fh F::gh
-160/2079 Riem::abcd Riem::aecf F::be F::dg F::gh F::fh
-4/495 Riem::abcd Riem::aecf F::be F::gh F::df F::gh
8/297 Riem::abcd Riem::aecf F::bg F::de F::gh F::fh
34/693 Riem::abcd Riem::aecf F::bg F::dg F::eh F::fh
58/1485 Riem::abcd Riem::aecf F::bg F::dh F::eg F::fh
10/2079 Riem::abcd Riem::aecf F::bg F::dh F::eh F::fg
136/10395 Riem::abcd Riem::aecf F::bg F::eg F::dh F::fh
-442/10395 Riem::abcd Riem::aecf F::bg F::eh F::dg F::fh
265/2079 Riem::abcd Riem::aefg F::bc F::de F::fh F::gh
502/10395 Riem::abcd Riem::aefg F::bc F::df F::eh F::gh
64/1155 Riem::abcd Riem::aefg F::bc F::dh F::ef F::gh
-182/1485 Riem::abcd Riem::aefg F::bc F::dh F::eh F::fg
-1328/10395 Riem::abcd Riem::aefg F::bc F::ef F::dh F::gh
3068/10395 Riem::abcd Riem::aefg F::bc F::eh F::df F::gh
74/10395 Riem::abcd Riem::aefg F::bc F::eh F::fg F::dh
3646/10395 Riem::abcd Riem::aefg F::bc F::eh F::fh F::dg
-83/2079 Riem::abcd Riem::aefg F::bc F::fh F::de F::gh
-12/77 Riem::abcd Riem::aefg F::bc F::fh F::eh F::dg
2498/10395 Riem::abcd Riem::aefg F::be F::cf F::dh F::gh
2/2079 Riem::abcd Riem::aefg F::be F::ch F::df F::gh
-1888/10395 Riem::abcd Riem::aefg F::bf F::ce F::dh F::gh
-278/10395 Riem::abcd Riem::aefg F::bf F::ch F::de F::gh
-190/2079 Riem::abcd Riem::aefg F::ce F::bf F::dh F::gh
172/10395 Riem::abcd Riem::aefg F::ce F::bh F::df F::gh
236/2079 Riem::abcd Riem::aefg F::cf F::be F::dh F::gh
413/11880 Riem::abcd Riem::efgh F::ab F::cd F::ef F::gh
-17/2970 Riem::abcd Riem::efgh F::ab F::ce F::df F::gh
-293/2079 Riem::abcd Riem::efgh F::ab F::ce F::fg F::dh
29/9240 Riem::abcd Riem::efgh F::ab F::ef F::cd F::gh
-458/10395 Riem::abcd Riem::efgh F::ae F::bf F::cg F::dh
706/10395 Riem::abcd Riem::efgh F::ae F::bg F::cf F::dh
-103/3465 F::ab F::ab F::cd F:e:cd F:f:fe
1/315 F::ab F::ab F::cd F:e:ec F:f:fd
83/2310 F::ab F::ab F::cd F:e:ef F:f:cd
82/3465 F::ab F::ab F::cd F:f:ce F:e:df
17/231 F::ab F::ab F::cd F:f:ce F:f:de
-774/385 F::ab F::ac F::bc F:d:de F:f:fe
206/385 F::ab F::ac F::bc F:f:de F:f:de
247/3465 F::ab F::ac F::bd F:d:ce F:f:fe
-1531/3465 F::ab F::ac F::bd F:e:cd F:f:fe
-1076/3465 F::ab F::ac F::bd F:e:ec F:f:fd
-218/231 F::ab F::ac F::bd F:e:ed F:f:fc
-509/3465 F::ab F::ac F::bd F:e:ef F:d:cf
73/495 F::ab F::ac F::bd F:e:ef F:f:cd
-128/1155 F::ab F::ac F::bd F:f:ce F:e:df
1172/3465 F::ab F::ac F::bd F:f:ce F:f:de
26/315 F::ab F::ac F::bd F:f:de F:e:cf
-14/99 F::ab F::ac F::bd F:f:de F:f:ce
262/3465 F::ab F::ac F::cd F:d:be F:f:fe
-67/495 F::ab F::ac F::cd F:e:bd F:f:fe
-652/3465 F::ab F::ac F::cd F:e:eb F:f:fd
428/385 F::ab F::ac F::cd F:e:ed F:f:fb
1018/3465 F::ab F::ac F::cd F:e:ef F:d:bf
-1987/3465 F::ab F::ac F::cd F:e:ef F:f:bd
-8/165 F::ab F::ac F::cd F:f:be F:e:df
62/693 F::ab F::ac F::cd F:f:be F:f:de
124/1155 F::ab F::ac F::cd F:f:de F:e:bf
-254/1155 F::ab F::ac F::cd F:f:de F:f:be
16/693 F::ab F::ac F::de F:c:bd F:f:fe
-2/385 F::ab F::ac F::de F:c:bf F:f:de
-4/105 F::ab F::ac F::de F:d:bc F:f:fe
776/3465 F::ab F::ac F::de F:d:bf F:e:cf
-208/3465 F::ab F::ac F::de F:d:bf F:f:ce
-4/231 F::ab F::ac F::de F:d:cf F:e:bf
656/3465 F::ab F::ac F::de F:d:cf F:f:be
-74/165 F::ab F::ac F::de F:e:bd F:f:fc
3112/3465 F::ab F::ac F::de F:e:cd F:f:fb
2/77 F::ab F::ac F::de F:f:bc F:f:de
-172/3465 F::ab F::ac F::de F:f:bd F:e:cf
-662/3465 F::ab F::ac F::de F:f:bd F:f:ce
14/99 F::ab F::ac F::de F:f:cd F:e:bf
-52/315 F::ab F::ac F::de F:f:cd F:f:be
-14/165 F::ab F::ac F::de F:f:de F:c:bf
23/1155 F::ab F::ac F::de F:f:de F:f:bc
-338/3465 F::ab F::ac F::de F:f:fb F:e:cd
16/77 F::ab F::ac F::de F:f:fc F:e:bd
494/3465 F::ab F::ac F::de F:f:fd F:c:be
1126/1155 F::ab F::ac F::de F:f:fd F:e:bc
-2/55 F::ab F::cd F::ab F:e:cd F:f:fe
122/1155 F::ab F::cd F::ab F:e:ec F:f:fd
8/385 F::ab F::cd F::ab F:e:ef F:f:cd
-32/1155 F::ab F::cd F::ab F:f:ce F:e:df
4/105 F::ab F::cd F::ab F:f:ce F:f:de
251/3465 F::ab F::cd F::ac F:d:be F:f:fe
-26/3465 F::ab F::cd F::ac F:e:bd F:f:fe
12/77 F::ab F::cd F::ac F:e:eb F:f:fd
-26/35 F::ab F::cd F::ac F:e:ed F:f:fb
73/3465 F::ab F::cd F::ac F:e:ef F:d:bf
-116/1155 F::ab F::cd F::ac F:f:be F:e:df
-883/3465 F::ab F::cd F::ae F:c:be F:f:fd
-452/3465 F::ab F::cd F::ae F:c:bf F:e:df
331/3465 F::ab F::cd F::ae F:d:bc F:f:fe
4/99 F::ab F::cd F::ae F:e:bc F:f:fd
-47/3465 F::ab F::cd F::ae F:e:bf F:f:cd
177/770 F::ab F::cd F::ae F:e:cd F:f:fb
8/315 F::ab F::cd F::ae F:f:bc F:e:df
82/3465 F::ab F::cd F::ae F:f:bc F:f:de
2/231 F::ab F::cd F::ae F:f:be F:f:cd
59/3465 F::ab F::cd F::ae F:f:cd F:e:bf
1/63 F::ab F::cd F::ae F:f:cd F:f:be
8/231 F::ab F::cd F::ae F:f:ce F:d:bf
194/3465 F::ab F::cd F::ae F:f:ce F:f:bd
83/2310 F::ab F::cd F::ae F:f:fb F:e:cd
211/1155 F::ab F::cd F::ae F:f:fc F:d:be
1172/3465 F::ab F::cd F::ae F:f:fc F:e:bd
37/63 F::ab F::cd F::ae F:f:fe F:d:bc
-12/385 F::ab F::cd F::cd F:e:ab F:f:fe
-26/231 F::ab F::cd F::cd F:e:ea F:f:fb
-139/1155 F::ab F::cd F::ce F:d:ab F:f:fe
32/165 F::ab F::cd F::ce F:d:ae F:f:fb
43/385 F::ab F::cd F::ce F:e:ab F:f:fd
-104/1155 F::ab F::cd F::ce F:e:ad F:f:fb
38/231 F::ab F::cd F::ce F:f:fa F:d:be
-2/15 F::ab F::cd F::ce F:f:fa F:e:bd
24/385 F::ab F::cd F::ce F:f:fd F:e:ab
68/1155 F::ab F::cd F::ce F:f:fe F:d:ab
34/693 F::ab F::ab F:c:cd F::de F:f:fe
-25/693 F::ab F::ab F:c:cd F::ef F:f:de
29/770 F::ab F::ab F:e:cd F::cd F:f:fe
-26/693 F::ab F::ab F:e:cd F::cf F:e:df
226/3465 F::ab F::ab F:e:cd F::cf F:f:de
19/105 F::ab F::ac F:c:bd F::de F:f:fe
-116/693 F::ab F::ac F:c:bd F::ef F:f:de
-683/495 F::ab F::ac F:d:bc F::de F:f:fe
-338/3465 F::ab F::ac F:d:bc F::ef F:f:de
152/3465 F::ab F::ac F:d:db F::ce F:f:fe
-152/3465 F::ab F::ac F:d:db F::ef F:f:ce
-22/105 F::ab F::ac F:d:dc F::be F:f:fe
79/1155 F::ab F::ac F:d:dc F::ef F:f:be
334/3465 F::ab F::ac F:d:de F::bc F:f:fe
-706/1155 F::ab F::ac F:d:de F::be F:f:fc
-179/693 F::ab F::ac F:d:de F::bf F:e:cf
34/231 F::ab F::ac F:d:de F::bf F:f:ce
64/315 F::ab F::ac F:d:de F::ce F:f:fb
-142/3465 F::ab F::ac F:d:de F::cf F:f:be
691/3465 F::ab F::ac F:d:de F::ef F:c:bf
304/3465 F::ab F::ac F:d:de F::ef F:f:bc
-103/495 F::ab F::ac F:e:bd F::cd F:f:fe
664/3465 F::ab F::ac F:e:bd F::ce F:f:fd
-2/45 F::ab F::ac F:e:bd F::cf F:e:df
316/3465 F::ab F::ac F:e:bd F::cf F:f:de
26/165 F::ab F::ac F:e:bd F::de F:f:fc
-478/3465 F::ab F::ac F:e:bd F::df F:e:cf
8/3465 F::ab F::ac F:e:bd F::df F:f:ce
146/3465 F::ab F::ac F:e:bd F::ef F:d:cf
-16/385 F::ab F::ac F:e:bd F::ef F:f:cd
-272/1155 F::ab F::ac F:e:cd F::bd F:f:fe
-34/385 F::ab F::ac F:e:cd F::be F:f:fd
-16/231 F::ab F::ac F:e:cd F::bf F:e:df
4/231 F::ab F::ac F:e:cd F::bf F:f:de
-89/385 F::ab F::ac F:e:cd F::de F:f:fb
-100/693 F::ab F::ac F:e:cd F::df F:f:be
19/3465 F::ab F::ac F:f:de F::bc F:f:de
36/385 F::ab F::ac F:f:de F::bd F:e:cf
-248/1155 F::ab F::ac F:f:de F::bd F:f:ce
214/3465 F::ab F::ac F:f:de F::cd F:e:bf
-164/1155 F::ab F::ac F:f:de F::de F:c:bf
-1873/6930 F::ab F::cd F:c:ab F::de F:f:fe
23/77 F::ab F::cd F:c:ae F::bd F:f:fe
13/315 F::ab F::cd F:c:ae F::be F:f:fd
-74/55 F::ab F::cd F:c:ae F::de F:f:fb
-1016/3465 F::ab F::cd F:d:ac F::be F:f:fe
-6/385 F::ab F::cd F:e:ab F::cd F:f:fe
-27/385 F::ab F::cd F:e:ab F::ce F:f:fd
-877/3465 F::ab F::cd F:e:ac F::bd F:f:fe
-71/1155 F::ab F::cd F:e:ac F::be F:f:fd
4537/3465 F::ab F::cd F:e:ac F::de F:f:fb
-2/1155 F::ab F::cd F:e:cd F::ab F:f:fe
-43/6930 F::ab F::cd F:e:cd F::ae F:f:fb
-164/1155 F::ab F::cd F:e:ea F::bc F:f:fd
-491/3465 F::ab F::cd F:e:ea F::bf F:f:cd
2/385 F::ab F::cd F:e:ea F::cd F:f:fb
101/693 F::ab F::cd F:e:ea F::cf F:d:bf
2/165 F::ab F::cd F:e:ea F::cf F:f:bd
-26/1155 F::ab F::cd F:e:ec F::ab F:f:fd
-604/1155 F::ab F::cd F:e:ec F::ad F:f:fb
4672/3465 F::ab F::cd F:e:ec F::af F:d:bf
-167/1155 F::ab F::cd F:e:ec F::af F:f:bd
-5/1386 F::ab F::cd F:e:ec F::df F:f:ab
-1/35 F::ab F::cd F:e:ef F::ac F:d:bf
1993/3465 F::ab F::cd F:e:ef F::af F:d:bc
299/1155 F::ab F::cd F:e:ef F::cf F:d:ab
47401/41580,-27/5 R:: F::ab F::ab F::cd F::ce F::de
6958/1485,-738/35 R:: F::ab F::ac F::bd F::ce F::de
-84242/10395,1262/35 R:: F::ab F::ac F::bd F::de F::ce
5834/1485,-122/7 R:: F::ab F::ac F::cd F::de F::be
2759/41580,-3/5 R:: F::ab F::ac F::de F::bc F::de
38/495,-2/7 R:: F::ab F::cd F::ae F::bc F::de
1109/693 Ric::ab F::ac F::bc F::de F::df F::ef
91/297 Ric::ab F::ac F::bd F::cd F::ef F::ef
-5/297 Ric::ab F::ac F::bd F::ce F::df F::ef
-58/945 Ric::ab F::ac F::bd F::ce F::ef F::df
-1009/3465 Ric::ab F::ac F::bd F::de F::cf F::ef
586/2079 Ric::ab F::ac F::bd F::de F::ef F::cf
-377/1890 Ric::ab F::ac F::bd F::ef F::cd F::ef
3169/10395 Ric::ab F::ac F::bd F::ef F::ce F::df
-4084/10395 Ric::ab F::ac F::bd F::ef F::de F::cf
109/630 Ric::ab F::ac F::bd F::ef F::ef F::cd
-1564/10395 Ric::ab F::ac F::cd F::bd F::ef F::ef
-41/385 Ric::ab F::ac F::cd F::be F::df F::ef
2687/10395 Ric::ab F::ac F::cd F::be F::ef F::df
3701/10395 Ric::ab F::ac F::de F::bc F::df F::ef
604/2079 Ric::ab F::ac F::de F::bd F::cf F::ef
-544/1155 Ric::ab F::ac F::de F::bd F::ef F::cf
-10/297 Ric::ab F::ac F::de F::bf F::cd F::ef
1777/10395 Ric::ab F::ac F::de F::bf F::cf F::de
38/945 Ric::ab F::ac F::de F::bf F::de F::cf
1481/3465 Ric::ab F::ac F::de F::bf F::df F::ce
-8219/20790 Riem::abcd F::ab F::cd F::ef F::eg F::fg
2957/41580 Riem::abcd F::ab F::ce F::de F::fg F::fg
254/2079 Riem::abcd F::ab F::ce F::df F::eg F::fg
928/10395 Riem::abcd F::ab F::ce F::df F::fg F::eg
-446/10395 Riem::abcd F::ab F::ce F::ef F::dg F::fg
172/2079 Riem::abcd F::ab F::ce F::ef F::fg F::dg
2/231 Riem::abcd F::ab F::ce F::fg F::de F::fg
-1301/10395 Riem::abcd F::ab F::ce F::fg F::df F::eg
-116/1155 Riem::abcd F::ab F::ce F::fg F::ef F::dg
149/10395 Riem::abcd F::ab F::ce F::fg F::fg F::de
101/6930 Riem::abcd F::ab F::ef F::cd F::eg F::fg
278/1485 Riem::abcd F::ab F::ef F::ce F::dg F::fg
-17/945 Riem::abcd F::ab F::ef F::ce F::fg F::dg
-694/10395 Riem::abcd F::ab F::ef F::cg F::de F::fg
559/8316 Riem::abcd F::ab F::ef F::cg F::dg F::ef
-97/20790 Riem::abcd F::ab F::ef F::cg F::ef F::dg
1/21 Riem::abcd F::ab F::ef F::cg F::eg F::df
-643/10395 Riem::abcd F::ab F::ef F::ef F::cg F::dg
-212/1485 Riem::abcd F::ab F::ef F::eg F::cf F::dg
-41/945 Riem::abcd F::ab F::ef F::eg F::cg F::df
-1084/10395 Riem::abcd F::ae F::be F::cf F::dg F::fg
-86/2079 Riem::abcd F::ae F::bf F::ce F::dg F::fg
-346/3465 Riem::abcd F::ae F::bf F::cf F::dg F::eg
262/10395 Riem::abcd F::ae F::bf F::cg F::de F::fg
74/495 Riem::abcd F::ae F::bf F::cg F::df F::eg
2126/10395 Riem::abcd F::ae F::bf F::cg F::dg F::ef
568/2079 Riem::abcd F::ae F::ce F::bf F::dg F::fg
-698/10395 Riem::abcd F::ae F::cf F::be F::dg F::fg
494/10395 Riem::abcd F::ae F::cf F::bf F::dg F::eg
776/10395 Riem::abcd F::ae F::cf F::bg F::de F::fg
-10/189 Riem::abcd F::ae F::cf F::bg F::df F::eg
-178/10395 Riem::abcd F::ae F::cf F::bg F::dg F::ef
991/41580 F::ab F::ab F::cd F::cd F::ef F::ef
131/3465 F::ab F::ab F::cd F::ce F::df F::ef
-463/3465 F::ab F::ab F::cd F::ce F::ef F::df
239/13860 F::ab F::ab F::cd F::ef F::cd F::ef
43/1155 F::ab F::ab F::cd F::ef F::ce F::df
149/5544 F::ab F::ab F::cd F::ef F::ef F::cd
4121/3465 F::ab F::ac F::bc F::de F::df F::ef
886/3465 F::ab F::ac F::bd F::ce F::df F::ef
-454/1155 F::ab F::ac F::bd F::ce F::ef F::df
76/693 F::ab F::ac F::bd F::de F::cf F::ef
-232/3465 F::ab F::ac F::bd F::de F::ef F::cf
373/3465 F::ab F::ac F::bd F::ef F::cd F::ef
23/99 F::ab F::ac F::bd F::ef F::ce F::df
3/35 F::ab F::ac F::bd F::ef F::de F::cf
274/1155 F::ab F::ac F::cd F::be F::df F::ef
-3/55 F::ab F::ac F::cd F::be F::ef F::df
1277/10395 F::ab F::ac F::cd F::de F::ef F::bf
59/693 F::ab F::ac F::cd F::ef F::bd F::ef
586/3465 F::ab F::ac F::de F::bc F::df F::ef
-526/2079 F::ab F::ac F::de F::bd F::cf F::ef
-32/693 F::ab F::ac F::de F::bf F::cd F::ef
-271/6930 F::ab F::ac F::de F::bf F::cf F::de
283/3465 F::ab F::ac F::de F::bf F::de F::cf
-331/3465 F::ab F::ac F::de F::bf F::df F::ce
4/99 F::ab F::ac F::de F::cf F::bd F::ef
1/462 F::ab F::ac F::de F::cf F::bf F::de
-43/27720 F::ab F::cd F::ab F::ef F::cd F::ef
-17/1386 F::ab F::cd F::ae F::bf F::cd F::ef
-31/495 F::ab F::cd F::ae F::bf F::ce F::df
-29/693 F::ab F::cd F::ae F::cf F::be F::df
23/7560 F::ab F::cd F::ef F::ab F::cd F::ef
29/24024,-5/462,1/42 R:bbaa: R:ddcc:
1/12012 Ric:ddcc:ab Ric:ffee:ab
-19/5544,145/2772,-11/42,3/7 R:: R:baa: R:bcc:
-1/2772,1/462 R:: Ric:dcc:ab Ric:dee:ab
-5/1092,10/231,-2/21 Ric::ab R:acc: R:bdd:
1/819,-4/693 Ric::ab R:dcc: Ric:dee:ab
-5/6006 Ric::ab Ric:aee:cd Ric:bff:cd
4/9009 Ric::ab Ric:edd:ac Ric:eff:bc
-40/3003,40/693 Riem::abcd R:dee: Ric:bff:ac
-10/3003 Riem::abcd Ric:bff:ae Ric:dgg:ce
-1/9009 Riem::abcd Ric:fee:ac Ric:fgg:bd
1/117,-4/99 Ric:c:ab R:dd: Ric:bee:ac
95/9009,-34/693 Ric:c:ab Ric:dd:ab R:cee:
-4/9009 Ric:c:ab Ric:ee:ad Ric:bff:cd
-100/3003,100/693 Riem:e:abcd Ric:db:ac R:eff:
20/9009 Riem:e:abcd Ric:ff:ac Ric:dgg:be
309/140140,-13/660,2/35,-1/21 R:aa: R:bb: R:cc:
3259/315315,-103/2310 R:aa: Ric:dd:bc Ric:ee:bc
-178/7007,346/3465 R:aa: Ric:ed:bc Ric:cb:de
14104/315315,-668/3465 R:aa: Ric:ed:bc Ric:ec:bd
-998/45045,38/385 R:aa: Ric:ed:bc Ric:ed:bc
200/63063,-10/693 R:aa: Riem:gf:bcde Riem:gf:bcde
409/630630,-1/35,43/210,-3/7 R:ba: R:ba: R:cc:
67/24255,-2/105,1/21 R:ba: R:ca: Ric:dd:bc
-274/105105,19/1155,-2/105 R:ba: R:cc: Ric:dd:ab
48/7007,-4/77,4/35 R:ba: R:dc: Ric:dc:ab
-8/9009 R:ba: Ric:ba:cd Ric:ee:cd
-236/63063,32/3465 R:ba: Ric:db:ac Ric:ee:cd
-38/105105,-4/495 R:ba: Ric:dc:ab Ric:ee:cd
7/4290,-1/99 R:ba: Ric:dd:ac Ric:ee:bc
8/3003,-8/693 R:ba: Ric:fe:cd Riem:ba:cedf
1271/630630 Ric:cc:ab Ric:ee:ad Ric:ff:bd
-10/63063 Ric:cc:ab Riem:ah:defg Riem:bh:defg
20/21021 Ric:cc:ab Riem:hg:defa Riem:hg:defb
32/9009 Ric:dc:ab Ric:ba:ce Ric:ff:de
32/105105 Ric:dc:ab Ric:ba:ef Ric:fe:cd
16/5733 Ric:dc:ab Ric:cb:ae Ric:ff:de
100/63063 Ric:dc:ab Ric:da:ce Ric:ff:be
-488/63063 Ric:dc:ab Ric:dc:ae Ric:ff:be
-8/28665 Ric:dc:ab Ric:eb:ac Ric:ff:de
254/105105 Ric:dc:ab Ric:ec:ab Ric:ff:de
118/315315 Ric:dc:ab Ric:ee:ab Ric:ff:cd
-97/45045 Ric:dc:ab Ric:ee:ac Ric:ff:bd
12/7007 Ric:dc:ab Ric:fe:ab Ric:fe:cd
-48/7007 Ric:dc:ab Ric:gf:eb Riem:gf:acde
20/21021 Ric:dc:ab Ric:gg:ef Riem:dc:aebf
-400/63063 Ric:dc:ab Ric:gg:ef Riem:fd:acbe
16/9009 Ric:dc:ab Ric:gg:ef Riem:fe:acbd
11/3024,-5/63,9/14,-16/7,3 R:: R:: R:aa: R:bb:
1/1512,-1/126,1/42 R:: R:: Ric:cc:ab Ric:dd:ab
25/4158,-23/231,11/21,-6/7 R:: Ric::ab R:ba: R:cc:
-13/4158,8/231,-2/21 R:: Ric::ab R:cc: Ric:dd:ab
5/2079,-10/693 R:: Ric::ab Ric:ba:cd Ric:ee:cd
-1/594,1/99 R:: Ric::ab Ric:dd:ac Ric:ee:bc
20/693,-208/693,16/21 R:: Riem::abcd R:ee: Ric:db:ac
-20/2079,40/693 R:: Riem::abcd Ric:cb:ae Ric:ff:de
1/4158,-1/693 R:: Riem::abcd Ric:ee:ac Ric:ff:bd
-11/7560,1/70,-1/30 Ric::ab Ric::ab R:cc: R:dd:
-1/3780 Ric::ab Ric::ab Ric:ee:cd Ric:ff:cd
5/3861,-4/315,8/315 Ric::ab Ric::ac R:cb: R:dd:
1/12285,-8/3465 Ric::ab Ric::ac R:dd: Ric:ee:bc
2/3861 Ric::ab Ric::ac Ric:cb:de Ric:ff:de
-191/270270 Ric::ab Ric::ac Ric:ee:bd Ric:ff:cd
5/6006,-10/693,2/63 Ric::ab Ric::cd R:ba: R:dc:
20/9009,-8/693 Ric::ab Ric::cd R:ee: Ric:db:ac
-5/1287,16/693 Ric::ab Ric::cd R:ee: Ric:dc:ab
-80/27027 Ric::ab Ric::cd Ric:ba:ce Ric:ff:de
5/3003 Ric::ab Ric::cd Ric:ba:ef Ric:dc:ef
-40/27027 Ric::ab Ric::cd Ric:cb:ae Ric:ff:de
1/3861 Ric::ab Ric::cd Ric:ee:ab Ric:ff:cd
1/4158 Ric::ab Ric::cd Ric:ee:ac Ric:ff:bd
20/27027,-4/495,2/105 Ric::ab Riem::acbd R:dc: R:ee:
-23/12285,34/3465 Ric::ab Riem::acbd R:ee: Ric:ff:cd
8/27027 Ric::ab Riem::acbd Ric:dc:ef Ric:gg:ef
2/19305 Ric::ab Riem::acbd Ric:ff:ce Ric:gg:de
-484/5733,388/1155 Ric::ab Riem::acde R:ff: Ric:be:cd
-1588/21021,116/385 Ric::ab Riem::acde R:ff: Ric:ec:db
256/189189 Ric::ab Riem::acde Ric:bd:cf Ric:gg:ef
304/189189 Ric::ab Riem::acde Ric:ec:df Ric:gg:bf
-5/2079 Ric::ab Riem::acde Ric:ff:cd Ric:gg:eb
80/3003,-80/693 Ric::ab Riem::cdef R:ba: Ric:fd:ce
160/27027 Ric::ab Riem::cdef Ric:ad:ce Ric:gg:fb
-10/27027 Ric::ab Riem::cdef Ric:ba:ce Ric:gg:df
160/27027 Ric::ab Riem::cdef Ric:ed:ca Ric:gg:fb
-40/3003 Ric::ab Riem::cdef Ric:ed:cg Ric:ba:fg
-200/27027 Ric::ab Riem::cdef Ric:fd:ce Ric:gg:ab
11/7560,-1/70,1/30 Riem::abcd Riem::abcd R:ee: R:ff:
1/3780 Riem::abcd Riem::abcd Ric:gg:ef Ric:hh:ef
95/27027,-128/3465,26/315 Riem::abcd Riem::abce R:ed: R:ff:
4/945,-2/105 Riem::abcd Riem::abce R:ff: Ric:gg:de
38/27027 Riem::abcd Riem::abce Ric:ed:fg Ric:hh:fg
164/135135 Riem::abcd Riem::abce Ric:gg:df Ric:hh:ef
-28/1287,328/3465 Riem::abcd Riem::abef R:gg: Ric:fd:ce
-16/2079 Riem::abcd Riem::abef Ric:ed:cg Ric:hh:fg
-233/135135 Riem::abcd Riem::abef Ric:gg:ce Ric:hh:df
2/3003,-8/693,8/315 Riem::abcd Riem::aecf R:db: R:fe:
424/9009,-712/3465 Riem::abcd Riem::aecf R:gg: Ric:fd:be
-16/693,344/3465 Riem::abcd Riem::aecf R:gg: Ric:fe:bd
-64/27027 Riem::abcd Riem::aecf Ric:db:eg Ric:hh:fg
4/3003 Riem::abcd Riem::aecf Ric:db:gh Ric:fe:gh
16/3861 Riem::abcd Riem::aecf Ric:ed:bg Ric:hh:fg
-284/135135 Riem::abcd Riem::aecf Ric:gg:bd Ric:hh:ef
212/135135 Riem::abcd Riem::aecf Ric:gg:be Ric:hh:df
64/3003,-64/693 Riem::abcd Riem::aefg R:gd: Ric:eb:cf
8/429 Riem::abcd Riem::aefg Ric:db:ch Ric:ge:fh
2176/189189 Riem::abcd Riem::aefg Ric:ec:bf Ric:hh:dg
256/189189 Riem::abcd Riem::aefg Ric:fc:be Ric:hh:dg
-752/189189 Riem::abcd Riem::aefg Ric:fd:bc Ric:hh:eg
-1256/189189 Riem::abcd Riem::aefg Ric:fe:bc Ric:hh:dg
-40/3003 Riem::abcd Riem::efgh Ric:cb:ae Ric:hf:dg
80/3003 Riem::abcd Riem::efgh Ric:db:ac Ric:hf:eg
83/11880,-431/3080,36/35,-139/42,4 R:: R:a: R:a: R:bb:
1/4620,-29/13860,-2/105,1/7 R:: R:a: R:b: Ric:cc:ab
37/20790,-59/3465,4/105 R:: R:a: Ric:a:bc Ric:dd:bc
-2/385,218/3465,-4/21 R:: R:a: Ric:c:ab Ric:dd:bc
-8/3465,25/693,-2/15 R:: R:a: Ric:d:bc Ric:cb:da
-2/385,12/385 R:: Ric:c:ab Ric:a:cd Ric:ee:bd
-41/3465,80/693,-4/15 R:: Ric:c:ab Ric:b:ac R:dd:
2/10395,-4/3465 R:: Ric:c:ab Ric:b:ad Ric:ee:cd
17/2310,-157/2310,1/7 R:: Ric:c:ab Ric:c:ab R:dd:
32/10395,-64/3465 R:: Ric:c:ab Ric:c:ad Ric:ee:bd
1/945,-2/315 R:: Ric:c:ab Ric:d:ab Ric:ee:cd
-4/1155,8/385 R:: Ric:c:ab Ric:e:ad Ric:db:ce
-2/1155,4/385 R:: Ric:c:ab Ric:f:de Riem:ed:acbf
1/945,-2/315 R:: Ric:c:ab Riem:c:adbe Ric:ff:de
-4/693,208/3465,-16/105 R:: Ric:c:ab Riem:e:acbd R:ed:
-2/297,4/99 R:: Ric:c:ab Riem:e:acbd Ric:ff:de
83/20790,-149/3465,4/35 R:: Riem:e:abcd Riem:e:abcd R:ff:
4/2079,-8/693 R:: Riem:e:abcd Riem:e:abcf Ric:gg:df
-1/3465,2/1155 R:: Riem:e:abcd Riem:f:abcd Ric:gg:ef
29683/3783780,-83/693,367/630,-22/21 Ric::ab R:a: R:b: R:cc:
-34897/1891890,10/99,-8/63 Ric::ab R:a: R:c: Ric:dd:bc
44914/945945,-824/3465 Ric::ab R:b: Ric:a:cd Ric:ee:cd
-7247/135135,236/1155 Ric::ab R:b: Ric:d:ac Ric:ee:cd
484/9555,-712/3465 Ric::ab R:b: Riem:f:acde Ric:ec:df
5507/3783780,-1/495 Ric::ab R:c: R:c: Ric:dd:ab
-419/126126,-10/693,31/315 Ric::ab R:c: R:d: Ric:ba:cd
-73/945945,4/315 Ric::ab R:c: Ric:a:cd Ric:ee:bd
-9514/945945,118/3465,4/63 Ric::ab R:c: Ric:b:ac R:dd:
4267/945945,-4/385 Ric::ab R:c: Ric:b:ad Ric:ee:dc
-38/14553,23/693,-2/21 Ric::ab R:c: Ric:c:ab R:dd:
-1616/945945,4/495 Ric::ab R:c: Ric:c:ad Ric:ee:bd
62/9555,-16/1155 Ric::ab R:c: Ric:d:ab Ric:ee:dc
23/14553,-16/693 Ric::ab R:c: Ric:d:ac Ric:ee:bd
-4387/945945,58/3465 Ric::ab R:c: Riem:c:adbe Ric:ff:de
68/28665,-4/3465 Ric::ab R:c: Riem:e:acbd Ric:ff:de
-1046/315315,8/495 Ric::ab R:c: Riem:f:adbe Ric:ed:fc
20893/630630,-446/3465 Ric::ab Ric:a:cd Ric:b:cd R:ee:
-2606/315315,16/385 Ric::ab Ric:a:cd Ric:b:ce R:ed:
2396/315315 Ric::ab Ric:a:cd Ric:b:ce Ric:ff:de
-76/315315 Ric::ab Ric:a:cd Ric:b:ef Ric:fd:ce
232/105105 Ric::ab Ric:a:cd Ric:b:ef Ric:fe:cd
-8024/189189,32/165 Ric::ab Ric:a:cd Ric:d:ce R:eb:
226/945945 Ric::ab Ric:a:cd Ric:d:ce Ric:ff:be
40903/945945,-104/495 Ric::ab Ric:a:cd Ric:e:cd R:eb:
-124/85995 Ric::ab Ric:a:cd Ric:e:cd Ric:ff:be
-592/72765,16/495 Ric::ab Ric:b:ac Ric:c:de R:ed:
-148/72765 Ric::ab Ric:b:ac Ric:c:de Ric:ff:de
-40472/945945,64/315 Ric::ab Ric:b:ac Ric:e:cd R:ed:
-614/945945 Ric::ab Ric:b:ac Ric:e:cd Ric:ff:de
304/21021 Ric::ab Ric:b:ac Riem:g:cdef Ric:fd:eg
-304/189189 Ric::ab Ric:b:ac Riem:g:cdef Ric:gf:de
164/45045 Ric::ab Ric:b:cd Riem:d:aecf Ric:gg:ef
5276/105105,-736/3465 Ric::ab Ric:b:cd Riem:f:acde R:fe:
4156/945945 Ric::ab Ric:b:cd Riem:f:acde Ric:gg:ef
-88/17199 Ric::ab Ric:b:cd Riem:g:acef Ric:gf:ed
218/315315 Ric::ab Ric:c:ab Ric:c:de Ric:ff:de
6694/945945,-76/3465 Ric::ab Ric:c:ab Ric:e:cd R:ed:
-1016/315315 Ric::ab Ric:c:ab Ric:e:cd Ric:ff:de
320/189189 Ric::ab Ric:c:ab Riem:g:cdef Ric:gf:de
-49982/945945,92/385 Ric::ab Ric:d:ac Ric:b:cd R:ee:
-926/945945 Ric::ab Ric:d:ac Ric:b:ce Ric:ff:de
38/35035 Ric::ab Ric:d:ac Ric:b:de Ric:ff:ce
6616/945945 Ric::ab Ric:d:ac Ric:b:ef Ric:fc:de
14284/945945 Ric::ab Ric:d:ac Ric:b:ef Ric:fe:cd
-106/105105,-32/1155 Ric::ab Ric:d:ac Ric:c:bd R:ee:
1726/135135 Ric::ab Ric:d:ac Ric:c:be Ric:ff:de
15448/315315,-248/1155 Ric::ab Ric:d:ac Ric:c:de R:eb:
10954/945945 Ric::ab Ric:d:ac Ric:c:de Ric:ff:be
-109/15015,74/3465 Ric::ab Ric:d:ac Ric:d:bc R:ee:
-4084/945945 Ric::ab Ric:d:ac Ric:d:be Ric:ff:ce
1772/945945 Ric::ab Ric:d:ac Ric:d:ce Ric:ff:be
292/945945 Ric::ab Ric:d:ac Ric:e:bc Ric:ff:de
1318/315315 Ric::ab Ric:d:ac Ric:e:cd Ric:ff:be
3664/315315 Ric::ab Ric:d:ac Ric:f:be Ric:ec:df
848/189189 Ric::ab Ric:d:bc Riem:d:aecf Ric:gg:ef
92/12285 Ric::ab Ric:d:bc Riem:f:acde Ric:gg:ef
-16/21021,8/3465 Ric::ab Ric:d:bc Riem:f:adce R:fe:
128/85995 Ric::ab Ric:d:bc Riem:f:adce Ric:gg:ef
136/35035 Ric::ab Ric:d:bc Riem:g:adef Ric:cf:eg
136/14553 Ric::ab Ric:d:bc Riem:g:adef Ric:gf:ec
680/27027 Ric::ab Ric:e:cd Ric:a:cf Ric:db:ef
1676/189189 Ric::ab Ric:e:cd Ric:b:af Ric:dc:ef
4/14553 Ric::ab Ric:e:cd Ric:b:af Ric:ed:cf
29/105105 Ric::ab Ric:e:cd Ric:d:ce Ric:ff:ab
-1178/945945 Ric::ab Ric:e:cd Ric:e:cd Ric:ff:ab
-802/85995 Ric::ab Ric:e:cd Ric:f:ab Ric:dc:ef
220/17199 Ric::ab Ric:e:cd Riem:c:aebf Ric:gg:fd
4/2205 Ric::ab Ric:e:cd Riem:c:afbg Ric:ed:fg
10496/315315,-184/1155 Ric::ab Ric:e:cd Riem:d:acbe R:ff:
-80/63063 Ric::ab Ric:e:cd Riem:d:acbf Ric:gg:fe
404/189189 Ric::ab Ric:e:cd Riem:d:aecf Ric:gg:bf
-4861/135135,628/3465 Ric::ab Ric:e:cd Riem:e:acbd R:ff:
-268/21021 Ric::ab Ric:e:cd Riem:e:acbf Ric:gg:fd
4/17199 Ric::ab Ric:e:cd Riem:e:acdf Ric:gg:bf
-316/945945 Ric::ab Ric:e:cd Riem:f:acbd Ric:gg:fe
-4924/945945 Ric::ab Ric:e:cd Riem:f:acbe Ric:gg:fd
-4/6615 Ric::ab Ric:e:cd Riem:f:acde Ric:gg:bf
8/1287 Ric::ab Ric:e:cd Riem:g:acbf Ric:df:ge
-2264/315315 Ric::ab Ric:e:cd Riem:g:acdf Ric:fb:ge
-76/105105 Ric::ab Ric:e:cd Riem:g:aebf Ric:df:gc
-16/9009 Ric::ab Ric:e:cd Riem:g:cedf Ric:ba:fg
-32/9009 Ric::ab Ric:e:cd Riem:h:afbg Riem:dc:fhge
-20/27027 Ric::ab Riem:e:acbd Riem:e:cfdg Ric:hh:fg
40/1001,-40/231 Ric::ab Riem:e:acbd Riem:g:cedf R:gf:
-64/9009 Ric::ab Riem:e:acbd Riem:g:cedf Ric:hh:fg
8912/315315,-464/3465 Ric::ab Riem:f:acde Riem:e:bdcf R:gg:
1192/63063 Ric::ab Riem:f:acde Riem:e:bdcg Ric:hh:fg
164/12285,-212/3465 Ric::ab Riem:f:acde Riem:f:bcde R:gg:
20/1323 Ric::ab Riem:f:acde Riem:f:bcdg Ric:hh:eg
-2888/189189 Ric::ab Riem:f:acde Riem:f:bdcg Ric:hh:eg
-248/189189 Ric::ab Riem:f:acde Riem:f:cdeg Ric:hh:bg
-1912/315315 Ric::ab Riem:f:acde Riem:g:bcde Ric:hh:fg
184/63063 Ric::ab Riem:f:acde Riem:g:cdef Ric:hh:bg
-688/315315 Ric::ab Riem:f:acde Riem:h:bdcg Ric:ge:fh
16/1001 Ric::ab Riem:g:cdef Riem:d:acbh Ric:gf:eh
-145/189189 Ric::ab Riem:g:cdef Riem:g:cdef Ric:hh:ab
439/315315,-26/3465,2/315,4/63 Riem::abcd R:a: R:c: R:db:
6/1001,-184/3465,38/315 Riem::abcd R:a: R:c: Ric:ee:bd
226/189189,64/3465 Riem::abcd R:b: Ric:c:ae Ric:ff:de
2656/63063,-68/385 Riem::abcd R:b: Ric:e:ac Ric:ff:de
-2416/63063,208/1155 Riem::abcd R:b: Riem:g:aecf Ric:fe:dg
23117/945945,-568/3465,16/63 Riem::abcd R:c: Ric:b:ae R:ed:
2182/945945,16/3465 Riem::abcd R:c: Ric:b:ae Ric:ff:de
2776/105105,-718/3465,106/315 Riem::abcd R:d: Ric:b:ac R:ee:
-332/45045,16/385 Riem::abcd R:d: Riem:f:abce Ric:gg:ef
-2474/63063,1006/3465,-152/315 Riem::abcd R:e: Ric:b:ac R:ed:
-2242/945945,128/3465 Riem::abcd R:e: Ric:b:ac Ric:ff:de
458/85995,-32/3465 Riem::abcd R:e: Ric:c:ae Ric:ff:bd
1142/945945,2/3465 Riem::abcd R:e: Ric:e:ac Ric:ff:bd
1328/945945,-13/385,38/315 Riem::abcd R:e: Riem:e:abcd R:ff:
5056/945945,-86/3465 Riem::abcd R:e: Riem:e:abcf Ric:gg:df
2917/315315,-52/1155 Riem::abcd R:e: Riem:f:abcd Ric:gg:fe
-32/9009,4/231 Riem::abcd R:e: Riem:f:abce Ric:gg:df
412/105105,-52/3465 Riem::abcd Ric:a:ef Ric:c:ef R:db:
332/135135 Riem::abcd Ric:a:ef Ric:c:ef Ric:gg:bd
16/2205 Riem::abcd Ric:a:ef Ric:c:eg Ric:db:fg
-908/35035,8/63 Riem::abcd Ric:b:ac Ric:d:ef R:fe:
188/45045 Riem::abcd Ric:b:ac Ric:d:ef Ric:gg:ef
9028/189189,-652/3465 Riem::abcd Ric:b:ac Ric:f:de R:fe:
-13576/945945 Riem::abcd Ric:b:ac Ric:f:de Ric:gg:ef
-16/9555 Riem::abcd Ric:b:ac Ric:g:ef Ric:fd:eg
-16/2205 Riem::abcd Ric:b:ac Ric:g:ef Ric:fe:dg
-6152/945945 Riem::abcd Ric:b:ac Ric:g:ef Ric:gd:ef
-12512/945945 Riem::abcd Ric:b:ac Ric:g:ef Ric:gf:de
64/35035,-8/231 Riem::abcd Ric:b:ae Ric:c:ef R:fd:
13072/945945 Riem::abcd Ric:b:ae Ric:c:ef Ric:gg:df
16/1485 Riem::abcd Ric:b:ae Ric:c:fg Ric:ed:fg
-4864/945945 Riem::abcd Ric:b:ae Ric:c:fg Ric:gd:ef
256/945945 Riem::abcd Ric:b:ae Ric:c:fg Ric:gf:de
428/105105,-82/3465 Riem::abcd Ric:b:ae Ric:d:ce R:ff:
-368/45045,32/693 Riem::abcd Ric:b:ae Ric:d:cf R:fe:
2848/135135 Riem::abcd Ric:b:ae Ric:d:cf Ric:gg:ef
-164/135135 Riem::abcd Ric:b:ae Ric:e:cf R:fd:
-8572/945945 Riem::abcd Ric:b:ae Ric:e:cf Ric:gg:df
-8152/945945,-92/3465 Riem::abcd Ric:b:ae Ric:f:ce R:fd:
-296/14553 Riem::abcd Ric:b:ae Ric:f:ce Ric:gg:df
2152/189189 Riem::abcd Ric:b:ae Ric:g:cf Ric:ed:fg
9928/945945 Riem::abcd Ric:b:ae Ric:g:cf Ric:fd:eg
1388/189189 Riem::abcd Ric:b:ae Ric:g:cf Ric:fe:dg
-608/21021 Riem::abcd Ric:b:ae Ric:g:cf Ric:gd:ef
3232/135135 Riem::abcd Ric:b:ae Ric:g:cf Ric:gf:de
2528/63063 Riem::abcd Ric:b:ae Ric:g:ef Ric:fd:cg
-2176/315315 Riem::abcd Ric:b:ce Riem:h:aefg Ric:gd:fh
-3776/945945 Riem::abcd Ric:b:ef Riem:f:aecg Ric:hh:dg
368/105105,-16/1155 Riem::abcd Ric:b:ef Riem:g:aecf R:gd:
944/85995 Riem::abcd Ric:b:ef Riem:g:aecf Ric:hh:dg
-256/105105 Riem::abcd Ric:b:ef Riem:h:aecg Ric:fd:gh
128/21021 Riem::abcd Ric:b:ef Riem:h:aecg Ric:gd:hf
4192/315315 Riem::abcd Ric:b:ef Riem:h:aefg Ric:gd:ch
-32/85995 Riem::abcd Ric:b:ef Riem:h:aefg Ric:hd:cg
4976/315315,-16/385 Riem::abcd Ric:c:ae Ric:b:ef R:fd:
-1088/315315 Riem::abcd Ric:c:ae Ric:b:ef Ric:gg:df
32/45045 Riem::abcd Ric:c:ae Ric:b:fg Ric:gf:de
-37552/945945,104/495 Riem::abcd Ric:c:ae Ric:d:be R:ff:
-43286/945945,32/165 Riem::abcd Ric:c:ae Ric:d:bf R:fe:
-304/72765 Riem::abcd Ric:c:ae Ric:d:bf Ric:gg:ef
-12256/945945 Riem::abcd Ric:c:ae Ric:e:bf Ric:gg:df
-92/4095 Riem::abcd Ric:c:ae Ric:f:be Ric:gg:df
760/27027 Riem::abcd Ric:c:ae Ric:g:bf Ric:fd:eg
-2656/315315 Riem::abcd Ric:c:ae Ric:g:ef Ric:db:fg
256/63063 Riem::abcd Ric:c:be Riem:h:aefg Ric:gd:fh
-6560/189189 Riem::abcd Ric:c:be Riem:h:aefg Ric:hg:df
128/63063 Riem::abcd Ric:c:be Riem:h:afeg Ric:gd:fh
656/105105 Riem::abcd Ric:c:be Riem:h:afeg Ric:gf:dh
-32/21021 Riem::abcd Ric:c:ef Riem:f:abeg Ric:hh:dg
-6112/105105 Riem::abcd Ric:d:bc Riem:h:aefg Ric:ge:fh
23104/315315 Riem::abcd Ric:d:bc Riem:h:aefg Ric:hg:ef
-1168/315315 Riem::abcd Ric:d:be Riem:e:afcg Ric:hh:fg
-1136/24255,688/3465 Riem::abcd Ric:d:be Riem:g:aecf R:gf:
-1360/189189 Riem::abcd Ric:d:be Riem:g:aecf Ric:hh:fg
-272/28665 Riem::abcd Ric:d:be Riem:h:afcg Ric:gf:he
128/7007 Riem::abcd Ric:d:be Riem:h:afcg Ric:hg:fe
-1024/315315,8/315 Riem::abcd Ric:d:ce Riem:g:abef R:gf:
136/45045 Riem::abcd Ric:d:ce Riem:g:abef Ric:hh:fg
-8/7007 Riem::abcd Ric:d:ce Riem:h:abfg Ric:hg:fe
-16/9009 Riem::abcd Ric:d:ef Riem:e:abcg Ric:hh:gf
82/28665,-64/3465 Riem::abcd Ric:d:ef Riem:f:abce R:gg:
-1984/945945 Riem::abcd Ric:d:ef Riem:g:abce Ric:hh:gf
2488/315315 Riem::abcd Ric:d:ef Riem:h:abcg Ric:fg:he
-592/63063,32/3465 Riem::abcd Ric:e:ac Ric:b:ef R:fd:
-164/24255 Riem::abcd Ric:e:ac Ric:b:ef Ric:gg:df
3278/28665,-1504/3465 Riem::abcd Ric:e:ac Ric:d:be R:ff:
-164/17199 Riem::abcd Ric:e:ac Ric:d:bf Ric:gg:ef
-1928/105105,206/3465 Riem::abcd Ric:e:ac Ric:e:bd R:ff:
-344/85995 Riem::abcd Ric:e:ac Ric:e:bf Ric:gg:df
-148/945945 Riem::abcd Ric:e:ac Ric:f:bd Ric:gg:ef
-6172/945945 Riem::abcd Ric:e:ac Ric:f:be Ric:gg:df
-632/85995 Riem::abcd Ric:e:ac Ric:g:bf Ric:fd:eg
8/4095 Riem::abcd Ric:e:ac Ric:g:ef Ric:db:fg
1312/315315 Riem::abcd Ric:e:bc Riem:h:aefg Ric:gd:fh
496/189189 Riem::abcd Ric:e:bc Riem:h:aefg Ric:hg:df
-256/135135 Riem::abcd Ric:e:bd Riem:e:afcg Ric:hh:fg
272/45045,-16/1155 Riem::abcd Ric:e:bd Riem:g:aecf R:gf:
104/10395 Riem::abcd Ric:e:bd Riem:g:aecf Ric:hh:fg
-244/35035 Riem::abcd Ric:f:ae Ric:c:ef Ric:gg:bd
2648/945945 Riem::abcd Ric:f:ae Ric:e:cf Ric:gg:bd
412/315315 Riem::abcd Ric:f:ae Ric:f:ce Ric:gg:bd
8728/945945 Riem::abcd Ric:f:be Riem:e:afcg Ric:hh:dg
2000/189189 Riem::abcd Ric:f:be Riem:f:aecg Ric:hh:dg
-23336/945945 Riem::abcd Ric:f:be Riem:g:aecf Ric:hh:dg
1136/105105 Riem::abcd Ric:f:be Riem:h:afeg Ric:gd:ch
256/21021 Riem::abcd Ric:f:be Riem:h:afeg Ric:hd:cg
5836/945945 Riem::abcd Ric:f:ce Riem:f:abeg Ric:hh:dg
7856/945945 Riem::abcd Ric:f:ce Riem:g:abef Ric:hh:dg
-1264/315315 Riem::abcd Ric:f:ce Riem:h:abeg Ric:gd:hf
7864/315315,-52/495 Riem::abcd Ric:f:de Riem:e:abcf R:gg:
-16/4851 Riem::abcd Ric:f:de Riem:e:abcg Ric:hh:gf
424/945945,-4/1155 Riem::abcd Ric:f:de Riem:f:abce R:gg:
344/189189 Riem::abcd Ric:f:de Riem:f:abcg Ric:hh:ge
7372/945945 Riem::abcd Ric:f:de Riem:g:abce Ric:hh:gf
-8/6615 Riem::abcd Ric:f:de Riem:g:abcf Ric:hh:ge
8/9009 Riem::abcd Ric:f:de Riem:h:abcg Ric:eg:hf
284/35035,-148/3465 Riem::abcd Ric:g:ef Riem:e:abcd R:gf:
20/7007 Riem::abcd Ric:g:ef Riem:e:abcd Ric:hh:fg
-2396/315315,104/3465 Riem::abcd Ric:g:ef Riem:e:abcg R:fd:
64/5733 Riem::abcd Ric:g:ef Riem:e:abcg Ric:hh:df
8/2205 Riem::abcd Ric:g:ef Riem:e:abch Ric:gf:dh
20/9009 Riem::abcd Ric:g:ef Riem:f:abce Ric:hh:dg
304/315315,-16/3465 Riem::abcd Ric:g:ef Riem:f:aecg R:db:
-1912/315315 Riem::abcd Ric:g:ef Riem:f:aecg Ric:hh:bd
449/945945 Riem::abcd Ric:g:ef Riem:g:abcd Ric:hh:ef
-1096/189189 Riem::abcd Ric:g:ef Riem:g:abce Ric:hh:df
1244/945945 Riem::abcd Ric:g:ef Riem:g:aecf Ric:hh:bd
956/315315 Riem::abcd Ric:g:ef Riem:h:abcd Ric:fe:hg
-8/7007 Riem::abcd Ric:g:ef Riem:h:abce Ric:fd:hg
-64/315315 Riem::abcd Ric:g:ef Riem:h:aecf Ric:db:hg
-824/315315 Riem::abcd Riem:e:abcd Riem:i:efgh Ric:ih:fg
208/72765 Riem::abcd Riem:f:abce Riem:f:dgeh Ric:ii:gh
16/24255 Riem::abcd Riem:f:abce Riem:h:defg Ric:ii:gh
1216/45045,-128/1155 Riem::abcd Riem:f:abce Riem:h:dfeg R:hg:
-32/5005 Riem::abcd Riem:f:abce Riem:h:dfeg Ric:ii:gh
16/1911 Riem::abcd Riem:f:abce Riem:i:dfgh Ric:ih:eg
-1376/315315 Riem::abcd Riem:f:abce Riem:i:dgeh Ric:hg:fi
16/1001 Riem::abcd Riem:f:abce Riem:i:efgh Ric:ih:dg
-1927/189189,158/3465 Riem::abcd Riem:g:abef Riem:g:cdef R:hh:
80/189189 Riem::abcd Riem:g:abef Riem:g:cdeh Ric:ii:fh
-824/189189 Riem::abcd Riem:g:abef Riem:g:cefh Ric:ii:dh
-124/315315 Riem::abcd Riem:g:abef Riem:h:cdef Ric:ii:gh
344/63063 Riem::abcd Riem:g:abef Riem:h:cefg Ric:ii:dh
80/63063 Riem::abcd Riem:g:aecf Riem:e:bgdh Ric:ii:fh
64/21021 Riem::abcd Riem:g:aecf Riem:e:bhdi Ric:gf:hi
-256/45045 Riem::abcd Riem:g:aecf Riem:e:bhdi Ric:ih:fg
18608/315315,-16/63 Riem::abcd Riem:g:aecf Riem:f:bedg R:hh:
32/3003 Riem::abcd Riem:g:aecf Riem:f:bedh Ric:ii:gh
128/35035,-32/3465 Riem::abcd Riem:g:aecf Riem:f:bgeh R:hd:
-16/5733 Riem::abcd Riem:g:aecf Riem:f:bgeh Ric:ii:dh
-121196/945945,1984/3465 Riem::abcd Riem:g:aecf Riem:g:bedf R:hh:
-3040/189189 Riem::abcd Riem:g:aecf Riem:g:bedh Ric:ii:fh
3008/189189 Riem::abcd Riem:g:aecf Riem:g:befh Ric:ii:dh
-96/35035 Riem::abcd Riem:g:aecf Riem:h:bedf Ric:ii:gh
-64/7007 Riem::abcd Riem:g:aecf Riem:h:befg Ric:ii:dh
-128/45045 Riem::abcd Riem:g:aecf Riem:i:bedh Ric:hf:gi
-128/315315 Riem::abcd Riem:g:aecf Riem:j:bhdi Riem:ih:egfj
192/7007 Riem::abcd Riem:h:aefg Riem:g:bfei Ric:hd:ci
608/105105 Riem::abcd Riem:h:aefg Riem:g:bfei Ric:id:ch
-16/105105 Riem::abcd Riem:h:aefg Riem:g:cfeh Ric:ii:bd
100/189189 Riem::abcd Riem:h:aefg Riem:h:cefg Ric:ii:bd
-20096/315315 Riem::abcd Riem:h:aefg Riem:i:efgh Ric:id:bc
-514301/151351200,199/27720,11/126,-13/42,1/2 R:a: R:a: R:b: R:b:
280219/7567560,-211/1155,2/63 R:a: R:a: Ric:d:bc Ric:c:bd
-201497/9459450,193/1386,-83/630 R:a: R:a: Ric:d:bc Ric:d:bc
403043/151351200,-5/231,43/1260 R:a: R:a: Riem:f:bcde Riem:f:bcde
247393/37837800,-829/13860,16/105,-17/63 R:a: R:b: R:c: Ric:c:ab
-22063/6306300,19/495,-26/315 R:a: R:b: Ric:a:cd Ric:b:cd
316153/9459450,-91/495,46/315 R:a: R:b: Ric:a:cd Ric:d:cb
-12629/2702700,2/33,-74/315 R:a: R:b: Ric:d:ca Ric:c:db
-169903/9459450,8/99,-2/315 R:a: R:b: Ric:d:ca Ric:d:cb
352643/9459450,-659/3465,4/315 R:a: R:b: Ric:e:cd Riem:b:ceda
173447/18918900,-239/3465,16/105 R:a: R:b: Ric:e:cd Riem:e:cadb
-27947/3027024,18/385,1/630 R:a: R:b: Riem:a:cdef Riem:b:cdef
-901/9459450,-2/693,-4/315 R:a: R:b: Riem:f:cdea Riem:f:cdeb
-38/189189,-23/2310 R:a: Ric:a:bc Riem:b:defg Riem:c:defg
-1159/315315,10/693 R:a: Ric:a:bc Riem:g:defb Riem:g:defc
172187/6306300,-76/693 R:a: Ric:c:ba Riem:b:defg Riem:c:defg
1688/1576575,-4/495 R:a: Ric:d:bc Ric:a:ef Riem:d:becf
10277/378378,-212/3465 R:a: Ric:d:bc Ric:a:ef Riem:f:bdce
2363/675675,146/3465 R:a: Ric:d:bc Ric:b:de Ric:a:ce
-103573/9459450,124/3465 R:a: Ric:d:bc Ric:b:de Ric:e:ca
-856/15015,668/3465 R:a: Ric:d:bc Ric:c:be Ric:a:de
-116986/4729725,376/3465 R:a: Ric:d:bc Ric:c:be Ric:d:ea
-27428/945945,122/693 R:a: Ric:d:bc Ric:c:be Ric:e:da
5597/945945,-20/693 R:a: Ric:d:bc Ric:c:ef Riem:f:bdea
3968/945945,-68/3465 R:a: Ric:d:bc Ric:d:be Ric:a:ce
6698/945945,-4/385 R:a: Ric:d:bc Ric:d:be Ric:e:ca
-5029/900900,2/165 R:a: Ric:d:bc Ric:d:ef Riem:a:becf
-130063/9459450,23/385 R:a: Ric:d:bc Ric:e:bc Ric:a:de
390781/9459450,-766/3465 R:a: Ric:d:bc Ric:e:bc Ric:e:da
-223033/4729725,254/1155 R:a: Ric:d:bc Ric:f:ea Riem:d:becf
-38098/525525,848/3465 R:a: Ric:d:bc Ric:f:ea Riem:e:bdcf
13093/1051050,2/1155 R:a: Ric:d:bc Ric:f:ea Riem:f:bdce
473233/9459450,-122/495 R:a: Ric:d:bc Ric:f:ec Riem:a:bdef
-64921/1351350,18/77 R:a: Ric:d:bc Ric:f:ec Riem:a:bedf
1219/9459450,4/165 R:a: Ric:d:bc Ric:f:ec Riem:f:bdea
-2572/189189,298/3465 R:a: Ric:d:bc Ric:f:ed Riem:a:becf
69917/727650,-174/385 R:a: Ric:d:bc Ric:f:ed Riem:f:beca
-1543/207900,16/385 R:a: Ric:d:bc Riem:b:efgd Riem:a:efgc
-325327/18918900,226/3465 R:a: Ric:d:bc Riem:b:efgd Riem:c:efga
475421/9459450,-76/315 R:a: Ric:d:bc Riem:c:efgb Riem:a:efgd
-4153/286650,116/1155 R:a: Ric:d:bc Riem:c:efgb Riem:d:efga
-78538/1576575,46/231 R:a: Ric:d:bc Riem:d:efgb Riem:a:efgc
118451/18918900,-16/1155 R:a: Ric:d:bc Riem:d:efgb Riem:c:efga
4787/1351350,-16/1155 R:a: Ric:d:bc Riem:g:ebfc Riem:g:edfa
-3592/175175,116/1155 R:a: Ric:d:bc Riem:g:ebfd Riem:g:ecfa
-3077/6306300,2/495 R:a: Riem:f:bcde Riem:f:bgdh Riem:a:cgeh
37346/1576575,-328/3465 R:a: Riem:f:bcde Riem:h:bcdg Riem:a:efgh
-1097281/37837800,4/35 R:a: Riem:f:bcde Riem:h:bcdg Riem:a:egfh
1304/105105,-4/63 R:a: Riem:f:bcde Riem:h:bcdg Riem:h:efga
-14351/9459450 Ric:c:ab Ric:b:ac Ric:f:de Ric:e:df
101501/12612600 Ric:c:ab Ric:b:ac Riem:h:defg Riem:h:defg
-11839/675675 Ric:c:ab Ric:b:ad Ric:c:ef Ric:f:de
38348/4729725 Ric:c:ab Ric:b:ad Ric:f:ce Ric:d:ef
192116/4729725 Ric:c:ab Ric:b:ad Ric:f:ce Ric:e:df
1972/105105 Ric:c:ab Ric:b:ad Ric:f:ce Ric:f:de
-1109/4729725 Ric:c:ab Ric:b:dc Riem:a:efgh Riem:d:efgh
27136/1576575 Ric:c:ab Ric:b:dc Riem:h:efga Riem:h:efgd
105103/9459450 Ric:c:ab Ric:b:de Riem:d:fgha Riem:e:fghc
1102/363825 Ric:c:ab Ric:c:ab Ric:f:de Ric:e:df
-17753/3439800 Ric:c:ab Ric:c:ab Ric:f:de Ric:f:de
-251171/37837800 Ric:c:ab Ric:c:ab Riem:h:defg Riem:h:defg
-3398/675675 Ric:c:ab Ric:c:ad Ric:f:be Ric:e:df
-997/63063 Ric:c:ab Ric:c:ad Ric:f:be Ric:f:de
-7291/9459450 Ric:c:ab Ric:c:db Riem:a:efgh Riem:d:efgh
-2902/315315 Ric:c:ab Ric:c:db Riem:h:efga Riem:h:efgd
-436/105105 Ric:c:ab Ric:c:de Riem:b:fgha Riem:e:fghd
22/3185 Ric:c:ab Ric:c:de Riem:d:fgha Riem:b:fghe
7013/3153150 Ric:c:ab Ric:c:de Riem:d:fgha Riem:e:fghb
-47/28665 Ric:c:ab Ric:c:de Riem:h:fagb Riem:h:fdge
-382/72765 Ric:c:ab Ric:c:de Riem:h:fagd Riem:h:fbge
-191/420420 Ric:c:ab Ric:d:ab Ric:c:ef Ric:d:ef
9554/945945 Ric:c:ab Ric:d:ab Ric:f:ce Ric:d:ef
-6353/675675 Ric:c:ab Ric:d:ab Ric:f:ce Ric:e:df
29467/4729725 Ric:c:ab Ric:d:ab Ric:f:ce Ric:f:de
239/386100 Ric:c:ab Ric:d:ab Riem:c:efgh Riem:d:efgh
-8461/4729725 Ric:c:ab Ric:d:ab Riem:h:efgc Riem:h:efgd
-12521/3783780 Ric:c:ab Ric:d:bc Riem:a:efgh Riem:d:efgh
-61378/4729725 Ric:c:ab Ric:e:ad Ric:b:ef Ric:d:cf
-19984/945945 Ric:c:ab Ric:e:ad Ric:d:bf Ric:c:ef
454/945945 Ric:c:ab Ric:e:ad Ric:d:bf Ric:e:cf
9617/4729725 Ric:c:ab Ric:e:ad Ric:d:bf Ric:f:ce
485/378378 Ric:c:ab Ric:e:ad Ric:e:bf Ric:c:df
148094/4729725 Ric:c:ab Ric:e:ad Ric:f:bd Ric:f:ce
-11029/1351350 Ric:c:ab Ric:e:db Riem:a:fghc Riem:d:fghe
482557/9459450 Ric:c:ab Ric:e:db Riem:c:fgha Riem:d:fghe
-23593/1051050 Ric:c:ab Ric:e:db Riem:c:fgha Riem:e:fghd
821/122850 Ric:c:ab Ric:e:db Riem:d:fgha Riem:c:fghe
-84563/9459450 Ric:c:ab Ric:e:db Riem:d:fgha Riem:e:fghc
1546/1576575 Ric:c:ab Ric:e:db Riem:e:fgha Riem:c:fghd
-29297/3153150 Ric:c:ab Ric:e:db Riem:e:fgha Riem:d:fghc
3071/1576575 Ric:c:ab Ric:e:db Riem:h:fagc Riem:h:fdge
1496/429975 Ric:c:ab Ric:e:db Riem:h:fagd Riem:h:fcge
-1879/315315 Ric:c:ab Ric:e:dc Riem:b:fgha Riem:d:fghe
47/34398 Ric:c:ab Ric:e:dc Riem:b:fgha Riem:e:fghd
40897/9459450 Ric:c:ab Ric:e:dc Riem:d:fgha Riem:b:fghe
101873/9459450 Ric:c:ab Ric:e:dc Riem:d:fgha Riem:e:fghb
-31982/1576575 Ric:c:ab Ric:e:dc Riem:e:fgha Riem:b:fghd
36133/675675 Ric:c:ab Ric:f:de Ric:b:ge Riem:f:acdg
1669/363825 Ric:c:ab Ric:f:de Ric:b:gf Riem:e:acdg
-373/51975 Ric:c:ab Ric:f:de Ric:c:ge Riem:f:adbg
5552/945945 Ric:c:ab Ric:f:de Ric:c:ge Riem:g:adbf
1447/61425 Ric:c:ab Ric:f:de Ric:e:gb Riem:f:acdg
1522/20475 Ric:c:ab Ric:f:de Ric:e:gb Riem:f:adcg
223/17199 Ric:c:ab Ric:f:de Ric:e:gb Riem:g:acdf
-269692/4729725 Ric:c:ab Ric:f:de Ric:e:gb Riem:g:adcf
569/143325 Ric:c:ab Ric:f:de Ric:e:gc Riem:f:adbg
164/121275 Ric:c:ab Ric:f:de Ric:e:gc Riem:g:adbf
72157/4729725 Ric:c:ab Ric:f:de Ric:e:gd Riem:g:acbf
1108/4729725 Ric:c:ab Ric:f:de Ric:e:gf Riem:c:adbg
-3298/96525 Ric:c:ab Ric:f:de Ric:e:gf Riem:g:acbd
8368/945945 Ric:c:ab Ric:f:de Ric:f:gb Riem:e:acdg
-2588/315315 Ric:c:ab Ric:f:de Ric:f:gc Riem:e:adbg
22931/4729725 Ric:c:ab Ric:f:de Ric:f:gc Riem:g:adbe
-8816/945945 Ric:c:ab Ric:f:de Ric:f:ge Riem:c:adbg
9368/315315 Ric:c:ab Ric:f:de Ric:f:ge Riem:g:acbd
-15413/675675 Ric:c:ab Ric:f:de Ric:g:be Riem:f:acdg
557/15015 Ric:c:ab Ric:f:de Ric:g:be Riem:g:acdf
2329/429975 Ric:c:ab Ric:f:de Ric:g:be Riem:g:adcf
4414/315315 Ric:c:ab Ric:f:de Ric:g:bf Riem:e:acdg
-39106/945945 Ric:c:ab Ric:f:de Ric:g:ce Riem:f:adbg
80888/4729725 Ric:c:ab Ric:f:de Ric:g:ce Riem:g:adbf
-92/27027 Ric:c:ab Ric:f:de Ric:g:cf Riem:g:adbe
26053/4729725 Ric:c:ab Ric:f:de Ric:g:de Riem:c:afbg
-13807/4729725 Ric:c:ab Ric:f:de Ric:g:de Riem:g:acbf
-70712/4729725 Ric:c:ab Ric:f:de Ric:g:ef Riem:g:acbd
30214/1576575 Ric:c:ab Ric:f:de Riem:b:gahc Riem:e:gdhf
-11437/1576575 Ric:c:ab Ric:f:de Riem:b:gahd Riem:e:gchf
1571/175175 Ric:c:ab Ric:f:de Riem:b:gahd Riem:f:gche
8881/4729725 Ric:c:ab Ric:f:de Riem:b:ghac Riem:e:ghdf
5519/727650 Ric:c:ab Ric:f:de Riem:b:ghad Riem:f:ghce
4111/1051050 Ric:c:ab Ric:f:de Riem:b:ghaf Riem:e:ghcd
-18457/675675 Ric:c:ab Ric:f:de Riem:c:gahb Riem:e:gdhf
22933/4729725 Ric:c:ab Ric:f:de Riem:c:gahb Riem:f:gdhe
4/85995 Ric:c:ab Ric:f:de Riem:c:gahd Riem:e:gbhf
9764/525525 Ric:c:ab Ric:f:de Riem:c:gahd Riem:f:gbhe
1406/429975 Ric:c:ab Ric:f:de Riem:d:gahb Riem:c:gehf
-751/4729725 Ric:c:ab Ric:f:de Riem:d:gahb Riem:e:gchf
-349/945945 Ric:c:ab Ric:f:de Riem:d:gahb Riem:f:gche
-19351/1576575 Ric:c:ab Ric:f:de Riem:d:gahc Riem:b:gehf
-1048/121275 Ric:c:ab Ric:f:de Riem:d:gahc Riem:e:gbhf
-23032/4729725 Ric:c:ab Ric:f:de Riem:d:gahc Riem:f:gbhe
12167/630630 Ric:c:ab Ric:f:de Riem:d:ghac Riem:e:ghbf
19/75075 Ric:c:ab Ric:f:de Riem:d:ghac Riem:f:ghbe
-4897/1576575 Ric:c:ab Ric:f:de Riem:f:gahb Riem:c:gdhe
9754/1576575 Ric:c:ab Ric:f:de Riem:f:gahb Riem:e:gchd
6668/4729725 Ric:c:ab Ric:f:de Riem:f:gahc Riem:e:gbhd
-11587/1891890 Ric:c:ab Ric:f:de Riem:f:ghac Riem:e:ghbd
592/945945 Ric:c:ab Riem:a:defg Riem:b:dehi Riem:c:fghi
16301/9459450 Ric:c:ab Riem:a:defg Riem:b:dhfi Riem:c:ehgi
-926/429975 Ric:c:ab Riem:a:defg Riem:c:dhfi Riem:i:ehgb
1096/315315 Ric:c:ab Riem:a:defg Riem:i:dhfb Riem:i:ehgc
-158/75075 Ric:c:ab Riem:c:defg Riem:i:deha Riem:i:fghb
-5023/9459450 Ric:c:ab Riem:c:defg Riem:i:dhfa Riem:i:ehgb
4087/9459450 Ric:c:ab Riem:g:defa Riem:i:dehb Riem:c:fhgi
-5809/429975 Ric:c:ab Riem:h:defg Riem:a:defi Riem:b:ghic
67/450450 Ric:c:ab Riem:h:defg Riem:a:defi Riem:b:gihc
60596/4729725 Ric:c:ab Riem:h:defg Riem:a:defi Riem:c:ghib
5723/4729725 Ric:c:ab Riem:h:defg Riem:a:defi Riem:c:gihb
5657/4729725 Ric:c:ab Riem:h:defg Riem:a:defi Riem:i:gbhc
-1579/1576575 Ric:c:ab Riem:h:defg Riem:c:defi Riem:b:ghia
2122/675675 Ric:c:ab Riem:h:defg Riem:c:defi Riem:b:giha
-281/126126 Ric:c:ab Riem:h:defg Riem:c:defi Riem:i:gahb
901/1576575 Ric:c:ab Riem:h:defg Riem:h:difa Riem:c:eigb
9019/4729725 Ric:c:ab Riem:h:defg Riem:h:difc Riem:i:eagb
126479/4729725 Ric:c:ab Riem:h:defg Riem:i:defa Riem:b:ghic
77531/4729725 Ric:c:ab Riem:h:defg Riem:i:defa Riem:b:gihc
-106/3185 Ric:c:ab Riem:h:defg Riem:i:defa Riem:c:ghib
-626/47775 Ric:c:ab Riem:h:defg Riem:i:defa Riem:c:gihb
-1574/945945 Ric:c:ab Riem:h:defg Riem:i:defa Riem:i:gbhc
11267/9459450 Ric:c:ab Riem:h:defg Riem:i:defc Riem:b:ghia
21874/4729725 Ric:c:ab Riem:h:defg Riem:i:defc Riem:i:gahb
-6823/525525 Ric:c:ab Riem:h:defg Riem:i:defg Riem:b:haic
148559/9459450 Ric:c:ab Riem:h:defg Riem:i:defg Riem:c:haib
19897/37837800 Riem:e:abcd Riem:e:abcd Riem:j:fghi Riem:j:fghi
10/21021 Riem:e:abcd Riem:e:abcf Riem:j:dghi Riem:j:fghi
1711/9459450 Riem:e:abcd Riem:f:abcd Riem:j:eghi Riem:i:fhgj
-248/675675 Riem:e:abcd Riem:f:abcd Riem:j:eghi Riem:j:fghi
-626/1576575 Riem:e:abcd Riem:g:abcf Riem:j:dehi Riem:i:fhgj
67/727650 Riem:e:abcd Riem:g:abcf Riem:j:dehi Riem:j:fghi
-677/18918900 Riem:e:abcd Riem:g:abcf Riem:j:dfhi Riem:j:eghi
-2/7007 Riem:e:abcd Riem:g:abcf Riem:j:dghi Riem:j:efhi
796/4729725 Riem:e:abcd Riem:g:abcf Riem:j:dhei Riem:i:fhgj
929/4729725 Riem:e:abcd Riem:g:abcf Riem:j:dhei Riem:j:fhgi
-697/1351350 Riem:e:abcd Riem:g:abcf Riem:j:dhfi Riem:j:ehgi
-152/1576575 Riem:e:abcd Riem:h:abfg Riem:f:ciej Riem:h:digj
-64/525525 Riem:e:abcd Riem:h:abfg Riem:j:cdfi Riem:i:eghj
1411/3153150 Riem:e:abcd Riem:h:abfg Riem:j:cdfi Riem:j:eghi
2/21021 Riem:e:abcd Riem:h:afcg Riem:f:bidj Riem:h:eigj
-1334/4729725 Riem:e:abcd Riem:h:afcg Riem:j:bfdi Riem:j:eghi
-54869/22702680,937/16632,-2221/3780,68/21,-9,10 R:: R:: R:: R:a: R:a:
42857/5675670,-2287/20790,178/315,-22/21 R:: R:: R:: Ric:c:ab Ric:b:ac
-13/2520,113/1260,-109/210,1 R:: R:: R:: Ric:c:ab Ric:c:ab
17/15120,-7/360,47/420,-3/14 R:: R:: R:: Riem:e:abcd Riem:e:abcd
-18833/2522520,141/1540,-61/126,32/21,-2 R:: R:: Ric::ab R:a: R:b:
14891/2522520,-50/693,67/210,-4/7 R:: R:: Ric::ab R:c: Ric:c:ab
1777/252252,-64/1155,3/35 R:: R:: Ric::ab Ric:a:cd Ric:b:cd
13921/945945,-73/495,38/105 R:: R:: Ric::ab Ric:d:ac Ric:c:bd
-1/270,2/45,-2/15 R:: R:: Ric::ab Ric:d:ac Ric:d:bc
1/126,-2/21,2/7 R:: R:: Ric::ab Ric:e:cd Riem:d:acbe
-54683/3783780,100/693,-37/105 R:: R:: Ric::ab Ric:e:cd Riem:e:acbd
-1/630,2/105,-2/35 R:: R:: Ric::ab Riem:f:acde Riem:e:bdcf
1/315,-4/105,4/35 R:: R:: Ric::ab Riem:f:acde Riem:f:bcde
-4/189,22/63,-40/21,24/7 R:: R:: Riem::abcd R:d: Ric:b:ac
-2/189,8/63,-8/21 R:: R:: Riem::abcd Ric:b:ae Ric:d:ce
-640097/151351200,-1961/83160,17/90,-1/3 R:: Ric::ab Ric::ab R:c: R:c:
816637/37837800,-67/2970 R:: Ric::ab Ric::ab Ric:e:cd Ric:d:ce
169/41580,-169/6930 R:: Ric::ab Ric::ab Ric:e:cd Ric:e:cd
-17/20790,17/3465 R:: Ric::ab Ric::ab Riem:g:cdef Riem:g:cdef
-2605871/37837800,2938/10395,-82/315,2/21 R:: Ric::ab Ric::ac R:b: R:c:
-193289/2102100,2318/10395,16/63 R:: Ric::ab Ric::ac R:d: Ric:c:bd
2204149/37837800,-7907/20790,16/105 R:: Ric::ab Ric::ac R:d: Ric:d:bc
-4503041/18918900,1921/2079 R:: Ric::ab Ric::ac Ric:b:de Ric:c:de
5067089/9459450,-706/385 R:: Ric::ab Ric::ac Ric:e:bd Ric:c:de
484249/9459450,178/2079 R:: Ric::ab Ric::ac Ric:e:bd Ric:d:ce
-18269/54054,15952/10395 R:: Ric::ab Ric::ac Ric:f:de Riem:e:bdcf
4401121/18918900,-9269/10395 R:: Ric::ab Ric::ac Ric:f:de Riem:f:bdce
8/10395,-16/3465 R:: Ric::ab Ric::ac Riem:g:bdef Riem:g:cdef
-263087/1719900,89/135,-8/63 R:: Ric::ab Ric::cd R:d: Ric:b:ac
-857587/18918900,274/10395,4/21 R:: Ric::ab Ric::cd R:d: Ric:c:ab
-287338/4729725,5062/10395 R:: Ric::ab Ric::cd Ric:b:ae Ric:d:ce
19996/63063,-656/495 R:: Ric::ab Ric::cd Ric:c:ae Ric:d:be
41632/429975,-1754/10395 R:: Ric::ab Ric::cd Ric:d:ef Riem:c:aebf
-532097/4729725,2708/10395 R:: Ric::ab Ric::cd Ric:d:ef Riem:f:acbe
-566/105105,12/385 R:: Ric::ab Ric::cd Ric:e:ab Ric:e:cd
147331/945945,-746/1155 R:: Ric::ab Ric::cd Ric:e:ac Ric:e:bd
54917/450450,-622/2079 R:: Ric::ab Ric::cd Ric:f:de Riem:e:acbf
-86273/1375920,1051/6930 R:: Ric::ab Ric::cd Riem:g:acef Riem:g:bdef
3799423/18918900,-172/945 R:: Ric::ab Ric::cd Riem:g:aebf Riem:f:cedg
-3706643/18918900,1598/10395 R:: Ric::ab Ric::cd Riem:g:aebf Riem:g:cedf
-87001/343980,2146/3465 R:: Ric::ab Ric::cd Riem:g:aecf Riem:f:bedg
365867/3783780,34/1155 R:: Ric::ab Ric::cd Riem:g:aecf Riem:g:bedf
11917/1891890,-41/990,4/315,2/21 R:: Ric::ab Riem::acbd R:c: R:d:
-8279/945945,74/1155,-8/105 R:: Ric::ab Riem::acbd R:e: Ric:e:cd
-1132/105105,24/385 R:: Ric::ab Riem::acbd Ric:c:ef Ric:d:ef
-2/10395,4/3465 R:: Ric::ab Riem::acbd Ric:f:ce Ric:f:de
2438/189189,-52/693 R:: Ric::ab Riem::acbd Ric:g:ef Riem:g:cedf
-240022/1576575,251/495,226/315 R:: Ric::ab Riem::acde R:b: Ric:e:cd
-701317/9459450,3029/10395,-106/315 R:: Ric::ab Riem::acde R:e: Ric:b:cd
9371/7567560,-74/3465,-16/21 R:: Ric::ab Riem::acde R:e: Ric:c:db
3319571/37837800,-4336/10395,256/315 R:: Ric::ab Riem::acde R:e: Ric:d:cb
984379/3439800,-5807/10395,-8/315 R:: Ric::ab Riem::acde R:f: Riem:b:cdef
-3851843/37837800,5921/10395,-8/15 R:: Ric::ab Riem::acde R:f: Riem:f:cdeb
-3854023/9459450,592/1485 R:: Ric::ab Riem::acde Ric:b:fg Riem:g:cdef
949939/4729725,-298/315 R:: Ric::ab Riem::acde Ric:c:df Ric:e:bf
139501/1576575,-7136/10395 R:: Ric::ab Riem::acde Ric:c:df Ric:f:eb
98471/525525,-2998/3465 R:: Ric::ab Riem::acde Ric:d:cf Ric:b:ef
-5978101/9459450,27662/10395 R:: Ric::ab Riem::acde Ric:d:cf Ric:e:bf
19939/727650,298/10395 R:: Ric::ab Riem::acde Ric:d:cf Ric:f:eb
7489091/18918900,-15346/10395 R:: Ric::ab Riem::acde Ric:e:fg Riem:b:cfdg
-7263491/18918900,14626/10395 R:: Ric::ab Riem::acde Ric:e:fg Riem:g:cbdf
-4920991/18918900,614/693 R:: Ric::ab Riem::acde Ric:f:cd Ric:b:ef
14185019/18918900,-10478/3465 R:: Ric::ab Riem::acde Ric:f:cd Ric:e:bf
-116608/525525,344/495 R:: Ric::ab Riem::acde Ric:f:cd Ric:f:eb
-513437/1891890,2432/2079 R:: Ric::ab Riem::acde Ric:g:ef Riem:b:cfdg
631231/9459450,-86/10395 R:: Ric::ab Riem::acde Ric:g:ef Riem:f:cbdg
-2074421/18918900,34/105 R:: Ric::ab Riem::acde Ric:g:ef Riem:f:cdbg
2000321/4729725,-1138/693 R:: Ric::ab Riem::acde Ric:g:ef Riem:g:cbdf
-4/1485,8/495 R:: Ric::ab Riem::acde Riem:h:cdfg Riem:g:efbh
96482/429975,-164/231 R:: Ric::ab Riem::acde Riem:h:cfdg Riem:h:efbg
-5/2079,74/2079,-8/63 R:: Ric::ab Riem::cdef R:b: Riem:a:cdef
2/693,-4/231 R:: Ric::ab Riem::cdef Ric:a:ce Ric:b:df
-20/2079,40/693 R:: Ric::ab Riem::cdef Ric:b:fg Riem:a:cdeg
8/2079,-16/693 R:: Ric::ab Riem::cdef Ric:d:ca Ric:f:eb
-32/2079,64/693 R:: Ric::ab Riem::cdef Ric:d:ce Ric:b:fa
32/2079,-64/693 R:: Ric::ab Riem::cdef Ric:d:ce Ric:f:ab
-391837/50450400,995/16632,-17/90,1/3 R:: Riem::abcd Riem::abcd R:e: R:e:
61423/3783780,-2207/20790 R:: Riem::abcd Riem::abcd Ric:g:ef Ric:f:eg
32993/5405400,169/20790 R:: Riem::abcd Riem::abcd Ric:g:ef Ric:g:ef
-37283/21621600,-1/1188 R:: Riem::abcd Riem::abcd Riem:i:efgh Riem:i:efgh
8603/343200,-271/41580,-10/63,8/21 R:: Riem::abcd Riem::abce R:d: R:e:
9415291/75675600,-52/99,-44/315 R:: Riem::abcd Riem::abce R:f: Ric:e:df
-1147301/25225200,365/1386,-4/15 R:: Riem::abcd Riem::abce R:f: Ric:f:de
893411/18918900,-2197/10395 R:: Riem::abcd Riem::abce Ric:d:fg Ric:e:fg
-288097/1051050,382/315 R:: Riem::abcd Riem::abce Ric:g:df Ric:e:fg
-29804591/75675600,14669/10395 R:: Riem::abcd Riem::abce Ric:g:df Ric:f:eg
25051469/75675600,-15326/10395 R:: Riem::abcd Riem::abce Ric:g:df Ric:g:ef
51889/280280,-538/1155 R:: Riem::abcd Riem::abce Ric:h:fg Riem:g:dfeh
-25499/225225,493/3465 R:: Riem::abcd Riem::abce Ric:h:fg Riem:h:dfeg
30060049/75675600,-2924/2079 R:: Riem::abcd Riem::abce Riem:i:dfgh Riem:h:egfi
-25298989/151351200,1553/2079 R:: Riem::abcd Riem::abce Riem:i:dfgh Riem:i:efgh
-1772401/37837800,203/990,-16/105 R:: Riem::abcd Riem::abef R:f: Ric:d:ce
3959363/302702400,-439/3780,71/315 R:: Riem::abcd Riem::abef R:g: Riem:g:cdef
-7908749/18918900,586/315 R:: Riem::abcd Riem::abef Ric:d:cg Ric:f:eg
-876121/7567560,1070/2079 R:: Riem::abcd Riem::abef Ric:e:cg Ric:d:fg
-11279/137592,4372/10395 R:: Riem::abcd Riem::abef Ric:e:cg Ric:f:dg
-736507/37837800,2909/20790 R:: Riem::abcd Riem::abef Ric:f:gh Riem:h:cdeg
219203/1455300,-2528/3465 R:: Riem::abcd Riem::abef Ric:g:ce Ric:f:dg
1140331/37837800,-1223/10395 R:: Riem::abcd Riem::abef Ric:g:ce Ric:g:df
2199907/5821200,-2458/1485 R:: Riem::abcd Riem::abef Ric:h:fg Riem:g:cdeh
-80243/171990,3088/1485 R:: Riem::abcd Riem::abef Ric:h:fg Riem:h:cdeg
51748699/605404800,-7877/20790 R:: Riem::abcd Riem::abef Riem:i:cdgh Riem:i:efgh
34264039/302702400,-1754/3465 R:: Riem::abcd Riem::abef Riem:i:cegh Riem:i:dfgh
1874797/8408400,-11378/10395 R:: Riem::abcd Riem::abef Riem:i:cgeh Riem:h:dgfi
-1282261/5045040,12667/10395 R:: Riem::abcd Riem::abef Riem:i:cgeh Riem:i:dgfh
777841/18918900,-1508/10395,-8/45 R:: Riem::abcd Riem::aecf R:f: Ric:d:be
-2913/63700,1696/10395,8/35 R:: Riem::abcd Riem::aecf R:f: Ric:e:bd
1173199/37837800,-5014/10395,164/105 R:: Riem::abcd Riem::aecf R:g: Riem:g:bedf
2515523/18918900,-32/55 R:: Riem::abcd Riem::aecf Ric:d:bg Ric:f:eg
-865201/4729725,8416/10395 R:: Riem::abcd Riem::aecf Ric:e:bg Ric:f:dg
-4/2079,8/693 R:: Riem::abcd Riem::aecf Ric:f:gh Riem:e:bgdh
350267/3153150,-5408/10395 R:: Riem::abcd Riem::aecf Ric:g:bd Ric:f:eg
-97549/2102100,2146/10395 R:: Riem::abcd Riem::aecf Ric:g:bd Ric:g:ef
4/3465,-8/1155 R:: Riem::abcd Riem::aecf Ric:g:be Ric:g:df
963481/4729725,-9712/10395 R:: Riem::abcd Riem::aecf Ric:h:fg Riem:h:bedg
887041/18918900,-2176/10395 R:: Riem::abcd Riem::aecf Riem:i:bgdh Riem:h:egfi
-4380443/37837800,5672/10395,-128/315 R:: Riem::abcd Riem::aefg R:g: Riem:e:bcdf
1621121/18918900,-62/165,16/63 R:: Riem::abcd Riem::aefg R:g: Riem:f:bcde
198643/1576575,-656/2079 R:: Riem::abcd Riem::aefg Ric:b:ce Ric:g:df
921559/1351350,-9902/3465 R:: Riem::abcd Riem::aefg Ric:c:be Ric:g:df
-441713/4729725,3788/10395 R:: Riem::abcd Riem::aefg Ric:c:bf Ric:g:de
-19609/143325,1102/10395 R:: Riem::abcd Riem::aefg Ric:d:bc Ric:g:ef
-7753561/18918900,5002/3465 R:: Riem::abcd Riem::aefg Ric:e:bc Ric:g:df
-12997/150150,3914/10395 R:: Riem::abcd Riem::aefg Ric:f:bc Ric:d:eg
537161/18918900,-494/3465 R:: Riem::abcd Riem::aefg Ric:f:bc Ric:g:de
-1273609/4729725,26/21 R:: Riem::abcd Riem::aefg Ric:g:dh Riem:f:bceh
-1141241/4729725,9796/10395 R:: Riem::abcd Riem::aefg Ric:g:dh Riem:f:bech
2874373/9459450,-404/315 R:: Riem::abcd Riem::aefg Ric:g:dh Riem:h:becf
16217459/18918900,-39664/10395 R:: Riem::abcd Riem::aefg Ric:g:fh Riem:e:bcdh
3212921/18918900,-3524/3465 R:: Riem::abcd Riem::aefg Ric:g:fh Riem:h:bcde
-249421/18918900,172/1485 R:: Riem::abcd Riem::aefg Ric:h:dg Riem:f:bceh
747797/1261260,-5314/2079 R:: Riem::abcd Riem::aefg Ric:h:dg Riem:h:bcef
-1850063/9459450,7394/10395 R:: Riem::abcd Riem::aefg Ric:h:dg Riem:h:becf
5285617/18918900,-1262/945 R:: Riem::abcd Riem::aefg Ric:h:eg Riem:f:bcdh
-17971/18918900,1006/10395 R:: Riem::abcd Riem::aefg Ric:h:eg Riem:h:bcdf
307661/18918900,-1396/10395 R:: Riem::abcd Riem::aefg Riem:f:bhci Riem:g:dhei
12402899/18918900,-2848/1155 R:: Riem::abcd Riem::aefg Riem:i:bcdh Riem:h:efgi
-2052889/3153150,4364/1485 R:: Riem::abcd Riem::aefg Riem:i:bcdh Riem:i:efgh
8056/17325,-7804/3465 R:: Riem::abcd Riem::aefg Riem:i:bech Riem:h:dfgi
3798043/18918900,-2672/3465 R:: Riem::abcd Riem::aefg Riem:i:bfch Riem:g:dhei
-176389/756756,10796/10395 R:: Riem::abcd Riem::aefg Riem:i:bfch Riem:i:degh
-20/2079,40/693 R:: Riem::abcd Riem::efgh Ric:h:dg Riem:f:abce
20/2079,-40/693 R:: Riem::abcd Riem::efgh Ric:h:fg Riem:e:abcd
-1195897/75675600,613/41580,1/45 Ric::ab Ric::ab Ric::cd R:c: R:d:
409861/37837800,-1009/20790 Ric::ab Ric::ab Ric::cd R:e: Ric:d:ce
118499/18918900,2/315 Ric::ab Ric::ab Ric::cd R:e: Ric:e:cd
136517/9459450 Ric::ab Ric::ab Ric::cd Ric:c:ef Ric:d:ef
5/5733 Ric::ab Ric::ab Ric::cd Ric:f:ce Ric:d:ef
1181/96525 Ric::ab Ric::ab Ric::cd Ric:f:ce Ric:e:df
1/675 Ric::ab Ric::ab Ric::cd Ric:f:ce Ric:f:de
-1/315 Ric::ab Ric::ab Ric::cd Ric:g:ef Riem:f:cedg
-36163/3153150 Ric::ab Ric::ab Ric::cd Ric:g:ef Riem:g:cedf
1/1575 Ric::ab Ric::ab Ric::cd Riem:h:cefg Riem:g:dfeh
-2/1575 Ric::ab Ric::ab Ric::cd Riem:h:cefg Riem:h:defg
659/103950,-101/3465 Ric::ab Ric::ab Riem::cdef R:f: Ric:d:ce
221/415800,-31/13860 Ric::ab Ric::ab Riem::cdef R:g: Riem:g:cdef
4/945 Ric::ab Ric::ab Riem::cdef Ric:d:cg Ric:f:eg
151813/6879600,-619/10395,-11/189 Ric::ab Ric::ac Ric::bc R:d: R:d:
-368059/18918900 Ric::ab Ric::ac Ric::bc Ric:f:de Ric:e:df
-14347/1576575 Ric::ab Ric::ac Ric::bc Ric:f:de Ric:f:de
28531/18918900 Ric::ab Ric::ac Ric::bc Riem:h:defg Riem:h:defg
-5591483/37837800,347/1155 Ric::ab Ric::ac Ric::bd R:c: R:d:
960097/6306300,-7138/10395 Ric::ab Ric::ac Ric::bd R:e: Ric:d:ce
-1549/945945,4/495 Ric::ab Ric::ac Ric::bd R:e: Ric:e:cd
-9167/363825 Ric::ab Ric::ac Ric::bd Ric:c:ef Ric:d:ef
2139227/9459450 Ric::ab Ric::ac Ric::bd Ric:f:ce Ric:d:ef
292351/727650 Ric::ab Ric::ac Ric::bd Ric:f:ce Ric:e:df
-1134568/4729725 Ric::ab Ric::ac Ric::bd Ric:f:ce Ric:f:de
-1171/900900 Ric::ab Ric::ac Ric::bd Ric:g:ef Riem:f:cedg
70391/18918900 Ric::ab Ric::ac Ric::bd Ric:g:ef Riem:g:cedf
-573317/2702700 Ric::ab Ric::ac Ric::bd Riem:h:cefg Riem:g:dfeh
60646/525525 Ric::ab Ric::ac Ric::bd Riem:h:cefg Riem:h:defg
-4459159/37837800,58/945 Ric::ab Ric::ac Ric::de R:e: Ric:c:bd
16162/85995,-6893/10395 Ric::ab Ric::ac Ric::de R:e: Ric:d:bc
40702/175175 Ric::ab Ric::ac Ric::de Ric:b:df Ric:c:ef
-1656157/3783780 Ric::ab Ric::ac Ric::de Ric:d:bf Ric:c:ef
4791949/9459450 Ric::ab Ric::ac Ric::de Ric:d:bf Ric:e:cf
1536163/9459450 Ric::ab Ric::ac Ric::de Ric:e:fg Riem:d:bfcg
-181829/1051050 Ric::ab Ric::ac Ric::de Ric:e:fg Riem:g:bdcf
-67663/300300 Ric::ab Ric::ac Ric::de Ric:f:bd Ric:e:cf
171161/525525 Ric::ab Ric::ac Ric::de Ric:f:bd Ric:f:ce
-6005/126126 Ric::ab Ric::ac Ric::de Ric:g:ef Riem:d:bfcg
-9092/75075 Ric::ab Ric::ac Ric::de Ric:g:ef Riem:f:bdcg
1616801/3153150 Ric::ab Ric::ac Ric::de Riem:h:bdfg Riem:g:cfeh
-1288571/6306300 Ric::ab Ric::ac Ric::de Riem:h:bdfg Riem:h:cefg
-157891/429975 Ric::ab Ric::ac Ric::de Riem:h:bfdg Riem:g:cfeh
23146/675675 Ric::ab Ric::ac Ric::de Riem:h:bfdg Riem:h:cfeg
148/189189,8/1485 Ric::ab Ric::ac Riem::defg R:c: Riem:b:defg
1796/315315 Ric::ab Ric::ac Riem::defg Ric:b:df Ric:c:eg
-8/3861 Ric::ab Ric::ac Riem::defg Ric:c:gh Riem:b:defh
424/135135 Ric::ab Ric::ac Riem::defg Ric:e:db Ric:g:fc
-28192/945945 Ric::ab Ric::ac Riem::defg Ric:e:df Ric:c:gb
-14216/945945 Ric::ab Ric::ac Riem::defg Ric:e:df Ric:g:bc
-4590941/18918900,356/315 Ric::ab Ric::bc Riem::adef R:c: Ric:f:de
391252/1576575,-10616/10395 Ric::ab Ric::bc Riem::adef R:f: Ric:c:de
-34609/756756,-128/3465 Ric::ab Ric::bc Riem::adef R:f: Ric:d:ec
-112043/1261260,2368/3465 Ric::ab Ric::bc Riem::adef R:f: Ric:e:dc
-274244/4729725,136/693 Ric::ab Ric::bc Riem::adef R:g: Riem:c:defg
-506941/3783780,48/77 Ric::ab Ric::bc Riem::adef R:g: Riem:g:defc
26933/1051050 Ric::ab Ric::bc Riem::adef Ric:c:gh Riem:h:defg
53114/1576575 Ric::ab Ric::bc Riem::adef Ric:d:eg Ric:c:fg
-55477/525525 Ric::ab Ric::bc Riem::adef Ric:d:eg Ric:f:cg
-1222097/3783780 Ric::ab Ric::bc Riem::adef Ric:d:eg Ric:g:fc
85978/429975 Ric::ab Ric::bc Riem::adef Ric:e:dg Ric:c:fg
2659627/18918900 Ric::ab Ric::bc Riem::adef Ric:e:dg Ric:f:cg
-3326041/18918900 Ric::ab Ric::bc Riem::adef Ric:e:dg Ric:g:fc
2699/378378 Ric::ab Ric::bc Riem::adef Ric:f:gh Riem:c:dgeh
2227/270270 Ric::ab Ric::bc Riem::adef Ric:f:gh Riem:h:dceg
964/12285 Ric::ab Ric::bc Riem::adef Ric:g:de Ric:c:fg
-7871/350350 Ric::ab Ric::bc Riem::adef Ric:g:de Ric:f:cg
-1318/135135 Ric::ab Ric::bc Riem::adef Ric:g:de Ric:g:fc
-3669091/9459450 Ric::ab Ric::bc Riem::adef Ric:h:cg Riem:g:defh
77807/175175 Ric::ab Ric::bc Riem::adef Ric:h:cg Riem:h:defg
-189907/450450 Ric::ab Ric::bc Riem::adef Ric:h:fg Riem:c:dgeh
100258/4729725 Ric::ab Ric::bc Riem::adef Ric:h:fg Riem:g:dceh
796258/4729725 Ric::ab Ric::bc Riem::adef Ric:h:fg Riem:g:dech
1689994/4729725 Ric::ab Ric::bc Riem::adef Ric:h:fg Riem:h:dceg
-525856/4729725 Ric::ab Ric::bc Riem::adef Ric:h:fg Riem:h:decg
58798/4729725 Ric::ab Ric::bc Riem::adef Riem:i:degh Riem:h:fgci
64/15015 Ric::ab Ric::bc Riem::adef Riem:i:dgeh Riem:i:fgch
-2698/105105,10/77,26/315 Ric::ab Ric::cb Riem::adce R:d: R:e:
-41534/945945,632/3465 Ric::ab Ric::cb Riem::adce R:f: Ric:f:de
202/85995 Ric::ab Ric::cb Riem::adce Ric:d:fg Ric:e:fg
-214/14553 Ric::ab Ric::cb Riem::adce Ric:g:df Ric:g:ef
-651323/2702700,9754/10395 Ric::ab Ric::cd Ric::ce R:e: Ric:b:ad
-45053/900900,-31/315 Ric::ab Ric::cd Ric::ce R:e: Ric:d:ab
2361043/9459450,-178/231 Ric::ab Ric::cd Ric::ce R:f: Riem:e:adbf
-48623/343980,8837/10395 Ric::ab Ric::cd Ric::ce R:f: Riem:f:adbe
-1282669/18918900 Ric::ab Ric::cd Ric::ce Ric:b:af Ric:e:df
-1124653/4729725 Ric::ab Ric::cd Ric::ce Ric:e:fg Riem:d:afbg
7846/945945 Ric::ab Ric::cd Ric::ce Ric:e:fg Riem:g:adbf
487/72765 Ric::ab Ric::cd Ric::ce Ric:f:ab Ric:f:de
4448/945945 Ric::ab Ric::cd Ric::ce Ric:g:ef Riem:d:afbg
1081664/4729725 Ric::ab Ric::cd Ric::ce Ric:g:ef Riem:f:adbg
-123044/945945 Ric::ab Ric::cd Ric::ce Ric:g:ef Riem:g:adbf
-384269/9459450 Ric::ab Ric::cd Ric::ce Riem:h:afbg Riem:g:dfeh
38411/1051050 Ric::ab Ric::cd Ric::ce Riem:h:afbg Riem:h:dfeg
-1117973/18918900,-8/2079 Ric::ab Ric::cd Ric::ef R:f: Riem:e:acbd
-31874/675675 Ric::ab Ric::cd Ric::ef Ric:e:ab Ric:d:cf
112274/4729725 Ric::ab Ric::cd Ric::ef Ric:e:ab Ric:f:cd
9323/363825 Ric::ab Ric::cd Ric::ef Ric:e:ac Ric:d:bf
-3296/945945 Ric::ab Ric::cd Ric::ef Ric:e:ac Ric:f:bd
37253/1576575 Ric::ab Ric::cd Ric::ef Ric:f:dg Riem:e:acbg
4408/10395 Ric::ab Ric::cd Ric::ef Ric:f:dg Riem:g:acbe
-502703/4729725 Ric::ab Ric::cd Ric::ef Ric:f:eg Riem:g:acbd
-99259/1719900 Ric::ab Ric::cd Ric::ef Riem:e:agbh Riem:f:cgdh
1084849/18918900 Ric::ab Ric::cd Ric::ef Riem:e:agch Riem:f:bgdh
81467/3439800 Ric::ab Ric::cd Ric::ef Riem:h:aceg Riem:g:bdfh
-315911/6306300 Ric::ab Ric::cd Ric::ef Riem:h:aceg Riem:h:bdfg
1107889/9459450 Ric::ab Ric::cd Ric::ef Riem:h:aebg Riem:f:cgdh
-27529/573300 Ric::ab Ric::cd Ric::ef Riem:h:aebg Riem:g:cfdh
-55439/1576575 Ric::ab Ric::cd Ric::ef Riem:h:aebg Riem:h:cfdg
-9377/700700,59/1155,5/63 Ric::ab Ric::cd Riem::acbd R:e: R:e:
-29461/4729725 Ric::ab Ric::cd Riem::acbd Ric:g:ef Ric:f:eg
3188/945945 Ric::ab Ric::cd Riem::acbd Ric:g:ef Ric:g:ef
-148373/3783780,103/945,2/315 Ric::ab Ric::cd Riem::acbe R:e: R:d:
1885343/18918900,-976/2079 Ric::ab Ric::cd Riem::acbe R:f: Ric:d:ef
-600233/6306300,362/1485 Ric::ab Ric::cd Riem::acbe R:f: Ric:e:df
184064/4729725,-52/231 Ric::ab Ric::cd Riem::acbe R:f: Ric:f:ed
16286/363825 Ric::ab Ric::cd Riem::acbe Ric:e:fg Ric:d:fg
63412/1576575 Ric::ab Ric::cd Riem::acbe Ric:e:fg Ric:g:df
111641/4729725 Ric::ab Ric::cd Riem::acbe Ric:g:ef Ric:f:dg
1726/105105 Ric::ab Ric::cd Riem::acbe Ric:g:ef Ric:g:df
19454/315315 Ric::ab Ric::cd Riem::acbe Ric:h:fg Riem:g:efdh
-201038/4729725 Ric::ab Ric::cd Riem::acbe Ric:h:fg Riem:h:efdg
165944/363825,-16022/10395 Ric::ab Ric::cd Riem::acef R:d: Ric:f:eb
643927/9459450,214/945 Ric::ab Ric::cd Riem::acef R:f: Ric:d:eb
-1300087/12612600,4687/10395 Ric::ab Ric::cd Riem::acef R:g: Riem:g:efbd
-38656/175175 Ric::ab Ric::cd Riem::acef Ric:b:eg Ric:d:fg
-40883/135135 Ric::ab Ric::cd Riem::acef Ric:b:eg Ric:f:dg
-433877/4729725 Ric::ab Ric::cd Riem::acef Ric:d:gh Riem:h:efbg
-739381/6306300 Ric::ab Ric::cd Riem::acef Ric:e:bg Ric:f:dg
-1634/12285 Ric::ab Ric::cd Riem::acef Ric:f:eg Ric:d:bg
-164447/4729725 Ric::ab Ric::cd Riem::acef Ric:f:gh Riem:h:ebdg
33827/945945 Ric::ab Ric::cd Riem::acef Ric:g:eb Ric:d:fg
8501/80850 Ric::ab Ric::cd Riem::acef Ric:g:eb Ric:f:dg
-139976/4729725 Ric::ab Ric::cd Riem::acef Ric:g:eb Ric:g:fd
613391/9459450 Ric::ab Ric::cd Riem::acef Ric:h:dg Riem:g:efbh
-307499/1261260 Ric::ab Ric::cd Riem::acef Ric:h:dg Riem:h:efbg
3347/525525 Ric::ab Ric::cd Riem::acef Ric:h:fg Riem:g:ebdh
-2848/189189 Ric::ab Ric::cd Riem::acef Ric:h:fg Riem:h:ebdg
68443/210210 Ric::ab Ric::cd Riem::acef Riem:i:ebgh Riem:h:fgdi
158456/4729725 Ric::ab Ric::cd Riem::acef Riem:i:egbh Riem:i:fgdh
1462/35035,-4/21 Ric::ab Ric::cd Riem::aebf R:d: Ric:c:ef
-6439/9459450,-152/2079 Ric::ab Ric::cd Riem::aebf R:d: Ric:f:ec
2113/150150,64/3465 Ric::ab Ric::cd Riem::aebf R:f: Ric:e:cd
108079/4729725 Ric::ab Ric::cd Riem::aebf Ric:c:eg Ric:d:fg
80/27027 Ric::ab Ric::cd Riem::aebf Ric:d:gh Riem:c:egfh
-28/19305 Ric::ab Ric::cd Riem::aebf Ric:e:cg Ric:f:dg
-126079/4729725 Ric::ab Ric::cd Riem::aebf Ric:f:eg Ric:d:cg
2/441 Ric::ab Ric::cd Riem::aebf Ric:g:ec Ric:g:fd
-3496/945945 Ric::ab Ric::cd Riem::aebf Ric:g:ef Ric:g:cd
1507/61425 Ric::ab Ric::cd Riem::aebf Ric:h:fg Riem:h:ecdg
46964/945945,-1916/10395 Ric::ab Ric::cd Riem::aecf R:d: Ric:b:ef
-289516/945945,2648/2079 Ric::ab Ric::cd Riem::aecf R:d: Ric:f:eb
103822/945945,-508/1155 Ric::ab Ric::cd Riem::aecf R:f: Ric:e:bd
-17632/945945 Ric::ab Ric::cd Riem::aecf Ric:b:eg Ric:d:fg
-8/85995 Ric::ab Ric::cd Riem::aecf Ric:d:gh Riem:b:egfh
452/24255 Ric::ab Ric::cd Riem::aecf Ric:e:bg Ric:f:dg
1972/945945 Ric::ab Ric::cd Riem::aecf Ric:f:eg Ric:d:bg
-1382/315315 Ric::ab Ric::cd Riem::aecf Ric:g:eb Ric:g:fd
-302/315315 Ric::ab Ric::cd Riem::aecf Ric:g:ef Ric:g:bd
4349473/18918900,-470/2079 Ric::ab Ric::cd Riem::aefg R:d: Riem:b:efgc
485102/4729725,-1864/10395 Ric::ab Ric::cd Riem::aefg R:d: Riem:c:efgb
-1468793/9459450 Ric::ab Ric::cd Riem::aefg Ric:b:dh Riem:c:efgh
96337/1576575 Ric::ab Ric::cd Riem::aefg Ric:c:ef Ric:b:gd
-11632/189189 Ric::ab Ric::cd Riem::aefg Ric:c:ef Ric:d:gb
75953/2102100 Ric::ab Ric::cd Riem::aefg Ric:c:ef Ric:g:bd
-11864/175175 Ric::ab Ric::cd Riem::aefg Ric:d:bh Riem:c:efgh
-3027527/9459450 Ric::ab Ric::cd Riem::aefg Ric:d:bh Riem:h:efgc
-128924/675675 Ric::ab Ric::cd Riem::aefg Ric:d:gh Riem:b:ecfh
-788374/4729725 Ric::ab Ric::cd Riem::aefg Ric:d:gh Riem:c:ebfh
112241/450450 Ric::ab Ric::cd Riem::aefg Ric:d:gh Riem:c:efbh
-67787/1351350 Ric::ab Ric::cd Riem::aefg Ric:d:gh Riem:h:ebfc
-72649/1576575 Ric::ab Ric::cd Riem::aefg Ric:e:fc Ric:d:gb
345694/1576575 Ric::ab Ric::cd Riem::aefg Ric:e:fc Ric:g:bd
1598797/9459450 Ric::ab Ric::cd Riem::aefg Ric:f:ec Ric:b:gd
29767/1351350 Ric::ab Ric::cd Riem::aefg Ric:f:ec Ric:d:gb
1777999/9459450 Ric::ab Ric::cd Riem::aefg Ric:g:dh Riem:h:ebfc
-2784373/4729725 Ric::ab Ric::cd Riem::aefg Ric:h:gd Riem:c:ebfh
1020746/1576575 Ric::ab Ric::cd Riem::aefg Ric:h:gd Riem:h:ebfc
332734/4729725 Ric::ab Ric::cd Riem::aefg Riem:c:ehfi Riem:d:ghbi
5086/85995 Ric::ab Ric::cd Riem::aefg Riem:c:ehfi Riem:i:gbdh
-233413/1576575 Ric::ab Ric::cd Riem::aefg Riem:i:ecfh Riem:d:ghbi
-24743/286650 Ric::ab Ric::cd Riem::aefg Riem:i:ecfh Riem:h:gbdi
-436973/4729725 Ric::ab Ric::cd Riem::aefg Riem:i:ecfh Riem:i:gbdh
677189/4729725 Ric::ab Ric::cd Riem::aefg Riem:i:ecfh Riem:i:gdbh
410549/859950 Ric::ab Ric::cd Riem::aefg Riem:i:efch Riem:h:gbdi
225889/2102100,-502/1155 Ric::ab Ric::cd Riem::cefg R:g: Riem:d:eafb
101999/1051050 Ric::ab Ric::cd Riem::cefg Ric:d:ef Ric:b:ga
-38356/525525 Ric::ab Ric::cd Riem::cefg Ric:d:ef Ric:g:ab
24943/429975 Ric::ab Ric::cd Riem::cefg Ric:d:gh Riem:b:eafh
-8464/4729725 Ric::ab Ric::cd Riem::cefg Ric:d:gh Riem:h:eafb
218819/4729725 Ric::ab Ric::cd Riem::cefg Ric:e:fd Ric:g:ab
161971/9459450 Ric::ab Ric::cd Riem::cefg Ric:f:ed Ric:b:ga
-157439/4729725 Ric::ab Ric::cd Riem::cefg Ric:f:ed Ric:g:ab
4324/189189 Ric::ab Ric::cd Riem::cefg Ric:g:dh Riem:h:eafb
12443/6306300 Ric::ab Ric::cd Riem::cefg Ric:g:ef Ric:b:ad
1853/1576575 Ric::ab Ric::cd Riem::cefg Ric:g:ef Ric:d:ab
-92/8085 Ric::ab Ric::cd Riem::cefg Ric:g:fh Riem:d:eabh
53618/945945 Ric::ab Ric::cd Riem::cefg Ric:g:fh Riem:h:eabd
-14024/1576575 Ric::ab Ric::cd Riem::cefg Ric:h:ab Riem:d:efgh
31363/675675 Ric::ab Ric::cd Riem::cefg Ric:h:ab Riem:h:efgd
-2022/175175 Ric::ab Ric::cd Riem::cefg Ric:h:gd Riem:b:eafh
3734/315315 Ric::ab Ric::cd Riem::cefg Ric:h:gd Riem:h:eafb
-631637/9459450 Ric::ab Ric::cd Riem::cefg Riem:d:ehfi Riem:b:ghai
15212/1576575 Ric::ab Ric::cd Riem::cefg Riem:d:ehfi Riem:i:gabh
170749/3153150 Ric::ab Ric::cd Riem::cefg Riem:i:edfh Riem:b:ghai
-5678/63063 Ric::ab Ric::cd Riem::cefg Riem:i:edfh Riem:i:gabh
-40/27027 Ric::ab Ric::cd Riem::cefg Riem:i:efgh Riem:d:ahbi
-10/9009 Ric::ab Ric::cd Riem::efgh Ric:b:ad Riem:c:efgh
95/27027 Ric::ab Ric::cd Riem::efgh Ric:d:ab Riem:c:efgh
100/27027 Ric::ab Ric::cd Riem::efgh Ric:d:fh Riem:c:eagb
-20/27027 Ric::ab Ric::cd Riem::efgh Ric:d:hb Riem:c:efga
-100/27027 Ric::ab Ric::cd Riem::efgh Ric:d:hc Riem:b:efga
40/27027 Ric::ab Ric::cd Riem::efgh Ric:h:fg Riem:d:eabc
20/9009 Ric::ab Ric::cd Riem::efgh Riem:c:efgi Riem:d:habi
10592/315315 Ric::ab Riem::acbd Riem::efgh Ric:f:eg Ric:d:ch
263/105105 Ric::ab Riem::acbd Riem::efgh Ric:f:eg Ric:h:cd
-13291/1351350,208/2079 Ric::ab Riem::acde Riem::bfgh R:h: Riem:f:cdeg
9916/1576575 Ric::ab Riem::acde Riem::bfgh Ric:c:df Ric:h:eg
66359/4729725 Ric::ab Riem::acde Riem::bfgh Ric:d:cf Ric:h:eg
126241/4729725 Ric::ab Riem::acde Riem::bfgh Ric:d:cg Ric:h:ef
1063/1351350 Ric::ab Riem::acde Riem::bfgh Ric:e:cd Ric:h:fg
3988/175175 Ric::ab Riem::acde Riem::bfgh Ric:f:cd Ric:h:eg
-141287/4729725 Ric::ab Riem::acde Riem::bfgh Ric:g:cd Ric:e:fh
5002/363825 Ric::ab Riem::acde Riem::bfgh Ric:g:cd Ric:h:ef
60902/945945 Ric::ab Riem::acde Riem::bfgh Ric:h:ei Riem:g:cfdi
5457/175175 Ric::ab Riem::acde Riem::bfgh Ric:h:ei Riem:i:cfdg
29569/630630 Ric::ab Riem::acde Riem::bfgh Ric:h:gi Riem:f:cdei
1787/121275 Ric::ab Riem::acde Riem::bfgh Ric:i:eh Riem:i:cfdg
668/1576575 Ric::ab Riem::acde Riem::bfgh Riem:g:cidj Riem:h:eifj
9487/315315 Ric::ab Riem::acde Riem::bfgh Riem:j:cfdi Riem:j:eghi
2159/1576575 Ric::ab Riem::acde Riem::bfgh Riem:j:cgdi Riem:h:eifj
-40307/1891890 Ric::ab Riem::acde Riem::bfgh Riem:j:cgdi Riem:j:efhi
431503/6306300 Ric::ab Riem::acde Riem::fghi Ric:i:gh Riem:b:cdef
-181267/1719900 Ric::ab Riem::acde Riem::fghi Ric:i:gh Riem:f:cdeb
84893/1051050 Ric::ab Riem::acde Riem::fghi Ric:i:hb Riem:g:cdef
170459/9459450,8/10395 Ric::ab Riem::cabd Riem::cefg R:g: Ric:d:ef
132241/4729725,-32/693 Ric::ab Riem::cabd Riem::cefg R:g: Ric:e:df
148739/1261260,-5312/10395 Ric::ab Riem::cabd Riem::cefg R:g: Ric:f:de
7877/525525 Ric::ab Riem::cabd Riem::cefg Ric:e:fh Ric:d:gh
-719/429975 Ric::ab Riem::cabd Riem::cefg Ric:e:fh Ric:g:dh
173197/4729725 Ric::ab Riem::cabd Riem::cefg Ric:e:fh Ric:h:dg
-24527/1576575 Ric::ab Riem::cabd Riem::cefg Ric:f:eh Ric:d:gh
-568/51975 Ric::ab Riem::cabd Riem::cefg Ric:f:eh Ric:g:dh
62809/4729725 Ric::ab Riem::cabd Riem::cefg Ric:f:eh Ric:h:dg
-7727/945945 Ric::ab Riem::cabd Riem::cefg Ric:g:hi Riem:f:dhei
134336/4729725 Ric::ab Riem::cabd Riem::cefg Ric:g:hi Riem:i:defh
39188/945945 Ric::ab Riem::cabd Riem::cefg Ric:h:ef Ric:d:gh
167192/4729725 Ric::ab Riem::cabd Riem::cefg Ric:h:ef Ric:g:dh
-6598/945945 Ric::ab Riem::cabd Riem::cefg Ric:h:ef Ric:h:dg
-220771/4729725 Ric::ab Riem::cabd Riem::cefg Ric:i:gh Riem:f:dhei
3917/75075 Ric::ab Riem::cabd Riem::cefg Ric:i:gh Riem:h:defi
214/9009 Ric::ab Riem::cabd Riem::cefg Ric:i:gh Riem:h:dfei
-3574/189189 Ric::ab Riem::cabd Riem::cefg Ric:i:gh Riem:i:defh
3046/525525 Ric::ab Riem::cabd Riem::cefg Ric:i:gh Riem:i:dfeh
248/15015 Ric::ab Riem::cabd Riem::cefg Riem:j:efhi Riem:i:dhgj
-12448/675675 Ric::ab Riem::cabd Riem::cefg Riem:j:ehfi Riem:i:dghj
168514/4729725 Ric::ab Riem::cabd Riem::cefg Riem:j:ehfi Riem:i:dhgj
-20756/525525 Ric::ab Riem::cabd Riem::cefg Riem:j:ehfi Riem:j:dhgi
-4637/675675,157/3465,-8/105 Ric::ab Riem::cadb Riem::cedf R:e: R:f:
115919/1891890,-922/3465 Ric::ab Riem::cadb Riem::cedf R:g: Ric:f:eg
-55969/3153150,4/165 Ric::ab Riem::cadb Riem::cedf R:g: Ric:g:ef
5249/4729725 Ric::ab Riem::cadb Riem::cedf Ric:e:gh Ric:f:gh
-4651/315315 Ric::ab Riem::cadb Riem::cedf Ric:h:eg Ric:f:gh
13073/675675 Ric::ab Riem::cadb Riem::cedf Ric:h:eg Ric:g:fh
5801/363825 Ric::ab Riem::cadb Riem::cedf Ric:h:eg Ric:h:fg
592/32175 Ric::ab Riem::cadb Riem::cedf Ric:i:gh Riem:h:egfi
58963/4729725 Ric::ab Riem::cadb Riem::cedf Ric:i:gh Riem:i:egfh
-35839/4729725 Ric::ab Riem::cadb Riem::cedf Riem:j:eghi Riem:i:fhgj
-3163/859950 Ric::ab Riem::cadb Riem::cedf Riem:j:eghi Riem:j:fghi
-2224381/75675600,1361/10395,10/63 Ric::ab Riem::cade Riem::cbdf R:e: R:f:
156316/4729725,-1294/3465 Ric::ab Riem::cade Riem::cbdf R:g: Ric:f:eg
4102843/18918900,-64/99 Ric::ab Riem::cade Riem::cbdf R:g: Ric:g:ef
39943/945945 Ric::ab Riem::cade Riem::cbdf Ric:e:gh Ric:f:gh
-26239/210210 Ric::ab Riem::cade Riem::cbdf Ric:h:eg Ric:f:gh
188459/6306300 Ric::ab Riem::cade Riem::cbdf Ric:h:eg Ric:g:fh
-1268/945945 Ric::ab Riem::cade Riem::cbdf Ric:h:eg Ric:h:fg
-872413/9459450 Ric::ab Riem::cade Riem::cbdf Ric:i:gh Riem:h:egfi
-35647/945945 Ric::ab Riem::cade Riem::cbdf Ric:i:gh Riem:i:egfh
97241/450450,274/1485 Ric::ab Riem::cade Riem::cbfg R:g: Ric:e:df
91379/3439800,-377/2310 Ric::ab Riem::cade Riem::cbfg R:h: Riem:h:defg
-3629201/9459450 Ric::ab Riem::cade Riem::cbfg Ric:e:dh Ric:g:fh
149749/450450 Ric::ab Riem::cade Riem::cbfg Ric:f:dh Ric:e:gh
862777/18918900 Ric::ab Riem::cade Riem::cbfg Ric:f:dh Ric:g:eh
-1063/945945 Ric::ab Riem::cade Riem::cbfg Ric:g:hi Riem:i:defh
28202/1576575 Ric::ab Riem::cade Riem::cbfg Ric:h:df Ric:g:eh
-146987/9459450 Ric::ab Riem::cade Riem::cbfg Ric:h:df Ric:h:eg
-1996321/9459450 Ric::ab Riem::cade Riem::cbfg Ric:i:gh Riem:h:defi
-7789/4729725 Ric::ab Riem::cade Riem::cbfg Ric:i:gh Riem:i:defh
252029/18918900 Ric::ab Riem::cade Riem::cbfg Riem:j:dfhi Riem:j:eghi
5494/429975 Ric::ab Riem::cade Riem::cbfg Riem:j:dhfi Riem:i:ehgj
-36121/9459450 Ric::ab Riem::cade Riem::cbfg Riem:j:dhfi Riem:j:ehgi
-206476/945945,-332/945 Ric::ab Riem::cade Riem::cfbg R:g: Ric:e:df
1246078/1576575 Ric::ab Riem::cade Riem::cfbg Ric:e:dh Ric:g:fh
-47381/9459450 Ric::ab Riem::cade Riem::cfbg Ric:e:dh Ric:h:fg
-2711/315315 Ric::ab Riem::cade Riem::cfbg Ric:f:dh Ric:e:gh
-3587/9459450 Ric::ab Riem::cade Riem::cfbg Ric:h:df Ric:e:gh
-755231/9459450 Ric::ab Riem::cade Riem::cfbg Ric:h:df Ric:g:eh
286339/859950 Ric::ab Riem::cade Riem::cfbg Ric:i:gh Riem:i:defh
-201748/1576575,6536/10395 Ric::ab Riem::cade Riem::cfdg R:g: Ric:b:ef
-287338/945945,304/315 Ric::ab Riem::cade Riem::cfdg R:g: Ric:e:fb
352988/4729725,32/1155 Ric::ab Riem::cade Riem::cfdg R:g: Ric:f:eb
39352/945945 Ric::ab Riem::cade Riem::cfdg Ric:e:fh Ric:b:gh
-679447/18918900 Ric::ab Riem::cade Riem::cfdg Ric:e:fh Ric:g:bh
-5651/135135 Ric::ab Riem::cade Riem::cfdg Ric:f:eh Ric:b:gh
85024/4729725 Ric::ab Riem::cade Riem::cfdg Ric:f:eh Ric:g:bh
-676979/9459450 Ric::ab Riem::cade Riem::cfdg Ric:f:eh Ric:h:gb
821/150150 Ric::ab Riem::cade Riem::cfdg Ric:g:hi Riem:b:ehfi
-339667/9459450 Ric::ab Riem::cade Riem::cfdg Ric:g:hi Riem:i:ebfh
-116258/4729725 Ric::ab Riem::cade Riem::cfdg Ric:h:ef Ric:h:gb
-1486/675675 Ric::ab Riem::cade Riem::cfdg Riem:j:ehfi Riem:j:ghbi
1741529/12612600,-1006/3465 Ric::ab Riem::cade Riem::cfgh R:h: Riem:b:defg
-410287/37837800,4/1155 Ric::ab Riem::cade Riem::cfgh R:h: Riem:g:defb
-3071/63063 Ric::ab Riem::cade Riem::cfgh Ric:b:hi Riem:g:defi
2410621/9459450 Ric::ab Riem::cade Riem::cfgh Ric:e:df Ric:h:gb
84863/1891890 Ric::ab Riem::cade Riem::cfgh Ric:e:dg Ric:b:fh
-404143/9459450 Ric::ab Riem::cade Riem::cfgh Ric:e:dg Ric:h:fb
49571/9459450 Ric::ab Riem::cade Riem::cfgh Ric:h:bi Riem:g:defi
-82627/1576575 Ric::ab Riem::cade Riem::cfgh Ric:h:fi Riem:b:degi
327071/5405400 Ric::ab Riem::cade Riem::cfgh Ric:h:gi Riem:b:defi
145031/3439800 Ric::ab Riem::cade Riem::cfgh Ric:h:gi Riem:i:defb
-217297/9459450 Ric::ab Riem::cade Riem::cfgh Ric:i:fh Riem:b:degi
56629/9459450 Ric::ab Riem::cade Riem::cfgh Ric:i:fh Riem:i:degb
-49811/9459450 Ric::ab Riem::cade Riem::cfgh Ric:i:hb Riem:g:defi
-9781/859950 Ric::ab Riem::cade Riem::cfgh Ric:i:hb Riem:i:defg
79979/3153150 Ric::ab Riem::cade Riem::cfgh Riem:j:defi Riem:j:ghbi
-487847/50450400,569/6930,-16/105 Ric::ab Riem::cdae Riem::cdbf R:e: R:f:
1094719/7567560,-2791/10395 Ric::ab Riem::cdae Riem::cdbf R:g: Ric:f:eg
-680429/5405400,1642/3465 Ric::ab Riem::cdae Riem::cdbf R:g: Ric:g:ef
7897/4729725 Ric::ab Riem::cdae Riem::cdbf Ric:e:gh Ric:f:gh
-272617/6306300 Ric::ab Riem::cdae Riem::cdbf Ric:h:eg Ric:f:gh
-3118799/37837800 Ric::ab Riem::cdae Riem::cdbf Ric:h:eg Ric:g:fh
-1369/81900 Ric::ab Riem::cdae Riem::cdbf Ric:h:eg Ric:h:fg
1271/970200 Ric::ab Riem::cdae Riem::cdbf Ric:i:gh Riem:h:egfi
82531/5405400 Ric::ab Riem::cdae Riem::cdbf Ric:i:gh Riem:i:egfh
-1029451/37837800 Ric::ab Riem::cdae Riem::cdbf Riem:j:eghi Riem:i:fhgj
88639/37837800 Ric::ab Riem::cdae Riem::cdbf Riem:j:eghi Riem:j:fghi
61051/2102100,116/10395 Ric::ab Riem::cdae Riem::cdfg R:g: Ric:b:ef
1293419/12612600,-1424/3465 Ric::ab Riem::cdae Riem::cdfg R:g: Ric:e:fb
255782/4729725,-1258/3465 Ric::ab Riem::cdae Riem::cdfg R:g: Ric:f:eb
28603/485100 Ric::ab Riem::cdae Riem::cdfg Ric:e:fh Ric:b:gh
-282829/1513512 Ric::ab Riem::cdae Riem::cdfg Ric:e:fh Ric:g:bh
25993/343980 Ric::ab Riem::cdae Riem::cdfg Ric:e:fh Ric:h:gb
130673/9459450 Ric::ab Riem::cdae Riem::cdfg Ric:f:eh Ric:b:gh
30181/1513512 Ric::ab Riem::cdae Riem::cdfg Ric:f:eh Ric:g:bh
231193/18918900 Ric::ab Riem::cdae Riem::cdfg Ric:f:eh Ric:h:gb
33569/9459450 Ric::ab Riem::cdae Riem::cdfg Ric:g:hi Riem:b:ehfi
88411/378378 Ric::ab Riem::cdae Riem::cdfg Ric:g:hi Riem:i:ebfh
-5578501/18918900 Ric::ab Riem::cdae Riem::cdfg Ric:g:hi Riem:i:efbh
207797/1351350 Ric::ab Riem::cdae Riem::cdfg Ric:h:ef Ric:b:gh
-37/4290 Ric::ab Riem::cdae Riem::cdfg Ric:h:ef Ric:g:bh
148997/9459450 Ric::ab Riem::cdae Riem::cdfg Ric:h:ef Ric:h:gb
1077463/3783780 Ric::ab Riem::cdae Riem::cdfg Ric:i:gh Riem:b:ehfi
-616313/4729725 Ric::ab Riem::cdae Riem::cdfg Ric:i:gh Riem:h:ebfi
-613531/9459450 Ric::ab Riem::cdae Riem::cdfg Ric:i:gh Riem:h:efbi
-6832/32175 Ric::ab Riem::cdae Riem::cdfg Ric:i:gh Riem:i:ebfh
80683/270270 Ric::ab Riem::cdae Riem::cdfg Ric:i:gh Riem:i:efbh
179587/2102100 Ric::ab Riem::cdae Riem::cdfg Riem:j:efhi Riem:i:ghbj
-177377/4204200 Ric::ab Riem::cdae Riem::cdfg Riem:j:efhi Riem:j:gbhi
461957/4729725 Ric::ab Riem::cdae Riem::cdfg Riem:j:ehfi Riem:i:gbhj
-91774/945945 Ric::ab Riem::cdae Riem::cdfg Riem:j:ehfi Riem:i:ghbj
891563/9459450 Ric::ab Riem::cdae Riem::cdfg Riem:j:ehfi Riem:j:ghbi
-3320/17199,8776/10395 Ric::ab Riem::cdae Riem::cfbg R:g: Ric:e:df
6997/45045,-872/1155 Ric::ab Riem::cdae Riem::cfbg R:g: Ric:f:de
-264/3185 Ric::ab Riem::cdae Riem::cfbg Ric:e:dh Ric:g:fh
992/24255 Ric::ab Riem::cdae Riem::cfbg Ric:f:dh Ric:g:eh
128/135135 Ric::ab Riem::cdae Riem::cfbg Ric:g:hi Riem:f:dhei
722/10395 Ric::ab Riem::cdae Riem::cfbg Ric:h:de Ric:g:fh
-4828/945945 Ric::ab Riem::cdae Riem::cfbg Ric:h:de Ric:h:fg
17872/945945 Ric::ab Riem::cdae Riem::cfbg Ric:h:df Ric:h:eg
-1597/210210 Ric::ab Riem::cdae Riem::cfgh Ric:e:dg Ric:b:fh
-3904/675675 Ric::ab Riem::cdae Riem::cfgh Ric:f:de Ric:h:gb
6502/4729725 Ric::ab Riem::cdae Riem::cfgh Ric:g:de Ric:b:fh
-40822/4729725 Ric::ab Riem::cdae Riem::cfgh Ric:i:fh Riem:i:dgeb
-1626311/151351200,53/1155,-53/315 Ric::ab Riem::cdea Riem::cdeb R:f: R:f:
335501/7567560 Ric::ab Riem::cdea Riem::cdeb Ric:h:fg Ric:g:fh
-18673/2102100 Ric::ab Riem::cdea Riem::cdeb Ric:h:fg Ric:h:fg
102917/75675600 Ric::ab Riem::cdea Riem::cdeb Riem:j:fghi Riem:j:fghi
8769919/75675600,-199/1386,-32/315 Ric::ab Riem::cdea Riem::cdef R:f: R:b:
-23333/270270,857/3465 Ric::ab Riem::cdea Riem::cdef R:g: Ric:b:fg
-11021/171600,3046/10395 Ric::ab Riem::cdea Riem::cdef R:g: Ric:f:bg
-582899/18918900,230/693 Ric::ab Riem::cdea Riem::cdef R:g: Ric:g:fb
-33983/3783780 Ric::ab Riem::cdea Riem::cdef Ric:f:gh Ric:b:gh
-28141/7567560 Ric::ab Riem::cdea Riem::cdef Ric:f:gh Ric:h:bg
-217153/3783780 Ric::ab Riem::cdea Riem::cdef Ric:h:fg Ric:b:gh
-1001719/3153150 Ric::ab Riem::cdea Riem::cdef Ric:h:fg Ric:g:bh
217124/4729725 Ric::ab Riem::cdea Riem::cdef Ric:h:fg Ric:h:bg
307009/2702700 Ric::ab Riem::cdea Riem::cdef Ric:i:gh Riem:h:fbgi
-39409/245700 Ric::ab Riem::cdea Riem::cdef Ric:i:gh Riem:h:fgbi
506897/6306300 Ric::ab Riem::cdea Riem::cdef Ric:i:gh Riem:i:fgbh
-34982/945945 Ric::ab Riem::cdea Riem::cdef Riem:j:fghi Riem:i:bhgj
-99952/4729725 Ric::ab Riem::cdea Riem::cdef Riem:j:fghi Riem:j:bghi
-302/189189,16/10395 Ric::ab Riem::cdef Riem::agbh R:h: Riem:g:cdef
488/135135 Ric::ab Riem::cdef Riem::agbh Ric:d:cg Ric:f:eh
-848/189189 Ric::ab Riem::cdef Riem::agbh Ric:g:ce Ric:h:df
-32/27027 Ric::ab Riem::cdef Riem::agbh Ric:h:fi Riem:g:cdei
2773/756756 Ric::ab Riem::cdef Riem::agbh Ric:i:gh Riem:i:cdef
91177/37837800 Ric::ab Riem::cdef Riem::aghi Ric:b:fi Riem:g:cdeh
-548/27027 Ric::ab Riem::cdef Riem::aghi Ric:b:fi Riem:h:cdeg
-190037/18918900 Ric::ab Riem::cdef Riem::aghi Ric:i:fh Riem:g:cdeb
623737/18918900 Ric::ab Riem::cdef Riem::aghi Ric:i:gh Riem:b:cdef
-40787/6879600 Ric::ab Riem::cdef Riem::aghi Ric:i:hb Riem:g:cdef
-2777/630630,-1088/10395 Ric::ab Riem::cdef Riem::cabg R:g: Ric:f:de
-72907/1351350,188/945 Ric::ab Riem::cdef Riem::cabg R:h: Riem:g:defh
120257/9459450,-464/3465 Ric::ab Riem::cdef Riem::cabg R:h: Riem:h:defg
196082/4729725 Ric::ab Riem::cdef Riem::cabg Ric:g:hi Riem:i:defh
-35474/4729725 Ric::ab Riem::cdef Riem::cabg Ric:i:gh Riem:h:defi
-24371/4729725 Ric::ab Riem::cdef Riem::cabg Ric:i:gh Riem:i:defh
282199/3783780,-544/1485 Ric::ab Riem::cdef Riem::caeg R:b: Ric:g:df
2116/189189,-856/10395 Ric::ab Riem::cdef Riem::caeg R:g: Ric:b:df
261433/1351350,-1696/2079 Ric::ab Riem::cdef Riem::caeg R:g: Ric:f:db
2219641/18918900,-848/10395 Ric::ab Riem::cdef Riem::caeg R:h: Riem:b:dgfh
64016/675675,-296/385 Ric::ab Riem::cdef Riem::caeg R:h: Riem:h:dgfb
-17453/3153150 Ric::ab Riem::cdef Riem::caeg Ric:b:hi Riem:g:dhfi
-76211/1891890 Ric::ab Riem::cdef Riem::caeg Ric:b:hi Riem:i:dgfh
536089/6306300 Ric::ab Riem::cdef Riem::caeg Ric:f:dh Ric:g:bh
48929/1576575 Ric::ab Riem::cdef Riem::caeg Ric:h:df Ric:b:gh
5428/315315 Ric::ab Riem::cdef Riem::caeg Ric:h:df Ric:g:bh
12932/945945 Ric::ab Riem::cdef Riem::caeg Ric:h:df Ric:h:gb
-1538/225225 Ric::ab Riem::cdef Riem::caeg Ric:i:bh Riem:h:dgfi
-9571/675675 Ric::ab Riem::cdef Riem::caeg Ric:i:bh Riem:i:dgfh
-99427/4729725 Ric::ab Riem::cdef Riem::caeg Ric:i:gh Riem:i:dbfh
124043/210210,-7412/10395 Ric::ab Riem::cdef Riem::cagh R:h: Riem:b:defg
-1240439/4729725,-4/63 Ric::ab Riem::cdef Riem::cagh R:h: Riem:g:defb
-1131311/18918900 Ric::ab Riem::cdef Riem::cagh Ric:b:hi Riem:g:defi
-7547/30030 Ric::ab Riem::cdef Riem::cagh Ric:b:hi Riem:i:defg
59317/525525 Ric::ab Riem::cdef Riem::cagh Ric:d:eg Ric:b:fh
-94966/675675 Ric::ab Riem::cdef Riem::cagh Ric:d:eg Ric:f:hb
6287/171990 Ric::ab Riem::cdef Riem::cagh Ric:d:eg Ric:h:fb
-14143/143325 Ric::ab Riem::cdef Riem::cagh Ric:e:dg Ric:b:fh
6814/96525 Ric::ab Riem::cdef Riem::cagh Ric:e:dg Ric:f:hb
879499/4729725 Ric::ab Riem::cdef Riem::cagh Ric:e:dg Ric:h:fb
177256/4729725 Ric::ab Riem::cdef Riem::cagh Ric:f:de Ric:h:gb
-241391/3153150 Ric::ab Riem::cdef Riem::cagh Ric:f:hi Riem:b:degi
41521/727650 Ric::ab Riem::cdef Riem::cagh Ric:f:hi Riem:b:dgei
-89566/1576575 Ric::ab Riem::cdef Riem::cagh Ric:f:hi Riem:g:dbei
3986599/9459450 Ric::ab Riem::cdef Riem::cagh Ric:f:hi Riem:i:degb
-5911/48510 Ric::ab Riem::cdef Riem::cagh Ric:f:hi Riem:i:dgeb
83156/1576575 Ric::ab Riem::cdef Riem::cagh Ric:g:de Ric:b:fh
17711/1576575 Ric::ab Riem::cdef Riem::cagh Ric:g:de Ric:f:hb
159833/9459450 Ric::ab Riem::cdef Riem::cagh Ric:g:de Ric:h:fb
88619/1576575 Ric::ab Riem::cdef Riem::cagh Ric:h:bi Riem:g:defi
-57754/945945 Ric::ab Riem::cdef Riem::cagh Ric:h:bi Riem:i:defg
2006471/9459450 Ric::ab Riem::cdef Riem::cagh Ric:h:fi Riem:b:degi
-6394/121275 Ric::ab Riem::cdef Riem::cagh Ric:h:fi Riem:b:dgei
-131489/9459450 Ric::ab Riem::cdef Riem::cagh Ric:h:fi Riem:g:dbei
-6859/363825 Ric::ab Riem::cdef Riem::cagh Ric:h:fi Riem:i:degb
-1396/6435 Ric::ab Riem::cdef Riem::cagh Ric:h:fi Riem:i:dgeb
516437/1891890 Ric::ab Riem::cdef Riem::cagh Ric:h:gi Riem:b:defi
1094036/4729725 Ric::ab Riem::cdef Riem::cagh Ric:h:gi Riem:i:defb
-27719/630630 Ric::ab Riem::cdef Riem::cagh Ric:i:fh Riem:b:degi
-253051/3153150 Ric::ab Riem::cdef Riem::cagh Ric:i:fh Riem:b:dgei
6877/242550 Ric::ab Riem::cdef Riem::cagh Ric:i:fh Riem:g:dbei
134216/4729725 Ric::ab Riem::cdef Riem::cagh Ric:i:fh Riem:i:degb
285104/4729725 Ric::ab Riem::cdef Riem::cagh Ric:i:fh Riem:i:dgeb
-2294/363825 Ric::ab Riem::cdef Riem::cagh Ric:i:hb Riem:g:defi
68746/4729725 Ric::ab Riem::cdef Riem::cagh Ric:i:hb Riem:i:defg
173986/4729725 Ric::ab Riem::cdef Riem::cagh Riem:g:diej Riem:b:fihj
82736/4729725 Ric::ab Riem::cdef Riem::cagh Riem:g:diej Riem:j:fbhi
-1223/47775 Ric::ab Riem::cdef Riem::cagh Riem:g:diej Riem:j:fhbi
790927/9459450 Ric::ab Riem::cdef Riem::cagh Riem:j:degi Riem:b:fihj
127643/1576575 Ric::ab Riem::cdef Riem::cagh Riem:j:degi Riem:i:fbhj
-81203/378378 Ric::ab Riem::cdef Riem::cagh Riem:j:degi Riem:i:fhbj
22043/193050 Ric::ab Riem::cdef Riem::cagh Riem:j:degi Riem:j:fhbi
-358949/4729725 Ric::ab Riem::cdef Riem::cagh Riem:j:dgei Riem:b:fihj
67073/945945 Ric::ab Riem::cdef Riem::cagh Riem:j:dgei Riem:i:fbhj
-149249/3153150 Ric::ab Riem::cdef Riem::cagh Riem:j:dgei Riem:i:fhbj
-439832/4729725 Ric::ab Riem::cdef Riem::cagh Riem:j:dgei Riem:j:fbhi
144139/1891890 Ric::ab Riem::cdef Riem::cagh Riem:j:dgei Riem:j:fhbi
-4663541/37837800,190/693 Ric::ab Riem::cdef Riem::cdag R:b: Ric:f:eg
-1007723/7567560,602/1485 Ric::ab Riem::cdef Riem::cdag R:g: Ric:f:eb
-811387/10810800,-589/10395 Ric::ab Riem::cdef Riem::cdag R:h: Riem:b:efgh
-28813/1081080,202/693 Ric::ab Riem::cdef Riem::cdag R:h: Riem:h:efgb
-1434919/37837800 Ric::ab Riem::cdef Riem::cdag Ric:b:hi Riem:i:efgh
-38327/168168 Ric::ab Riem::cdef Riem::cdag Ric:f:eh Ric:b:gh
-399797/5405400 Ric::ab Riem::cdef Riem::cdag Ric:f:eh Ric:g:bh
356969/1351350 Ric::ab Riem::cdef Riem::cdag Ric:f:eh Ric:h:gb
152863/4729725 Ric::ab Riem::cdef Riem::cdag Ric:g:hi Riem:i:efbh
-473071/18918900 Ric::ab Riem::cdef Riem::cdag Ric:i:bh Riem:h:efgi
8383/245700 Ric::ab Riem::cdef Riem::cdag Ric:i:bh Riem:i:efgh
7200623/75675600 Ric::ab Riem::cdef Riem::cdag Ric:i:gh Riem:h:efbi
-977983/15135120 Ric::ab Riem::cdef Riem::cdag Ric:i:gh Riem:i:efbh
-2501/687960 Ric::ab Riem::cdef Riem::cdag Riem:j:efhi Riem:i:ghbj
531781/75675600 Ric::ab Riem::cdef Riem::cdag Riem:j:efhi Riem:j:gbhi
-474041/40360320,343/5940,-1/45 Ric::ab Riem::cdef Riem::cdef R:a: R:b:
6026389/302702400,-401/4158 Ric::ab Riem::cdef Riem::cdef R:g: Ric:b:ag
22513/5821200,-2/315 Ric::ab Riem::cdef Riem::cdef R:g: Ric:g:ab
28957/15135120 Ric::ab Riem::cdef Riem::cdef Ric:a:gh Ric:b:gh
87541/151351200 Ric::ab Riem::cdef Riem::cdef Ric:h:ag Ric:b:gh
-79559/21621600 Ric::ab Riem::cdef Riem::cdef Ric:h:ag Ric:g:bh
1667/2702700 Ric::ab Riem::cdef Riem::cdef Ric:h:ag Ric:h:bg
901391/75675600 Ric::ab Riem::cdef Riem::cdef Ric:i:gh Riem:h:agbi
-1326569/75675600 Ric::ab Riem::cdef Riem::cdef Ric:i:gh Riem:i:agbh
1187/84084 Ric::ab Riem::cdef Riem::cdef Riem:j:aghi Riem:i:bhgj
1193/5405400 Ric::ab Riem::cdef Riem::cdef Riem:j:aghi Riem:j:bghi
-432503/6879600,2153/10395 Ric::ab Riem::cdef Riem::cdeg R:b: Ric:a:fg
720961/5405400,-404/693 Ric::ab Riem::cdef Riem::cdeg R:b: Ric:g:fa
-4660993/37837800,4826/10395 Ric::ab Riem::cdef Riem::cdeg R:g: Ric:b:fa
271247/18918900,-149/3465 Ric::ab Riem::cdef Riem::cdeg R:g: Ric:f:ab
6257/70070,-2008/10395 Ric::ab Riem::cdef Riem::cdeg R:h: Riem:b:fagh
-5521/363825,251/10395 Ric::ab Riem::cdef Riem::cdeg R:h: Riem:h:fagb
-5500837/37837800 Ric::ab Riem::cdef Riem::cdeg Ric:a:fh Ric:b:gh
-703/54054 Ric::ab Riem::cdef Riem::cdeg Ric:a:fh Ric:g:bh
1147079/37837800 Ric::ab Riem::cdef Riem::cdeg Ric:b:ah Ric:g:fh
781813/37837800 Ric::ab Riem::cdef Riem::cdeg Ric:b:ah Ric:h:fg
-3415/756756 Ric::ab Riem::cdef Riem::cdeg Ric:b:hi Riem:a:fhgi
-153347/2702700 Ric::ab Riem::cdef Riem::cdeg Ric:b:hi Riem:i:fagh
307/363825 Ric::ab Riem::cdef Riem::cdeg Ric:f:ah Ric:g:bh
16699/18918900 Ric::ab Riem::cdef Riem::cdeg Ric:g:hi Riem:b:fhai
-263897/9459450 Ric::ab Riem::cdef Riem::cdeg Ric:g:hi Riem:i:fabh
-115637/6306300 Ric::ab Riem::cdef Riem::cdeg Ric:h:ab Ric:g:fh
94273/18918900 Ric::ab Riem::cdef Riem::cdeg Ric:h:ab Ric:h:fg
601987/3783780 Ric::ab Riem::cdef Riem::cdeg Ric:h:fa Ric:b:gh
112909/6306300 Ric::ab Riem::cdef Riem::cdeg Ric:h:fa Ric:g:bh
2677/386100 Ric::ab Riem::cdef Riem::cdeg Ric:h:fa Ric:h:gb
24137/6306300 Ric::ab Riem::cdef Riem::cdeg Ric:i:bh Riem:a:fhgi
1969/98280 Ric::ab Riem::cdef Riem::cdeg Ric:i:bh Riem:h:fagi
-29329/1146600 Ric::ab Riem::cdef Riem::cdeg Ric:i:bh Riem:i:fagh
-439591/3153150 Ric::ab Riem::cdef Riem::cdeg Ric:i:gh Riem:b:fhai
107539/756756 Ric::ab Riem::cdef Riem::cdeg Ric:i:gh Riem:h:fabi
-364447/2702700 Ric::ab Riem::cdef Riem::cdeg Ric:i:gh Riem:i:fabh
-303109/6306300 Ric::ab Riem::cdef Riem::cdeg Riem:j:ahbi Riem:i:fhgj
427547/9459450 Ric::ab Riem::cdef Riem::cdeg Riem:j:ahbi Riem:j:fhgi
-30649/1891890 Ric::ab Riem::cdef Riem::cdeg Riem:j:fahi Riem:i:ghbj
378827/15135120 Ric::ab Riem::cdef Riem::cdeg Riem:j:fahi Riem:j:gbhi
148073/3783780 Ric::ab Riem::cdef Riem::cdeg Riem:j:fhai Riem:i:ghbj
-32293/727650 Ric::ab Riem::cdef Riem::cdeg Riem:j:fhai Riem:j:ghbi
40127/1801800,-197/2970 Ric::ab Riem::cdef Riem::cdgh R:b: Riem:a:efgh
-2235371/37837800,1657/10395 Ric::ab Riem::cdef Riem::cdgh R:h: Riem:b:efga
-1973/210210 Ric::ab Riem::cdef Riem::cdgh Ric:a:eg Ric:b:fh
3271/97020 Ric::ab Riem::cdef Riem::cdgh Ric:a:eg Ric:h:fb
10657/336336 Ric::ab Riem::cdef Riem::cdgh Ric:b:hi Riem:a:efgi
8923/10810800 Ric::ab Riem::cdef Riem::cdgh Ric:b:hi Riem:i:efga
544183/6306300 Ric::ab Riem::cdef Riem::cdgh Ric:f:ea Ric:h:gb
-220799/18918900 Ric::ab Riem::cdef Riem::cdgh Ric:f:eg Ric:b:ha
29/17325 Ric::ab Riem::cdef Riem::cdgh Ric:f:eg Ric:h:ab
657821/6306300 Ric::ab Riem::cdef Riem::cdgh Ric:g:ea Ric:f:hb
74299/4204200 Ric::ab Riem::cdef Riem::cdgh Ric:g:ea Ric:h:fb
-5227/3783780 Ric::ab Riem::cdef Riem::cdgh Ric:h:bi Riem:a:efgi
78989/18918900 Ric::ab Riem::cdef Riem::cdgh Ric:h:bi Riem:i:efga
10249/3783780 Ric::ab Riem::cdef Riem::cdgh Ric:h:fi Riem:b:eagi
-841/25740 Ric::ab Riem::cdef Riem::cdgh Ric:h:fi Riem:b:egai
378887/9459450 Ric::ab Riem::cdef Riem::cdgh Ric:h:fi Riem:i:eagb
4639183/75675600 Ric::ab Riem::cdef Riem::cdgh Ric:h:gi Riem:b:efai
-581/77220 Ric::ab Riem::cdef Riem::cdgh Ric:i:ab Riem:i:efgh
13714/4729725 Ric::ab Riem::cdef Riem::cdgh Ric:i:fh Riem:b:eagi
-8089/242550 Ric::ab Riem::cdef Riem::cdgh Ric:i:fh Riem:i:eagb
-23041/9459450 Ric::ab Riem::cdef Riem::cdgh Ric:i:hb Riem:a:efgi
-6443/630630 Ric::ab Riem::cdef Riem::cdgh Ric:i:hb Riem:i:efga
-4561/1351350 Ric::ab Riem::cdef Riem::cdgh Riem:a:eigj Riem:b:fihj
224977/3153150 Ric::ab Riem::cdef Riem::cdgh Riem:j:eagi Riem:b:fihj
-60217/970200 Ric::ab Riem::cdef Riem::cdgh Riem:j:eagi Riem:i:fbhj
387973/12612600 Ric::ab Riem::cdef Riem::cdgh Riem:j:eagi Riem:j:fbhi
13891/1029600 Ric::ab Riem::cdef Riem::cdgh Riem:j:efai Riem:i:ghbj
-32341/10090080 Ric::ab Riem::cdef Riem::cdgh Riem:j:efai Riem:j:ghbi
5323/700700 Ric::ab Riem::cdef Riem::cdgh Riem:j:efgi Riem:b:hiaj
-4957/700700 Ric::ab Riem::cdef Riem::cdgh Riem:j:efgi Riem:i:habj
-976/40425 Ric::ab Riem::cdef Riem::cdgh Riem:j:efgi Riem:j:habi
-1632089/75675600 Ric::ab Riem::cdef Riem::cdgh Riem:j:egai Riem:i:fhbj
98537/5045040 Ric::ab Riem::cdef Riem::cdgh Riem:j:egai Riem:j:fhbi
229493/1719900,-6128/10395 Ric::ab Riem::cdef Riem::cgah R:b: Riem:h:defg
47512/525525,-208/2079 Ric::ab Riem::cdef Riem::cgah R:h: Riem:g:defb
209032/525525 Ric::ab Riem::cdef Riem::cgah Ric:b:hi Riem:g:defi
-101903/4729725 Ric::ab Riem::cdef Riem::cgah Ric:d:eg Ric:b:fh
2459/19305 Ric::ab Riem::cdef Riem::cgah Ric:d:eg Ric:f:hb
5371/1891890 Ric::ab Riem::cdef Riem::cgah Ric:d:eg Ric:h:fb
1304/72765 Ric::ab Riem::cdef Riem::cgah Ric:e:dg Ric:b:fh
129704/1576575 Ric::ab Riem::cdef Riem::cgah Ric:e:dg Ric:f:hb
3712/28665 Ric::ab Riem::cdef Riem::cgah Ric:e:dg Ric:h:fb
22489/9459450 Ric::ab Riem::cdef Riem::cgah Ric:f:de Ric:b:gh
-33008/945945 Ric::ab Riem::cdef Riem::cgah Ric:f:de Ric:h:gb
-18737/675675 Ric::ab Riem::cdef Riem::cgah Ric:f:hi Riem:b:dgei
32117/286650 Ric::ab Riem::cdef Riem::cgah Ric:f:hi Riem:i:dgeb
-81274/1576575 Ric::ab Riem::cdef Riem::cgah Ric:g:de Ric:b:fh
16/2457 Ric::ab Riem::cdef Riem::cgah Ric:g:de Ric:f:hb
37754/1576575 Ric::ab Riem::cdef Riem::cgah Ric:g:de Ric:h:fb
121621/4729725 Ric::ab Riem::cdef Riem::cgah Ric:h:bi Riem:g:defi
-620728/4729725 Ric::ab Riem::cdef Riem::cgah Ric:h:fi Riem:b:degi
-65746/1576575 Ric::ab Riem::cdef Riem::cgah Ric:h:fi Riem:b:dgei
-60176/945945 Ric::ab Riem::cdef Riem::cgah Ric:h:fi Riem:g:dbei
249157/1576575 Ric::ab Riem::cdef Riem::cgah Ric:h:fi Riem:i:dgeb
-96916/363825 Ric::ab Riem::cdef Riem::cgah Ric:h:gi Riem:b:defi
-815068/4729725 Ric::ab Riem::cdef Riem::cgah Ric:h:gi Riem:i:defb
103843/1576575 Ric::ab Riem::cdef Riem::cgah Ric:i:fh Riem:b:dgei
-106499/727650 Ric::ab Riem::cdef Riem::cgah Ric:i:fh Riem:g:dbei
752/8085 Ric::ab Riem::cdef Riem::cgah Ric:i:fh Riem:i:dgeb
13679/1351350 Ric::ab Riem::cdef Riem::cgah Ric:i:gh Riem:b:defi
-58312/4729725 Ric::ab Riem::cdef Riem::cgah Ric:i:gh Riem:i:defb
-585191/4729725 Ric::ab Riem::cdef Riem::cgah Riem:g:diej Riem:b:fihj
11663/175175 Ric::ab Riem::cdef Riem::cgah Riem:g:diej Riem:j:fbhi
-9476/363825 Ric::ab Riem::cdef Riem::cgah Riem:g:diej Riem:j:fhbi
136471/945945 Ric::ab Riem::cdef Riem::cgah Riem:j:dgei Riem:b:fihj
-12283/363825 Ric::ab Riem::cdef Riem::cgah Riem:j:dgei Riem:j:fbhi
-88/15925 Ric::ab Riem::cdef Riem::cgah Riem:j:dgei Riem:j:fhbi
39653/2522520,-1088/10395 Ric::ab Riem::cdef Riem::cgeh R:b: Riem:a:dgfh
-20099/1261260,584/3465 Ric::ab Riem::cdef Riem::cgeh R:h: Riem:b:dgfa
-32/27027,-64/10395 Ric::ab Riem::cdef Riem::cgeh R:h: Riem:g:dafb
74/12285 Ric::ab Riem::cdef Riem::cgeh Ric:a:df Ric:b:gh
512/135135 Ric::ab Riem::cdef Riem::cgeh Ric:a:dg Ric:b:fh
-304/27027 Ric::ab Riem::cdef Riem::cgeh Ric:b:hi Riem:a:dgfi
8/3003 Ric::ab Riem::cdef Riem::cgeh Ric:b:hi Riem:g:dafi
8416/945945 Ric::ab Riem::cdef Riem::cgeh Ric:f:da Ric:h:gb
-2264/135135 Ric::ab Riem::cdef Riem::cgeh Ric:f:dg Ric:b:ha
424/135135 Ric::ab Riem::cdef Riem::cgeh Ric:f:dg Ric:h:ab
-1984/315315 Ric::ab Riem::cdef Riem::cgeh Ric:g:da Ric:h:fb
592/135135 Ric::ab Riem::cdef Riem::cgeh Ric:g:df Ric:b:ha
32/9009 Ric::ab Riem::cdef Riem::cgeh Ric:g:df Ric:h:ab
64/27027 Ric::ab Riem::cdef Riem::cgeh Ric:h:bi Riem:g:dafi
-121/85995 Ric::ab Riem::cdef Riem::cgeh Ric:h:bi Riem:i:dgfa
-1868/189189 Ric::ab Riem::cdef Riem::cgeh Ric:i:ab Riem:i:dgfh
-1208/135135 Ric::ab Riem::cdef Riem::cgeh Ric:i:gh Riem:i:dafb
-8/9009 Ric::ab Riem::cdef Riem::cgeh Riem:g:difj Riem:b:hiaj
34823/1351350 Ric::ab Riem::cdef Riem::cghi Ric:b:fi Riem:a:degh
-537/63700 Ric::ab Riem::cdef Riem::cghi Ric:b:fi Riem:a:dgeh
-146813/3153150 Ric::ab Riem::cdef Riem::cghi Ric:b:fi Riem:h:dega
269/63063 Ric::ab Riem::cdef Riem::cghi Ric:b:gi Riem:a:defh
-70439/1891890 Ric::ab Riem::cdef Riem::cghi Ric:b:gi Riem:h:defa
58027/1576575 Ric::ab Riem::cdef Riem::cghi Ric:b:ia Riem:g:defh
-248464/4729725 Ric::ab Riem::cdef Riem::cghi Ric:b:ia Riem:h:defg
6277/429975 Ric::ab Riem::cdef Riem::cghi Ric:f:gi Riem:b:dhea
-7901/945945 Ric::ab Riem::cdef Riem::cghi Ric:f:gi Riem:h:daeb
-5776/315315 Ric::ab Riem::cdef Riem::cghi Ric:i:ab Riem:g:defh
331333/9459450 Ric::ab Riem::cdef Riem::cghi Ric:i:ab Riem:h:defg
-34583/1891890 Ric::ab Riem::cdef Riem::cghi Ric:i:fb Riem:a:dgeh
6264/175175 Ric::ab Riem::cdef Riem::cghi Ric:i:fb Riem:h:dgea
253699/9459450 Ric::ab Riem::cdef Riem::cghi Ric:i:fg Riem:b:dhea
15844/675675 Ric::ab Riem::cdef Riem::cghi Ric:i:fg Riem:h:daeb
-6473/1051050 Ric::ab Riem::cdef Riem::cghi Ric:i:fh Riem:b:dgea
-28528/945945 Ric::ab Riem::cdef Riem::cghi Ric:i:fh Riem:g:daeb
-285167/1576575 Ric::ab Riem::cdef Riem::cghi Ric:i:gh Riem:b:defa
93208/945945 Ric::ab Riem::cdef Riem::cghi Ric:i:hb Riem:a:defg
4903/54054 Ric::ab Riem::cdef Riem::cghi Ric:i:hb Riem:g:defa
-22787/429975 Ric::ab Riem::cdef Riem::cghi Riem:a:dgej Riem:j:fhib
4531/189189 Ric::ab Riem::cdef Riem::cghi Riem:a:dhej Riem:b:fgij
-131011/4729725 Ric::ab Riem::cdef Riem::cghi Riem:a:dhej Riem:i:fbgj
8557/6306300 Ric::ab Riem::cdef Riem::cghi Riem:g:defj Riem:b:hiaj
-36583/4729725 Ric::ab Riem::cdef Riem::cghi Riem:h:daej Riem:i:fbgj
2091/350350 Ric::ab Riem::cdef Riem::cghi Riem:h:degj Riem:b:fiaj
8513/1576575 Ric::ab Riem::cdef Riem::cghi Riem:h:degj Riem:j:faib
-315353/9459450 Ric::ab Riem::cdef Riem::cghi Riem:h:dgej Riem:b:fiaj
-27884/175175 Ric::ab Riem::cdef Riem::cghi Riem:j:defa Riem:j:ghib
-13471/1051050 Ric::ab Riem::cdef Riem::cghi Riem:j:defg Riem:b:hiaj
-4414/525525 Ric::ab Riem::cdef Riem::cghi Riem:j:dgea Riem:b:fhij
91064/1576575 Ric::ab Riem::cdef Riem::cghi Riem:j:dgea Riem:j:fhib
-2633/378378 Ric::ab Riem::cdef Riem::cghi Riem:j:dgeh Riem:b:faij
-13933/3153150 Ric::ab Riem::cdef Riem::cghi Riem:j:dgeh Riem:j:faib
-410299/4729725 Ric::ab Riem::cdef Riem::cghi Riem:j:dhea Riem:b:fgij
10174/315315 Ric::ab Riem::cdef Riem::cghi Riem:j:dhea Riem:i:fbgj
804511/9459450 Ric::ab Riem::cdef Riem::cghi Riem:j:dhea Riem:j:fgib
-40/9009 Ric::ab Riem::cdef Riem::ghij Riem:g:cdef Riem:b:hija
40/9009 Ric::ab Riem::cdef Riem::ghij Riem:h:cdeg Riem:b:fija
-49627/50450400,134/10395 Riem::abcd Riem::abcd Riem::efgh R:h: Ric:f:eg
-192793/60540480,131/20790 Riem::abcd Riem::abcd Riem::efgh R:i: Riem:i:efgh
20773/3783780 Riem::abcd Riem::abcd Riem::efgh Ric:f:ei Ric:h:gi
31177/1719900 Riem::abcd Riem::abcd Riem::efgh Ric:g:ei Ric:h:fi
19319/2162160 Riem::abcd Riem::abcd Riem::efgh Ric:h:ij Riem:j:efgi
-2499529/75675600 Riem::abcd Riem::abcd Riem::efgh Ric:i:eg Ric:h:fi
27539/1891890 Riem::abcd Riem::abcd Riem::efgh Ric:i:eg Ric:i:fh
-16157/3603600 Riem::abcd Riem::abcd Riem::efgh Ric:j:hi Riem:i:efgj
104551/37837800 Riem::abcd Riem::abcd Riem::efgh Ric:j:hi Riem:j:efgi
-1387/727650 Riem::abcd Riem::abcd Riem::efgh Riem:k:efij Riem:k:ghij
-9179/3783780 Riem::abcd Riem::abcd Riem::efgh Riem:k:eigj Riem:j:fihk
-6557/540540 Riem::abcd Riem::abcd Riem::efgh Riem:k:eigj Riem:k:fihj
-3397/560560,173/1485,-2/105 Riem::abcd Riem::abce Riem::dfeg R:f: R:g:
1076287/18918900,-482/2079 Riem::abcd Riem::abce Riem::dfeg R:h: Ric:g:fh
-971/108108,104/3465 Riem::abcd Riem::abce Riem::dfeg R:h: Ric:h:fg
77479/18918900 Riem::abcd Riem::abce Riem::dfeg Ric:f:hi Ric:g:hi
-8245/756756 Riem::abcd Riem::abce Riem::dfeg Ric:i:fh Ric:g:hi
-1272221/18918900 Riem::abcd Riem::abce Riem::dfeg Ric:i:fh Ric:h:gi
-15797/3153150 Riem::abcd Riem::abce Riem::dfeg Ric:i:fh Ric:i:gh
296011/18918900 Riem::abcd Riem::abce Riem::dfeg Ric:j:hi Riem:i:fhgj
-209681/18918900 Riem::abcd Riem::abce Riem::dfeg Ric:j:hi Riem:j:fhgi
977/135135 Riem::abcd Riem::abce Riem::dfeg Riem:k:fhij Riem:j:gihk
2791/18918900 Riem::abcd Riem::abce Riem::dfeg Riem:k:fhij Riem:k:ghij
28487/675675,-16/495 Riem::abcd Riem::abce Riem::dfgh R:e: Ric:h:fg
-162901/12612600,1042/10395 Riem::abcd Riem::abce Riem::dfgh R:h: Ric:e:fg
431779/982800,-2174/1485 Riem::abcd Riem::abce Riem::dfgh R:h: Ric:f:eg
-1588283/5821200,13052/10395 Riem::abcd Riem::abce Riem::dfgh R:h: Ric:g:ef
8363071/25225200,-14192/10395 Riem::abcd Riem::abce Riem::dfgh R:i: Riem:h:egfi
-24576569/151351200,7561/10395 Riem::abcd Riem::abce Riem::dfgh R:i: Riem:i:efgh
242201/4729725 Riem::abcd Riem::abce Riem::dfgh Ric:e:ij Riem:j:fghi
2396591/37837800 Riem::abcd Riem::abce Riem::dfgh Ric:f:gi Ric:e:hi
552943/9459450 Riem::abcd Riem::abce Riem::dfgh Ric:f:gi Ric:h:ei
135939/700700 Riem::abcd Riem::abce Riem::dfgh Ric:f:gi Ric:i:eh
-88271/4204200 Riem::abcd Riem::abce Riem::dfgh Ric:g:fi Ric:e:hi
-128837/2102100 Riem::abcd Riem::abce Riem::dfgh Ric:g:fi Ric:h:ei
1393471/37837800 Riem::abcd Riem::abce Riem::dfgh Ric:g:fi Ric:i:eh
-78499/9459450 Riem::abcd Riem::abce Riem::dfgh Ric:h:ij Riem:g:eifj
-1565/189189 Riem::abcd Riem::abce Riem::dfgh Ric:h:ij Riem:j:efgi
12079/1051050 Riem::abcd Riem::abce Riem::dfgh Ric:h:ij Riem:j:egfi
-127577/6306300 Riem::abcd Riem::abce Riem::dfgh Ric:i:fg Ric:e:hi
19574/525525 Riem::abcd Riem::abce Riem::dfgh Ric:i:fg Ric:h:ei
-10441/945945 Riem::abcd Riem::abce Riem::dfgh Ric:i:fg Ric:i:eh
425/14553 Riem::abcd Riem::abce Riem::dfgh Ric:j:ei Riem:i:fghj
-56762/945945 Riem::abcd Riem::abce Riem::dfgh Ric:j:ei Riem:j:fghi
-572093/18918900 Riem::abcd Riem::abce Riem::dfgh Ric:j:hi Riem:g:eifj
121201/18918900 Riem::abcd Riem::abce Riem::dfgh Ric:j:hi Riem:i:efgj
1129/386100 Riem::abcd Riem::abce Riem::dfgh Ric:j:hi Riem:i:egfj
-73519/37837800 Riem::abcd Riem::abce Riem::dfgh Ric:j:hi Riem:j:efgi
-733/88200 Riem::abcd Riem::abce Riem::dfgh Ric:j:hi Riem:j:egfi
217969/9459450 Riem::abcd Riem::abce Riem::dfgh Riem:k:fgij Riem:j:eihk
-43528/4729725 Riem::abcd Riem::abce Riem::dfgh Riem:k:fgij Riem:k:ehij
571/859950 Riem::abcd Riem::abce Riem::dfgh Riem:k:figj Riem:j:ehik
-3187/450450 Riem::abcd Riem::abce Riem::dfgh Riem:k:figj Riem:j:eihk
1501/80850 Riem::abcd Riem::abce Riem::dfgh Riem:k:figj Riem:k:eihj
-268439/6306300,512/10395 Riem::abcd Riem::abce Riem::fghi R:i: Riem:g:dfeh
-233/193050 Riem::abcd Riem::abce Riem::fghi Ric:d:fh Ric:e:gi
2183/9459450 Riem::abcd Riem::abce Riem::fghi Ric:e:ij Riem:h:dfgj
-43222/4729725 Riem::abcd Riem::abce Riem::fghi Ric:g:df Ric:i:eh
-31771/2702700 Riem::abcd Riem::abce Riem::fghi Ric:g:fh Ric:e:di
-55339/3153150 Riem::abcd Riem::abce Riem::fghi Ric:g:fh Ric:i:de
19399/1455300 Riem::abcd Riem::abce Riem::fghi Ric:h:df Ric:e:gi
110114/945945 Riem::abcd Riem::abce Riem::fghi Ric:h:df Ric:i:eg
-641/11466 Riem::abcd Riem::abce Riem::fghi Ric:i:ej Riem:h:dfgj
110959/1891890 Riem::abcd Riem::abce Riem::fghi Ric:i:ej Riem:j:dfgh
340009/18918900 Riem::abcd Riem::abce Riem::fghi Ric:i:gj Riem:h:dfej
-1744/525525 Riem::abcd Riem::abce Riem::fghi Ric:i:gj Riem:j:dfeh
-9671/859950 Riem::abcd Riem::abce Riem::fghi Ric:i:hj Riem:g:dfej
12083/1891890 Riem::abcd Riem::abce Riem::fghi Ric:j:ei Riem:h:dfgj
-7687/1891890 Riem::abcd Riem::abce Riem::fghi Ric:j:ei Riem:j:dfgh
-19297/4729725 Riem::abcd Riem::abce Riem::fghi Ric:j:gi Riem:h:dfej
1787/270270 Riem::abcd Riem::abce Riem::fghi Ric:j:gi Riem:j:dfeh
-491/3153150 Riem::abcd Riem::abce Riem::fghi Riem:h:djfk Riem:i:ejgk
-2641/1351350 Riem::abcd Riem::abce Riem::fghi Riem:k:dfgj Riem:j:ehik
1082/4729725 Riem::abcd Riem::abce Riem::fghi Riem:k:dfgj Riem:k:ehij
-7421/1351350 Riem::abcd Riem::abce Riem::fghi Riem:k:dfhj Riem:i:ejgk
1429/135135 Riem::abcd Riem::abce Riem::fghi Riem:k:dfhj Riem:j:egik
-9617/675675 Riem::abcd Riem::abce Riem::fghi Riem:k:dfhj Riem:k:egij
-121061/18918900 Riem::abcd Riem::abce Riem::fghi Riem:k:fghj Riem:i:djek
102967/18918900 Riem::abcd Riem::abce Riem::fghi Riem:k:fghj Riem:j:diek
672817/454053600,-257/20790,109/1890 Riem::abcd Riem::abef Riem::cdef R:g: R:g:
-869857/113513400 Riem::abcd Riem::abef Riem::cdef Ric:i:gh Ric:h:gi
1271/945945 Riem::abcd Riem::abef Riem::cdef Ric:i:gh Ric:i:gh
-48967/3880800,-17/1485,-2/63 Riem::abcd Riem::abef Riem::cdeg R:f: R:g:
-56663/2802800,122/1485 Riem::abcd Riem::abef Riem::cdeg R:h: Ric:g:fh
55001/2522520,-284/3465 Riem::abcd Riem::abef Riem::cdeg R:h: Ric:h:fg
-209707/18918900 Riem::abcd Riem::abef Riem::cdeg Ric:f:hi Ric:g:hi
148493/3783780 Riem::abcd Riem::abef Riem::cdeg Ric:i:fh Ric:g:hi
77299/3153150 Riem::abcd Riem::abef Riem::cdeg Ric:i:fh Ric:h:gi
6796/945945 Riem::abcd Riem::abef Riem::cdeg Ric:i:fh Ric:i:gh
-50641/3153150 Riem::abcd Riem::abef Riem::cdeg Ric:j:hi Riem:i:fhgj
198871/18918900 Riem::abcd Riem::abef Riem::cdeg Ric:j:hi Riem:j:fhgi
1439/4729725 Riem::abcd Riem::abef Riem::cdeg Riem:k:fhij Riem:j:gihk
-522859/2293200,8353/10395 Riem::abcd Riem::abef Riem::cdgh R:h: Ric:f:eg
16965833/605404800,-38/297 Riem::abcd Riem::abef Riem::cdgh R:i: Riem:i:efgh
107501/37837800 Riem::abcd Riem::abef Riem::cdgh Ric:f:ei Ric:h:gi
-9829/2910600 Riem::abcd Riem::abef Riem::cdgh Ric:g:ei Ric:f:hi
13096/675675 Riem::abcd Riem::abef Riem::cdgh Ric:g:ei Ric:h:fi
3937/1528800 Riem::abcd Riem::abef Riem::cdgh Ric:h:ij Riem:j:efgi
7287997/75675600 Riem::abcd Riem::abef Riem::cdgh Ric:i:eg Ric:h:fi
74/45045 Riem::abcd Riem::abef Riem::cdgh Ric:i:eg Ric:i:fh
-23299/11642400 Riem::abcd Riem::abef Riem::cdgh Ric:j:hi Riem:i:efgj
11147/4729725 Riem::abcd Riem::abef Riem::cdgh Ric:j:hi Riem:j:efgi
-2389/1719900 Riem::abcd Riem::abef Riem::cdgh Riem:k:efij Riem:k:ghij
-397/514800 Riem::abcd Riem::abef Riem::cdgh Riem:k:egij Riem:k:fhij
-7351/2702700 Riem::abcd Riem::abef Riem::cdgh Riem:k:eigj Riem:j:fihk
62977/18918900 Riem::abcd Riem::abef Riem::cdgh Riem:k:eigj Riem:k:fihj
-36269/193050,2708/3465 Riem::abcd Riem::abef Riem::cegh R:f: Ric:h:dg
-6180673/37837800,148/945 Riem::abcd Riem::abef Riem::cegh R:h: Ric:f:dg
204797/3153150,-383/1386 Riem::abcd Riem::abef Riem::cegh R:i: Riem:i:dfgh
55423/4729725 Riem::abcd Riem::abef Riem::cegh Ric:d:gi Ric:f:hi
-15833/900900 Riem::abcd Riem::abef Riem::cegh Ric:f:ij Riem:j:dghi
321974/4729725 Riem::abcd Riem::abef Riem::cegh Ric:g:di Ric:f:hi
-756773/18918900 Riem::abcd Riem::abef Riem::cegh Ric:g:di Ric:h:fi
-989/69300 Riem::abcd Riem::abef Riem::cegh Ric:h:gi Ric:f:di
-17111/900900 Riem::abcd Riem::abef Riem::cegh Ric:h:ij Riem:j:dfgi
4007963/18918900 Riem::abcd Riem::abef Riem::cegh Ric:i:dg Ric:f:hi
185623/6306300 Riem::abcd Riem::abef Riem::cegh Ric:i:dg Ric:h:fi
107/175175 Riem::abcd Riem::abef Riem::cegh Ric:i:dg Ric:i:fh
1260793/18918900 Riem::abcd Riem::abef Riem::cegh Ric:j:fi Riem:i:dghj
-72767/859950 Riem::abcd Riem::abef Riem::cegh Ric:j:fi Riem:j:dghi
-151/58212 Riem::abcd Riem::abef Riem::cegh Ric:j:hi Riem:i:dfgj
-948341/37837800 Riem::abcd Riem::abef Riem::cegh Ric:j:hi Riem:j:dfgi
-12239/3153150 Riem::abcd Riem::abef Riem::cegh Riem:k:dgij Riem:j:fihk
30097/18918900 Riem::abcd Riem::abef Riem::cegh Riem:k:dgij Riem:k:fhij
53441/9459450 Riem::abcd Riem::abef Riem::cegh Riem:k:digj Riem:j:fihk
-42499/9459450 Riem::abcd Riem::abef Riem::cegh Riem:k:digj Riem:k:fihj
5329/5045040 Riem::abcd Riem::abef Riem::cegh Riem:k:ghij Riem:k:dfij
-124457/2102100,7/27 Riem::abcd Riem::abef Riem::cgeh R:f: Ric:d:gh
-12899/194040,586/3465 Riem::abcd Riem::abef Riem::cgeh R:f: Ric:h:dg
14303063/37837800,-676/693 Riem::abcd Riem::abef Riem::cgeh R:h: Ric:f:dg
-175277/18918900,-1289/10395 Riem::abcd Riem::abef Riem::cgeh R:h: Ric:g:df
-1956211/18918900,808/2079 Riem::abcd Riem::abef Riem::cgeh R:i: Riem:h:dgfi
-552749/7567560,1171/3465 Riem::abcd Riem::abef Riem::cgeh R:i: Riem:i:dgfh
397/29106 Riem::abcd Riem::abef Riem::cgeh Ric:d:gi Ric:f:hi
647/189189 Riem::abcd Riem::abef Riem::cgeh Ric:f:ij Riem:h:digj
481/66150 Riem::abcd Riem::abef Riem::cgeh Ric:f:ij Riem:j:dghi
-1312061/18918900 Riem::abcd Riem::abef Riem::cgeh Ric:g:di Ric:f:hi
58447/2702700 Riem::abcd Riem::abef Riem::cgeh Ric:g:di Ric:h:fi
-505447/9459450 Riem::abcd Riem::abef Riem::cgeh Ric:h:gi Ric:f:di
20047/1719900 Riem::abcd Riem::abef Riem::cgeh Ric:h:gi Ric:i:df
-6821/525525 Riem::abcd Riem::abef Riem::cgeh Ric:h:ij Riem:g:difj
69383/1576575 Riem::abcd Riem::abef Riem::cgeh Ric:h:ij Riem:j:dgfi
-116591/756756 Riem::abcd Riem::abef Riem::cgeh Ric:i:dg Ric:f:hi
-620021/18918900 Riem::abcd Riem::abef Riem::cgeh Ric:i:dg Ric:h:fi
1459/945945 Riem::abcd Riem::abef Riem::cgeh Ric:i:dg Ric:i:fh
152959/6306300 Riem::abcd Riem::abef Riem::cgeh Ric:i:gh Ric:f:di
-257/105105 Riem::abcd Riem::abef Riem::cgeh Ric:i:gh Ric:i:df
12371/1351350 Riem::abcd Riem::abef Riem::cgeh Ric:j:fi Riem:h:digj
-4013/161700 Riem::abcd Riem::abef Riem::cgeh Ric:j:fi Riem:i:dghj
810521/18918900 Riem::abcd Riem::abef Riem::cgeh Ric:j:fi Riem:j:dghi
-557477/9459450 Riem::abcd Riem::abef Riem::cgeh Ric:j:hi Riem:g:difj
16619/126126 Riem::abcd Riem::abef Riem::cgeh Ric:j:hi Riem:i:dgfj
-2998/225225 Riem::abcd Riem::abef Riem::cgeh Ric:j:hi Riem:j:dgfi
-827/1891890 Riem::abcd Riem::abef Riem::cgeh Riem:k:dgij Riem:j:fihk
-4166/4729725 Riem::abcd Riem::abef Riem::cgeh Riem:k:dgij Riem:k:fhij
29/12285 Riem::abcd Riem::abef Riem::cgeh Riem:k:digj Riem:j:fihk
128/189189 Riem::abcd Riem::abef Riem::cgeh Riem:k:digj Riem:k:fihj
-29/225225 Riem::abcd Riem::abef Riem::cgeh Riem:k:gihj Riem:j:difk
-202/143325 Riem::abcd Riem::abef Riem::cgeh Riem:k:gihj Riem:k:difj
-3851/4729725 Riem::abcd Riem::abef Riem::cghi Ric:e:gh Ric:d:fi
-41851/1719900 Riem::abcd Riem::abef Riem::cghi Ric:e:gh Ric:f:di
29053/1576575 Riem::abcd Riem::abef Riem::cghi Ric:e:gh Ric:i:df
148217/37837800 Riem::abcd Riem::abef Riem::cghi Ric:f:ij Riem:g:dhej
405401/18918900 Riem::abcd Riem::abef Riem::cghi Ric:f:ij Riem:h:degj
-164401/4204200 Riem::abcd Riem::abef Riem::cghi Ric:f:ij Riem:h:dgej
-55337/6306300 Riem::abcd Riem::abef Riem::cghi Ric:f:ij Riem:j:dgeh
83623/9459450 Riem::abcd Riem::abef Riem::cghi Ric:g:eh Ric:d:fi
-1175047/9459450 Riem::abcd Riem::abef Riem::cghi Ric:g:eh Ric:f:di
-1664909/18918900 Riem::abcd Riem::abef Riem::cghi Ric:g:eh Ric:i:df
-5702/225225 Riem::abcd Riem::abef Riem::cghi Ric:h:eg Ric:d:fi
-621347/9459450 Riem::abcd Riem::abef Riem::cghi Ric:h:eg Ric:f:di
153089/2702700 Riem::abcd Riem::abef Riem::cghi Ric:h:eg Ric:i:df
51892/4729725 Riem::abcd Riem::abef Riem::cghi Ric:i:fj Riem:g:dhej
-2173/9459450 Riem::abcd Riem::abef Riem::cghi Ric:i:fj Riem:h:degj
-1156/121275 Riem::abcd Riem::abef Riem::cghi Ric:i:fj Riem:h:dgej
11083/450450 Riem::abcd Riem::abef Riem::cghi Ric:i:fj Riem:j:degh
331/9459450 Riem::abcd Riem::abef Riem::cghi Ric:i:fj Riem:j:dgeh
39227/2702700 Riem::abcd Riem::abef Riem::cghi Ric:j:fi Riem:g:dhej
-219451/4729725 Riem::abcd Riem::abef Riem::cghi Ric:j:fi Riem:h:degj
-40147/18918900 Riem::abcd Riem::abef Riem::cghi Ric:j:fi Riem:h:dgej
14187/700700 Riem::abcd Riem::abef Riem::cghi Ric:j:fi Riem:j:degh
19/31850 Riem::abcd Riem::abef Riem::cghi Ric:j:fi Riem:j:dgeh
629/3153150 Riem::abcd Riem::abef Riem::cghi Riem:h:ejgk Riem:i:djfk
2117/1051050 Riem::abcd Riem::abef Riem::cghi Riem:h:ejgk Riem:k:dfij
-1307/9459450 Riem::abcd Riem::abef Riem::cghi Riem:h:ejgk Riem:k:difj
69149/4729725 Riem::abcd Riem::abef Riem::cghi Riem:k:eghj Riem:i:djfk
-6217/1576575 Riem::abcd Riem::abef Riem::cghi Riem:k:eghj Riem:j:dfik
-6338/945945 Riem::abcd Riem::abef Riem::cghi Riem:k:eghj Riem:j:difk
1561/193050 Riem::abcd Riem::abef Riem::cghi Riem:k:eghj Riem:k:dfij
95509/9459450 Riem::abcd Riem::abef Riem::cghi Riem:k:eghj Riem:k:difj
-9883/859950 Riem::abcd Riem::abef Riem::cghi Riem:k:ehgj Riem:i:djfk
-6332/945945 Riem::abcd Riem::abef Riem::cghi Riem:k:ehgj Riem:j:dfik
-8711/4729725 Riem::abcd Riem::abef Riem::cghi Riem:k:ehgj Riem:j:difk
4711459/30270240,-7708/10395 Riem::abcd Riem::abef Riem::eghi R:i: Riem:g:cdfh
-1815299/11642400,7636/10395 Riem::abcd Riem::abef Riem::eghi R:i: Riem:h:cdfg
-88874/363825 Riem::abcd Riem::abef Riem::eghi Ric:d:cg Ric:i:fh
105907/6306300 Riem::abcd Riem::abef Riem::eghi Ric:d:ch Ric:f:gi
226027/1261260 Riem::abcd Riem::abef Riem::eghi Ric:d:ch Ric:i:fg
86137/4204200 Riem::abcd Riem::abef Riem::eghi Ric:f:ij Riem:h:cdgj
7522/4729725 Riem::abcd Riem::abef Riem::eghi Ric:i:fj Riem:h:cdgj
-343859/25225200 Riem::abcd Riem::abef Riem::eghi Ric:i:fj Riem:j:cdgh
33239/9459450 Riem::abcd Riem::abef Riem::eghi Ric:i:gj Riem:h:cdfj
58561/2102100 Riem::abcd Riem::abef Riem::eghi Ric:i:gj Riem:j:cdfh
17699/859950 Riem::abcd Riem::abef Riem::eghi Ric:i:hj Riem:g:cdfj
-1963/44100 Riem::abcd Riem::abef Riem::eghi Ric:i:hj Riem:j:cdfg
-159781/9459450 Riem::abcd Riem::abef Riem::eghi Ric:j:fi Riem:h:cdgj
3109/1051050 Riem::abcd Riem::abef Riem::eghi Ric:j:fi Riem:j:cdgh
-3233/1891890 Riem::abcd Riem::abef Riem::eghi Ric:j:gi Riem:h:cdfj
-4141/3783780 Riem::abcd Riem::abef Riem::eghi Ric:j:gi Riem:j:cdfh
233/121275 Riem::abcd Riem::abef Riem::eghi Riem:k:cdgj Riem:j:fhik
821/2702700 Riem::abcd Riem::abef Riem::eghi Riem:k:cdhj Riem:i:fjgk
57529/9459450 Riem::abcd Riem::abef Riem::eghi Riem:k:cdhj Riem:j:fgik
-42148/4729725 Riem::abcd Riem::abef Riem::eghi Riem:k:cdhj Riem:k:fgij
316/27027 Riem::abcd Riem::abef Riem::ghij Ric:f:ej Riem:i:cdgh
43189/5405400 Riem::abcd Riem::abef Riem::ghij Ric:j:hi Riem:g:cdef
2083/3783780 Riem::abcd Riem::abef Riem::ghij Riem:i:cdgk Riem:j:efhk
680227/113513400,-1042/10395,338/945 Riem::abcd Riem::aecf Riem::bedf R:g: R:g:
-51781/4054050 Riem::abcd Riem::aecf Riem::bedf Ric:i:gh Ric:h:gi
1360/189189 Riem::abcd Riem::aecf Riem::bedf Ric:i:gh Ric:i:gh
-15137/1801800,1028/10395,32/315 Riem::abcd Riem::aecf Riem::bedg R:f: R:g:
163781/6306300,-184/1155 Riem::abcd Riem::aecf Riem::bedg R:h: Ric:g:fh
1092893/9459450,-1664/3465 Riem::abcd Riem::aecf Riem::bedg R:h: Ric:h:fg
6206/945945 Riem::abcd Riem::aecf Riem::bedg Ric:f:hi Ric:g:hi
-100934/4729725 Riem::abcd Riem::aecf Riem::bedg Ric:i:fh Ric:g:hi
-49202/429975 Riem::abcd Riem::aecf Riem::bedg Ric:i:fh Ric:h:gi
11344/315315 Riem::abcd Riem::aecf Riem::bedg Ric:i:fh Ric:i:gh
-7148/675675 Riem::abcd Riem::aecf Riem::bedg Ric:j:hi Riem:i:fhgj
-181/61425 Riem::abcd Riem::aecf Riem::bedg Ric:j:hi Riem:j:fhgi
3383/525525 Riem::abcd Riem::aecf Riem::bedg Riem:k:fhij Riem:j:gihk
1728317/4729725,-52/45 Riem::abcd Riem::aecf Riem::begh R:f: Ric:h:dg
-67721/727650,92/693 Riem::abcd Riem::aecf Riem::begh R:h: Ric:f:dg
-12556081/75675600,7739/10395 Riem::abcd Riem::aecf Riem::begh R:i: Riem:i:dfgh
2845/189189 Riem::abcd Riem::aecf Riem::begh Ric:d:gi Ric:f:hi
-57749/9459450 Riem::abcd Riem::aecf Riem::begh Ric:f:ij Riem:j:dghi
-18409/350350 Riem::abcd Riem::aecf Riem::begh Ric:g:di Ric:f:hi
6557/171990 Riem::abcd Riem::aecf Riem::begh Ric:g:di Ric:h:fi
199684/4729725 Riem::abcd Riem::aecf Riem::begh Ric:h:gi Ric:f:di
-22067/525525 Riem::abcd Riem::aecf Riem::begh Ric:i:dg Ric:f:hi
-600043/9459450 Riem::abcd Riem::aecf Riem::begh Ric:i:dg Ric:h:fi
116356/4729725 Riem::abcd Riem::aecf Riem::begh Ric:i:dg Ric:i:fh
-329738/4729725 Riem::abcd Riem::aecf Riem::begh Ric:j:fi Riem:i:dghj
1036831/9459450 Riem::abcd Riem::aecf Riem::begh Ric:j:fi Riem:j:dghi
16129/727650 Riem::abcd Riem::aecf Riem::begh Ric:j:hi Riem:i:dfgj
-124756/4729725 Riem::abcd Riem::aecf Riem::begh Ric:j:hi Riem:j:dfgi
454/121275 Riem::abcd Riem::aecf Riem::begh Riem:k:dgij Riem:j:fihk
5284/4729725 Riem::abcd Riem::aecf Riem::begh Riem:k:digj Riem:k:fihj
51731/378378,-1052/1485 Riem::abcd Riem::aecf Riem::bgdh R:h: Ric:f:eg
-76553/945945,236/945 Riem::abcd Riem::aecf Riem::bgdh R:h: Ric:g:ef
-744889/4729725,1502/2079 Riem::abcd Riem::aecf Riem::bgdh R:i: Riem:i:egfh
5086/4729725 Riem::abcd Riem::aecf Riem::bgdh Ric:f:ei Ric:h:gi
-16567/1351350 Riem::abcd Riem::aecf Riem::bgdh Ric:g:ei Ric:f:hi
-18533/3153150 Riem::abcd Riem::aecf Riem::bgdh Ric:g:ei Ric:h:fi
-1588/675675 Riem::abcd Riem::aecf Riem::bgdh Ric:h:ij Riem:g:eifj
17441/1891890 Riem::abcd Riem::aecf Riem::bgdh Ric:h:ij Riem:j:egfi
3109/85995 Riem::abcd Riem::aecf Riem::bgdh Ric:i:ef Ric:h:gi
-10957/4729725 Riem::abcd Riem::aecf Riem::bgdh Ric:i:ef Ric:i:gh
200324/4729725 Riem::abcd Riem::aecf Riem::bgdh Ric:i:eg Ric:h:fi
241/51975 Riem::abcd Riem::aecf Riem::bgdh Ric:i:eg Ric:i:fh
688/1576575 Riem::abcd Riem::aecf Riem::bgdh Ric:j:hi Riem:g:eifj
66263/4729725 Riem::abcd Riem::aecf Riem::bgdh Ric:j:hi Riem:i:egfj
-50711/1351350 Riem::abcd Riem::aecf Riem::bgdh Ric:j:hi Riem:j:egfi
32/27027 Riem::abcd Riem::aecf Riem::bgdh Riem:k:eifj Riem:j:gihk
-6983/4729725 Riem::abcd Riem::aecf Riem::bgdh Riem:k:eifj Riem:k:gihj
-1702/945945 Riem::abcd Riem::aecf Riem::bgdh Riem:k:eigj Riem:j:fihk
10739/4729725 Riem::abcd Riem::aecf Riem::bgdh Riem:k:eigj Riem:k:fihj
1998401/18918900,-4432/10395 Riem::abcd Riem::aecf Riem::bgeh R:f: Ric:d:gh
-1005289/4729725,1352/1485 Riem::abcd Riem::aecf Riem::bgeh R:f: Ric:h:dg
-383924/4729725,548/1155 Riem::abcd Riem::aecf Riem::bgeh R:h: Ric:f:dg
165449/6306300,52/315 Riem::abcd Riem::aecf Riem::bgeh R:h: Ric:g:df
119291/1261260,-1436/3465 Riem::abcd Riem::aecf Riem::bgeh R:i: Riem:h:dgfi
533077/6306300,-1424/3465 Riem::abcd Riem::aecf Riem::bgeh R:i: Riem:i:dgfh
-24341/4729725 Riem::abcd Riem::aecf Riem::bgeh Ric:d:gi Ric:f:hi
251/20475 Riem::abcd Riem::aecf Riem::bgeh Ric:f:ij Riem:h:digj
-5021/727650 Riem::abcd Riem::aecf Riem::bgeh Ric:f:ij Riem:j:dghi
77047/727650 Riem::abcd Riem::aecf Riem::bgeh Ric:g:di Ric:f:hi
-163181/3153150 Riem::abcd Riem::aecf Riem::bgeh Ric:g:di Ric:h:fi
-1155019/9459450 Riem::abcd Riem::aecf Riem::bgeh Ric:h:gi Ric:i:df
-8/40425 Riem::abcd Riem::aecf Riem::bgeh Ric:h:ij Riem:g:difj
-87344/1576575 Riem::abcd Riem::aecf Riem::bgeh Ric:i:dg Ric:f:hi
6356/96525 Riem::abcd Riem::aecf Riem::bgeh Ric:i:dg Ric:h:fi
-64411/4729725 Riem::abcd Riem::aecf Riem::bgeh Ric:i:dg Ric:i:fh
-24779/630630 Riem::abcd Riem::aecf Riem::bgeh Ric:i:gh Ric:f:di
662/189189 Riem::abcd Riem::aecf Riem::bgeh Ric:i:gh Ric:i:df
59/17199 Riem::abcd Riem::aecf Riem::bgeh Ric:j:fi Riem:h:digj
63859/1351350 Riem::abcd Riem::aecf Riem::bgeh Ric:j:fi Riem:i:dghj
-885653/9459450 Riem::abcd Riem::aecf Riem::bgeh Ric:j:fi Riem:j:dghi
-68/675675 Riem::abcd Riem::aecf Riem::bgeh Ric:j:hi Riem:g:difj
-974/121275 Riem::abcd Riem::aecf Riem::bgeh Ric:j:hi Riem:i:dgfj
6142/363825 Riem::abcd Riem::aecf Riem::bgeh Ric:j:hi Riem:j:dgfi
-3572/1576575 Riem::abcd Riem::aecf Riem::bgeh Riem:k:dgij Riem:j:fihk
58/61425 Riem::abcd Riem::aecf Riem::bgeh Riem:k:digj Riem:j:fihk
-1787/945945 Riem::abcd Riem::aecf Riem::bgeh Riem:k:digj Riem:k:fihj
2/5005 Riem::abcd Riem::aecf Riem::bgeh Riem:k:gihj Riem:k:difj
-65053/1891890 Riem::abcd Riem::aecf Riem::bghi Ric:e:gh Ric:d:fi
33662/4729725 Riem::abcd Riem::aecf Riem::bghi Ric:e:gh Ric:f:di
-367369/9459450 Riem::abcd Riem::aecf Riem::bghi Ric:e:gh Ric:i:df
-4573/4729725 Riem::abcd Riem::aecf Riem::bghi Ric:f:ij Riem:g:dhej
3347/1051050 Riem::abcd Riem::aecf Riem::bghi Ric:f:ij Riem:h:degj
-98251/9459450 Riem::abcd Riem::aecf Riem::bghi Ric:f:ij Riem:h:dgej
-402736/4729725 Riem::abcd Riem::aecf Riem::bghi Ric:g:eh Ric:d:fi
-152599/3153150 Riem::abcd Riem::aecf Riem::bghi Ric:g:eh Ric:f:di
318719/4729725 Riem::abcd Riem::aecf Riem::bghi Ric:g:eh Ric:i:df
23/3185 Riem::abcd Riem::aecf Riem::bghi Ric:h:eg Ric:d:fi
32462/675675 Riem::abcd Riem::aecf Riem::bghi Ric:h:eg Ric:f:di
-53299/4729725 Riem::abcd Riem::aecf Riem::bghi Ric:i:fj Riem:g:dhej
-34277/9459450 Riem::abcd Riem::aecf Riem::bghi Ric:i:fj Riem:j:dgeh
-313297/9459450 Riem::abcd Riem::aecf Riem::bghi Ric:j:fi Riem:h:degj
70561/1351350 Riem::abcd Riem::aecf Riem::bghi Ric:j:fi Riem:h:dgej
13498/4729725 Riem::abcd Riem::aecf Riem::bghi Riem:k:eghj Riem:j:difk
343619/6306300,-68/315 Riem::abcd Riem::aecf Riem::eghi R:i: Riem:f:bgdh
105097/18918900,-32/2079 Riem::abcd Riem::aecf Riem::eghi R:i: Riem:h:bfdg
-11131/630630 Riem::abcd Riem::aecf Riem::eghi Ric:d:bh Ric:f:gi
3697/3153150 Riem::abcd Riem::aecf Riem::eghi Ric:g:bd Ric:i:fh
19303/4729725 Riem::abcd Riem::aecf Riem::eghi Ric:h:bd Ric:f:gi
-13319/525525 Riem::abcd Riem::aecf Riem::eghi Ric:h:bd Ric:i:fg
5809/9459450 Riem::abcd Riem::aecf Riem::eghi Ric:i:fj Riem:h:bgdj
-184/32175 Riem::abcd Riem::aecf Riem::eghi Ric:i:fj Riem:j:bgdh
-27851/9459450 Riem::abcd Riem::aecf Riem::eghi Ric:i:hj Riem:f:bgdj
14129/1576575 Riem::abcd Riem::aecf Riem::eghi Ric:i:hj Riem:j:bfdg
-3929/9459450 Riem::abcd Riem::aecf Riem::eghi Ric:j:fi Riem:h:bgdj
27934/945945 Riem::abcd Riem::aecf Riem::eghi Ric:j:fi Riem:j:bgdh
47/63063 Riem::abcd Riem::aecf Riem::eghi Ric:j:gi Riem:h:bfdj
596/61425 Riem::abcd Riem::aecf Riem::eghi Ric:j:gi Riem:j:bfdh
33361/1891890 Riem::abcd Riem::aecf Riem::ghij Ric:j:hi Riem:g:bedf
-373/378378 Riem::abcd Riem::aefg Riem::behi Ric:d:ch Ric:g:fi
156433/3153150 Riem::abcd Riem::aefg Riem::behi Ric:h:cf Ric:g:di
41023/630630 Riem::abcd Riem::aefg Riem::behi Ric:i:gj Riem:h:cdfj
26597/3153150 Riem::abcd Riem::aefg Riem::behi Ric:i:gj Riem:j:cdfh
-4591/3153150 Riem::abcd Riem::aefg Riem::behi Ric:j:gi Riem:j:cdfh
-7457/9459450 Riem::abcd Riem::aefg Riem::behi Riem:k:cdhj Riem:k:fgij
-51017/14189175 Riem::abcd Riem::aefg Riem::behi Riem:k:cfhj Riem:j:digk
-587/429975 Riem::abcd Riem::aefg Riem::behi Riem:k:cfhj Riem:k:digj
-520109/9459450,3686/10395 Riem::abcd Riem::aefg Riem::bfhi R:i: Riem:g:cdeh
-1092631/9459450 Riem::abcd Riem::aefg Riem::bfhi Ric:d:ch Ric:g:ei
-1172/75075 Riem::abcd Riem::aefg Riem::bfhi Ric:d:ch Ric:i:eg
164816/1576575 Riem::abcd Riem::aefg Riem::bfhi Ric:i:hj Riem:g:cdej
1433/675675 Riem::abcd Riem::aefg Riem::bfhi Riem:k:cdhj Riem:i:ejgk
-1/24255 Riem::abcd Riem::aefg Riem::bfhi Riem:k:cdhj Riem:j:eigk
-1762/1576575 Riem::abcd Riem::aefg Riem::bfhi Riem:k:cdhj Riem:k:eigj
7484731/75675600,-1273/3465 Riem::abcd Riem::aefg Riem::bhei R:i: Riem:h:cdfg
1787/50050 Riem::abcd Riem::aefg Riem::bhei Ric:d:ch Ric:g:fi
-8179/429975 Riem::abcd Riem::aefg Riem::bhei Ric:f:ch Ric:d:gi
-802523/9459450 Riem::abcd Riem::aefg Riem::bhei Ric:f:ch Ric:g:di
-9193/193050 Riem::abcd Riem::aefg Riem::bhei Ric:g:ij Riem:h:cdfj
-1232611/9459450 Riem::abcd Riem::aefg Riem::bhei Ric:h:cf Ric:g:di
18794/4729725 Riem::abcd Riem::aefg Riem::bhei Ric:h:cf Ric:i:dg
-53171/859950 Riem::abcd Riem::aefg Riem::bhei Ric:i:gj Riem:h:cdfj
151127/6306300 Riem::abcd Riem::aefg Riem::bhei Ric:i:gj Riem:j:cdfh
129097/3153150 Riem::abcd Riem::aefg Riem::bhei Ric:j:gi Riem:h:cdfj
-7531/859950 Riem::abcd Riem::aefg Riem::bhei Ric:j:gi Riem:j:cdfh
-3139/2702700 Riem::abcd Riem::aefg Riem::bhei Ric:j:hi Riem:j:cdfg
-362/85995 Riem::abcd Riem::aefg Riem::bhei Riem:h:cjfk Riem:i:djgk
12734/4729725 Riem::abcd Riem::aefg Riem::bhei Riem:k:cdhj Riem:j:fgik
-4211/9459450 Riem::abcd Riem::aefg Riem::bhei Riem:k:cdhj Riem:k:fgij
-1094/175175 Riem::abcd Riem::aefg Riem::bhei Riem:k:cfhj Riem:j:dgik
69653/4729725 Riem::abcd Riem::aefg Riem::bhei Riem:k:cfhj Riem:k:dgij
15982/1576575 Riem::abcd Riem::aefg Riem::bhei Riem:k:chfj Riem:i:djgk
-16867/4729725 Riem::abcd Riem::aefg Riem::bhei Riem:k:chfj Riem:j:digk
-847381/18918900,8/45 Riem::abcd Riem::aefg Riem::bhfi R:i: Riem:g:cdeh
677/450450 Riem::abcd Riem::aefg Riem::bhfi Ric:d:ch Ric:g:ei
3182/525525 Riem::abcd Riem::aefg Riem::bhfi Ric:d:ch Ric:i:eg
-6893/126126 Riem::abcd Riem::aefg Riem::bhfi Ric:h:ce Ric:d:gi
3932/225225 Riem::abcd Riem::aefg Riem::bhfi Ric:h:ce Ric:g:di
-49232/4729725 Riem::abcd Riem::aefg Riem::bhfi Ric:i:hj Riem:g:cdej
191/61425 Riem::abcd Riem::aefg Riem::bhfi Riem:k:cdhj Riem:i:ejgk
3911/3153150 Riem::abcd Riem::aefg Riem::bhfi Riem:k:cdhj Riem:j:eigk
-7141/1891890 Riem::abcd Riem::aefg Riem::bhfi Riem:k:cdhj Riem:k:eigj
19016/4729725 Riem::abcd Riem::aefg Riem::bhfi Riem:k:cehj Riem:i:djgk
29956/4729725 Riem::abcd Riem::aefg Riem::bhfi Riem:k:cehj Riem:j:digk
1503/350350 Riem::abcd Riem::aefg Riem::bhij Ric:g:hj Riem:f:cdei
409/145530 Riem::abcd Riem::aefg Riem::bhij Ric:g:hj Riem:i:cdef
-7067/4729725 Riem::abcd Riem::aefg Riem::bhij Ric:j:gh Riem:f:cdei
-68342/4729725 Riem::abcd Riem::aefg Riem::bhij Ric:j:gh Riem:i:cdef
-42709/2102100 Riem::abcd Riem::aefg Riem::bhij Ric:j:gi Riem:f:cdeh
-47227/1891890 Riem::abcd Riem::aefg Riem::bhij Ric:j:gi Riem:h:cdef
3581/9459450 Riem::abcd Riem::aefg Riem::bhij Riem:i:efhk Riem:j:cdgk
-40279/9459450 Riem::abcd Riem::aefg Riem::bhij Riem:i:efhk Riem:k:cdgj
-1009/945945 Riem::abcd Riem::aefg Riem::bhij Riem:i:ehfk Riem:j:cdgk
8999/1576575 Riem::abcd Riem::aefg Riem::cehi Ric:j:gi Riem:j:bfdh
-339356/4729725 Riem::abcd Riem::aefg Riem::chei Ric:i:gj Riem:h:bfdj
576/35035,-848/10395 Riem::abcd Riem::aefg Riem::chfi R:i: Riem:h:bedg
-10048/315315 Riem::abcd Riem::aefg Riem::chfi Ric:h:bd Ric:g:ei
232/15015 Riem::abcd Riem::aefg Riem::chfi Ric:h:bd Ric:i:eg
4304/315315 Riem::abcd Riem::aefg Riem::chfi Ric:h:be Ric:g:di
64/19305 Riem::abcd Riem::aefg Riem::chfi Ric:h:be Ric:i:dg
1024/189189 Riem::abcd Riem::aefg Riem::chfi Ric:i:gj Riem:h:bedj
-128/189189 Riem::abcd Riem::aefg Riem::chfi Riem:h:bjdk Riem:i:ejgk
-16964/4729725 Riem::abcd Riem::aefg Riem::chij Ric:g:hj Riem:i:bedf
-27088/525525 Riem::abcd Riem::aefg Riem::chij Ric:j:gi Riem:h:bedf
-595409/1146600,1616/693 Riem::abcd Riem::aefg Riem::efhi R:i: Riem:g:bcdh
24358/429975,-16/315 Riem::abcd Riem::aefg Riem::efhi R:i: Riem:h:bcdg
-343814/4729725 Riem::abcd Riem::aefg Riem::efhi Ric:g:ij Riem:h:bcdj
-738931/9459450 Riem::abcd Riem::aefg Riem::efhi Ric:i:gj Riem:h:bcdj
-17951/1351350 Riem::abcd Riem::aefg Riem::efhi Ric:i:gj Riem:j:bcdh
1597/58212 Riem::abcd Riem::aefg Riem::efhi Ric:j:gi Riem:h:bcdj
-10267/135135,820/2079 Riem::abcd Riem::aefg Riem::ehfi R:i: Riem:g:bcdh
10459/300300,-416/2079 Riem::abcd Riem::aefg Riem::ehfi R:i: Riem:h:bcdg
-4967/945945 Riem::abcd Riem::aefg Riem::ehfi Ric:g:ij Riem:h:bcdj
27763/4729725 Riem::abcd Riem::aefg Riem::ehfi Ric:i:gj Riem:h:bcdj
13163/9459450 Riem::abcd Riem::aefg Riem::ehfi Ric:i:gj Riem:j:bcdh
29632/4729725 Riem::abcd Riem::aefg Riem::ehfi Ric:j:gi Riem:h:bcdj
-5653/9459450 Riem::abcd Riem::aefg Riem::ehfi Ric:j:gi Riem:j:bcdh
4538/525525 Riem::abcd Riem::aefg Riem::ehij Ric:g:fj Riem:h:bcdi
-315148/4729725 Riem::abcd Riem::aefg Riem::ehij Ric:g:fj Riem:i:bcdh
-26108/675675 Riem::abcd Riem::aefg Riem::fhij Ric:g:ej Riem:h:bcdi
433/6435 Riem::abcd Riem::aefg Riem::fhij Ric:g:ej Riem:i:bcdh
8464/675675 Riem::abcd Riem::aefg Riem::fhij Ric:j:eg Riem:h:bcdi
-992/63063 Riem::abcd Riem::aefg Riem::fhij Riem:h:bcdk Riem:j:eigk
4127/1576575 Riem::abcd Riem::aefg Riem::fhij Riem:i:bcdk Riem:k:ehgj
-32/1287 Riem::abcd Riem::aefg Riem::hijk Riem:i:bcdh Riem:k:efgj
-43697/12612600 Riem::abcd Riem::efgh Riem::abei Ric:h:fg Ric:d:ci
20624/945945 Riem::abcd Riem::efgh Riem::aeci Ric:h:fg Ric:i:bd
-10963/945945 Riem::abcd Riem::efgh Riem::aeij Ric:h:dj Riem:g:bfci
8719/3153150 Riem::abcd Riem::efgh Riem::aeij Ric:h:dj Riem:i:bfcg
26986/4729725 Riem::abcd Riem::efgh Riem::aeij Ric:h:fg Riem:j:bcdi
-87848/4729725 Riem::abcd Riem::efgh Riem::aeij Ric:h:gj Riem:f:bcdi
293543/9459450 Riem::abcd Riem::efgh Riem::aeij Ric:h:gj Riem:i:bcdf
24191/630630 Riem::abcd Riem::efgh Riem::aeij Ric:j:dh Riem:g:bfci
58/13475 Riem::abcd Riem::efgh Riem::aeij Riem:i:bgck Riem:h:djfk
-16924/4729725 Riem::abcd Riem::efgh Riem::aeij Riem:k:bfci Riem:j:dghk
-1658/945945 Riem::abcd Riem::efgh Riem::aeij Riem:k:bgci Riem:h:djfk
-8224/4729725 Riem::abcd Riem::efgh Riem::aeij Riem:k:bgci Riem:j:dfhk
13441/4729725 Riem::abcd Riem::efgh Riem::aeij Riem:k:bgci Riem:k:dfhj
80/27027 Riem::abcd Riem::efgh Riem::aicj Ric:j:fh Riem:i:bedg
3788/945945 Riem::abcd Riem::efgh Riem::aiej Ric:h:dj Riem:g:bfci
986/429975 Riem::abcd Riem::efgh Riem::aiej Ric:h:dj Riem:i:bfcg
-449539/4729725 Riem::abcd Riem::efgh Riem::aiej Ric:h:fg Riem:j:bcdi
14767/675675 Riem::abcd Riem::efgh Riem::aiej Ric:h:gj Riem:f:bcdi
357457/4729725 Riem::abcd Riem::efgh Riem::aiej Ric:j:dh Riem:g:bcfi
5611/363825 Riem::abcd Riem::efgh Riem::aiej Ric:j:dh Riem:i:bcfg
-33793/3153150 Riem::abcd Riem::efgh Riem::aiej Ric:j:dh Riem:i:bfcg
659/35035 Riem::abcd Riem::efgh Riem::aiej Ric:j:fh Riem:i:bcdg
256/945945 Riem::abcd Riem::efgh Riem::aiej Riem:g:bick Riem:h:djfk
3572/945945 Riem::abcd Riem::efgh Riem::aiej Riem:k:bgci Riem:h:djfk
-379/429975 Riem::abcd Riem::efgh Riem::aiej Riem:k:bgci Riem:k:dfhj
128/9009 Riem::abcd Riem::efgh Riem::aijk Riem:j:efgi Riem:h:bcdk
-13361/12612600 Riem::abcd Riem::efgh Riem::efij Ric:h:gj Riem:i:abcd
16/2079 Riem::abcd Riem::efgh Riem::eigj Ric:h:dj Riem:i:abcf
-108593/3783780 Riem::abcd Riem::efgh Riem::eigj Ric:h:fj Riem:i:abcd
-256/27027 Riem::abcd Riem::efgh Riem::eigj Ric:j:dh Riem:i:abcf
112513/3783780 Riem::abcd Riem::efgh Riem::eigj Ric:j:fh Riem:i:abcd
-8/9009 Riem::abcd Riem::efgh Riem::eigj Riem:i:abfk Riem:j:cdhk
1/46656,-1/1296,5/432,-5/54,5/12,-1,1 R:: R:: R:: R:: R:: R::
-1/7776,1/324,-1/36,1/9,-1/6 R:: R:: R:: R:: Ric::ab Ric::ab
1/7776,-1/324,1/36,-1/9,1/6 R:: R:: R:: R:: Riem::abcd Riem::abcd
231887/102162060,-113/6237,31/945,-4/189 R:: R:: R:: Ric::ab Ric::ac Ric::bc
-83969/34054020,5/231,-17/315,4/63 R:: R:: R:: Ric::ab Ric::cd Riem::acbd
79/34020,-38/945,73/315,-4/9 R:: R:: R:: Ric::ab Riem::cdea Riem::cdeb
-187/204120,89/5670,-169/1890,32/189 R:: R:: R:: Riem::abcd Riem::abef Riem::cdef
-247/51030,34/405,-458/945,176/189 R:: R:: R:: Riem::abcd Riem::aecf Riem::bedf
1/6480,-1/540,1/180 R:: R:: Ric::ab Ric::ab Ric::cd Ric::cd
-1/3240,1/270,-1/90 R:: R:: Ric::ab Ric::ab Riem::cdef Riem::cdef
93979/11351340,-146/2079,41/315 R:: R:: Ric::ab Ric::ac Ric::bd Ric::cd
1/567,-4/189,4/63 R:: R:: Ric::ab Ric::cb Riem::defa Riem::defc
-40483/2837835,1174/10395,-8/45 R:: R:: Ric::ab Ric::cd Ric::ed Riem::acbe
16738/2837835,-433/10395,2/45 R:: R:: Ric::ab Ric::cd Riem::eafb Riem::ecfd
-46489/5675670,719/10395,-8/63 R:: R:: Ric::ab Ric::cd Riem::eafc Riem::ebfd
9917/945945,-67/693,22/105 R:: R:: Ric::ab Ric::cd Riem::efac Riem::efbd
1/1134,-2/189,2/63 R:: R:: Ric::ab Riem::cdef Riem::cdeg Riem::fagb
-13/5670,26/945,-26/315 R:: R:: Ric::ab Riem::cdef Riem::cdga Riem::efgb
-34/2835,136/945,-136/315 R:: R:: Ric::ab Riem::cdef Riem::cgea Riem::dgfb
1/6480,-1/540,1/180 R:: R:: Riem::abcd Riem::abcd Riem::efgh Riem::efgh
1/2835,-4/945,4/315 R:: R:: Riem::abcd Riem::abce Riem::dfgh Riem::efgh
1/11340,-1/945,1/315 R:: R:: Riem::abcd Riem::abef Riem::cdgh Riem::efgh
1/1890,-2/315,2/105 R:: R:: Riem::abcd Riem::abef Riem::cegh Riem::dfgh
-1/945,4/315,-4/105 R:: R:: Riem::abcd Riem::abef Riem::cgeh Riem::dgfh
1/2835,-4/945,4/315 R:: R:: Riem::abcd Riem::aecf Riem::bgdh Riem::egfh
-1/2835,4/945,-4/315 R:: R:: Riem::abcd Riem::aecf Riem::bgeh Riem::dgfh
8783893/340540200,-2983/62370 R:: Ric::ab Ric::ab Ric::cd Ric::ce Ric::de
-43/24948,43/4158 R:: Ric::ab Ric::ab Ric::cd Riem::efgc Riem::efgd
85/149688,-85/24948 R:: Ric::ab Ric::ab Riem::cdef Riem::cdgh Riem::efgh
689/187110,-689/31185 R:: Ric::ab Ric::ab Riem::cdef Riem::cgeh Riem::dgfh
7556579/340540200,-6059/62370 R:: Ric::ab Ric::ac Ric::bc Riem::defg Riem::defg
246679/1051050,-7562/10395 R:: Ric::ab Ric::ac Ric::bd Ric::ce Ric::de
-6288817/28378350,4324/3465 R:: Ric::ab Ric::cb Ric::de Ric::fe Riem::adcf
-1947683/113513400,232/3465 R:: Ric::ab Ric::cb Riem::defg Riem::defh Riem::gahc
16249/232848,-2852/10395 R:: Ric::ab Ric::cb Riem::defg Riem::deha Riem::fghc
-2570123/28378350,1384/3465 R:: Ric::ab Ric::cb Riem::defg Riem::dhfa Riem::ehgc
-3645857/12612600,883/945 R:: Ric::ab Ric::cd Ric::bd Riem::efga Riem::efgc
113042/2027025,-646/1155 R:: Ric::ab Ric::cd Ric::ed Riem::fagb Riem::fcge
838951/9459450,-6638/10395 R:: Ric::ab Ric::cd Ric::ed Riem::fagc Riem::fbge
-1039301/113513400,334/10395 R:: Ric::ab Ric::cd Ric::ed Riem::fgac Riem::fgbe
-995252/14189175,44/945 R:: Ric::ab Ric::cd Ric::ef Ric::df Riem::acbe
-2901271/113513400,193/4158 R:: Ric::ab Ric::cd Ric::ef Ric::ef Riem::acbd
51397/2837835,-1094/10395 R:: Ric::ab Ric::cd Ric::ef Riem::gabe Riem::gcdf
-11130407/56756700,9769/10395 R:: Ric::ab Ric::cd Ric::ef Riem::gace Riem::gbdf
45232309/113513400,-970/693 R:: Ric::ab Ric::cd Riem::efga Riem::efhc Riem::gbhd
-5057483/10319400,17119/10395 R:: Ric::ab Ric::cd Riem::efga Riem::efhc Riem::ghbd
-6820067/28378350,2756/3465 R:: Ric::ab Ric::cd Riem::efga Riem::ehgc Riem::fbhd
3526139/56756700,-12142/10395 R:: Ric::ab Ric::cd Riem::efga Riem::ehgc Riem::fhbd
-296831/2910600,451/945 R:: Ric::ab Ric::cd Riem::efgc Riem::efhd Riem::gahb
59854/2837835,-1268/10395 R:: Ric::ab Ric::cd Riem::efgc Riem::ehgd Riem::fahb
-47029/2837835,998/10395 R:: Ric::ab Ric::cd Riem::efgh Riem::eagb Riem::fchd
3753931/14189175,-3064/3465 R:: Ric::ab Ric::cd Riem::efgh Riem::eagc Riem::fbhd
-343289/9459450,4/35 R:: Ric::ab Ric::cd Riem::efgh Riem::efac Riem::ghbd
-22219181/56756700,10778/10395 R:: Ric::ab Ric::cd Riem::efgh Riem::efgc Riem::habd
-2545553/113513400,683/6930 R:: Ric::ab Ric::cd Riem::efgh Riem::efgh Riem::acbd
51323/675675,-1016/10395 R:: Ric::ab Riem::cdef Riem::cdea Riem::fghi Riem::ghib
-108989/32432400,-23/10395 R:: Ric::ab Riem::cdef Riem::cdef Riem::ghia Riem::ghib
-76210007/227026800,15616/10395 R:: Ric::ab Riem::cdef Riem::cdeg Riem::fhia Riem::ghib
2617379/9081072,-4468/3465 R:: Ric::ab Riem::cdef Riem::cdeg Riem::fhia Riem::gihb
-8252729/113513400,3412/10395 R:: Ric::ab Riem::cdef Riem::cdeg Riem::haib Riem::fhgi
-11111099/113513400,827/2079 R:: Ric::ab Riem::cdef Riem::cdga Riem::eghi Riem::fhib
-3872131/28378350,2404/3465 R:: Ric::ab Riem::cdef Riem::cdga Riem::ehgi Riem::fhib
4645409/227026800,-256/2079 R:: Ric::ab Riem::cdef Riem::cdgh Riem::efgi Riem::haib
12147209/227026800,-173/630 R:: Ric::ab Riem::cdef Riem::cdgh Riem::efia Riem::ghib
-2582497/56756700,2269/20790 R:: Ric::ab Riem::cdef Riem::cdgh Riem::egia Riem::fhib
73081/1351350,74/945 R:: Ric::ab Riem::cdef Riem::cdgh Riem::eiga Riem::fihb
868841/9459450,-4232/10395 R:: Ric::ab Riem::cdef Riem::cgea Riem::dhgi Riem::fhib
-2659303/28378350,4348/10395 R:: Ric::ab Riem::cdef Riem::cgeh Riem::dgfi Riem::haib
2648383/28378350,-4324/10395 R:: Ric::ab Riem::cdef Riem::cgeh Riem::dgia Riem::fhib
15454987/56756700,-1924/2079 R:: Ric::ab Riem::cdef Riem::cgeh Riem::difa Riem::gihb
-293086/1289925,7556/10395 R:: Ric::ab Riem::cdef Riem::cgeh Riem::diga Riem::fihb
54881/27799200,-41/62370 R:: Riem::abcd Riem::abcd Riem::efgh Riem::efij Riem::ghij
315527/48648600,26/4455 R:: Riem::abcd Riem::abcd Riem::efgh Riem::eigj Riem::fihj
742439/1401400,-3316/1155 R:: Riem::abcd Riem::abce Riem::fghi Riem::dfgj Riem::ehij
71785079/227026800,-2054/1155 R:: Riem::abcd Riem::abce Riem::fghi Riem::dfhj Riem::egij
149029/8108100,-8/385 R:: Riem::abcd Riem::abce Riem::fghi Riem::fghj Riem::diej
-2627843/64864800,208/1155 R:: Riem::abcd Riem::abef Riem::cdgh Riem::efij Riem::ghij
-3603077/454053600,151/2310 R:: Riem::abcd Riem::abef Riem::cdgh Riem::egij Riem::fhij
-744013/2102100,1891/1155 R:: Riem::abcd Riem::abef Riem::cdgh Riem::eigj Riem::fihj
-8037709/8731800,42464/10395 R:: Riem::abcd Riem::abef Riem::cghi Riem::eghj Riem::dfij
57139/115830,-2014/945 R:: Riem::abcd Riem::abef Riem::cghi Riem::eghj Riem::difj
88208173/227026800,-17408/10395 R:: Riem::abcd Riem::abef Riem::cghi Riem::ehgj Riem::dfij
-3987377/12612600,1906/1485 R:: Riem::abcd Riem::abef Riem::cghi Riem::ehgj Riem::difj
-185113/1719900,622/1155 R:: Riem::abcd Riem::aecf Riem::bgdh Riem::egij Riem::fhij
-2679323/56756700,244/1155 R:: Riem::abcd Riem::aecf Riem::bgdh Riem::eifj Riem::gihj
2654753/14189175,-964/1155 R:: Riem::abcd Riem::aecf Riem::bgdh Riem::eigj Riem::fihj
-2608343/28378350,1412/3465 R:: Riem::abcd Riem::aecf Riem::bghi Riem::eghj Riem::dfij
8033/257985,-116/1485 R:: Riem::abcd Riem::aecf Riem::bghi Riem::eghj Riem::difj
-997093/3783780,1652/1485 R:: Riem::abcd Riem::aefg Riem::behi Riem::cfhj Riem::digj
-85633/2837835,752/10395 R:: Riem::abcd Riem::aefg Riem::bhei Riem::cfhj Riem::dgij
-1/48600 Ric::ab Ric::ab Ric::cd Ric::cd Ric::ef Ric::ef
1/16200 Ric::ab Ric::ab Ric::cd Ric::cd Riem::efgh Riem::efgh
60041/4054050 Ric::ab Ric::ab Ric::cd Ric::ce Ric::df Ric::ef
-2/2835 Ric::ab Ric::ab Ric::cd Ric::ed Riem::fghc Riem::fghe
-198269/14189175 Ric::ab Ric::ab Ric::cd Ric::ef Riem::gche Riem::gdhf
20584/1576575 Ric::ab Ric::ab Ric::cd Ric::ef Riem::ghce Riem::ghdf
13/14175 Ric::ab Ric::ab Ric::cd Riem::efgh Riem::efic Riem::ghid
68/14175 Ric::ab Ric::ab Ric::cd Riem::efgh Riem::eigc Riem::fihd
-1/16200 Ric::ab Ric::ab Riem::cdef Riem::cdef Riem::ghij Riem::ghij
-2/14175 Ric::ab Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::ghij
-1/28350 Ric::ab Ric::ab Riem::cdef Riem::cdgh Riem::efij Riem::ghij
-1/4725 Ric::ab Ric::ab Riem::cdef Riem::cdgh Riem::egij Riem::fhij
2/4725 Ric::ab Ric::ab Riem::cdef Riem::cdgh Riem::eigj Riem::fihj
-2/14175 Ric::ab Ric::ab Riem::cdef Riem::cgeh Riem::difj Riem::gihj
2/14175 Ric::ab Ric::ab Riem::cdef Riem::cgeh Riem::digj Riem::fihj
-13340497/510810300 Ric::ab Ric::ac Ric::bc Ric::de Ric::df Ric::ef
-2917259/510810300 Ric::ab Ric::ac Ric::bc Riem::defg Riem::dehi Riem::fghi
-359444/127702575 Ric::ab Ric::ac Ric::bc Riem::defg Riem::dhfi Riem::ehgi
-2921/4989600 Ric::ab Ric::ac Ric::bd Ric::cd Riem::efgh Riem::efgh
1203077/6548850 Ric::ab Ric::ac Ric::bd Ric::ce Ric::df Ric::ef
4374907/56756700 Ric::ab Ric::cb Ric::de Ric::fe Riem::gahc Riem::gdhf
-6635507/56756700 Ric::ab Ric::cb Ric::de Ric::fg Ric::eg Riem::adcf
-339608/14189175 Ric::ab Ric::cb Riem::defg Riem::defa Riem::ghij Riem::hijc
1291943/227026800 Ric::ab Ric::cb Riem::defg Riem::defg Riem::hija Riem::hijc
-380761/56756700 Ric::ab Ric::cb Riem::defg Riem::defh Riem::gihj Riem::iajc
113111/5405400 Ric::ab Ric::cb Riem::defg Riem::defh Riem::gija Riem::hijc
-1757059/113513400 Ric::ab Ric::cb Riem::defg Riem::defh Riem::gija Riem::hjic
-301577/56756700 Ric::ab Ric::cb Riem::defg Riem::deha Riem::fhij Riem::gijc
-1053109/56756700 Ric::ab Ric::cb Riem::defg Riem::deha Riem::fihj Riem::gijc
108457/11351340 Ric::ab Ric::cb Riem::defg Riem::dehi Riem::fghj Riem::iajc
-610559/90810720 Ric::ab Ric::cb Riem::defg Riem::dehi Riem::fgja Riem::hijc
-13919/623700 Ric::ab Ric::cb Riem::defg Riem::dehi Riem::fhja Riem::gijc
108068/1289925 Ric::ab Ric::cb Riem::defg Riem::dehi Riem::fjha Riem::gjic
-433892/14189175 Ric::ab Ric::cb Riem::defg Riem::dhfa Riem::eihj Riem::gijc
-315041/14189175 Ric::ab Ric::cb Riem::defg Riem::dhfi Riem::ehgj Riem::iajc
-4867/9459450 Ric::ab Ric::cb Riem::defg Riem::dhfi Riem::ehja Riem::gijc
731/810810 Ric::ab Ric::cb Riem::defg Riem::dhfi Riem::ejga Riem::hjic
38293/4729725 Ric::ab Ric::cb Riem::defg Riem::dhfi Riem::ejha Riem::gjic
-1608317/22702680 Ric::ab Ric::cd Ric::bd Riem::efgh Riem::efgi Riem::haic
-1027549/16216200 Ric::ab Ric::cd Ric::bd Riem::efgh Riem::efia Riem::ghic
-1262453/3783780 Ric::ab Ric::cd Ric::bd Riem::efgh Riem::eiga Riem::fihc
-8652403/56756700 Ric::ab Ric::cd Ric::be Ric::de Riem::fgha Riem::fghc
-16837/567567 Ric::ab Ric::cd Ric::cd Ric::ef Ric::gf Riem::aebg
-1/2835 Ric::ab Ric::cd Ric::cd Riem::efgh Riem::efgi Riem::haib
11610509/340540200 Ric::ab Ric::cd Ric::ce Ric::de Riem::fgha Riem::fghb
1693061/56756700 Ric::ab Ric::cd Ric::eb Ric::fd Riem::gahc Riem::gehf
-2628323/113513400 Ric::ab Ric::cd Ric::eb Ric::fd Riem::ghac Riem::ghef
-92381/4729725 Ric::ab Ric::cd Ric::ed Riem::fgha Riem::fgib Riem::hcie
-1193527/9459450 Ric::ab Ric::cd Ric::ed Riem::fgha Riem::fgic Riem::hbie
5734769/16216200 Ric::ab Ric::cd Ric::ed Riem::fgha Riem::fgic Riem::hibe
-4244111/28378350 Ric::ab Ric::cd Ric::ed Riem::fgha Riem::fihb Riem::gcie
-3154576/14189175 Ric::ab Ric::cd Ric::ed Riem::fgha Riem::fihc Riem::gbie
3153361/5159700 Ric::ab Ric::cd Ric::ed Riem::fgha Riem::fihc Riem::gibe
-130903/8108100 Ric::ab Ric::cd Ric::ed Riem::fghc Riem::fgie Riem::haib
-159872/4729725 Ric::ab Ric::cd Ric::ed Riem::fghc Riem::fihe Riem::gaib
29396/567567 Ric::ab Ric::cd Ric::ed Riem::fghi Riem::fahb Riem::gcie
786293/3153150 Ric::ab Ric::cd Ric::ed Riem::fghi Riem::fahc Riem::gbie
28180303/227026800 Ric::ab Ric::cd Ric::ed Riem::fghi Riem::fgac Riem::hibe
-1717847/16216200 Ric::ab Ric::cd Ric::ed Riem::fghi Riem::fgha Riem::icbe
59483/2910600 Ric::ab Ric::cd Ric::ed Riem::fghi Riem::fghc Riem::iabe
-168397/34927200 Ric::ab Ric::cd Ric::ed Riem::fghi Riem::fghi Riem::acbe
-126314/14189175 Ric::ab Ric::cd Ric::ef Ric::df Riem::gahb Riem::gche
131909/1621620 Ric::ab Ric::cd Ric::ef Ric::df Riem::gahc Riem::gbhe
73127/4054050 Ric::ab Ric::cd Ric::ef Ric::df Riem::ghac Riem::ghbe
-53309/859950 Ric::ab Ric::cd Ric::ef Ric::dg Ric::fg Riem::acbe
211282/14189175 Ric::ab Ric::cd Ric::ef Ric::ef Riem::gahb Riem::gchd
710887/34054020 Ric::ab Ric::cd Ric::ef Ric::eg Ric::fg Riem::acbd
2090861/14189175 Ric::ab Ric::cd Ric::ef Ric::gf Riem::habc Riem::hedg
83173/567567 Ric::ab Ric::cd Ric::ef Ric::gf Riem::habe Riem::hcdg
-144931/630630 Ric::ab Ric::cd Ric::ef Ric::gf Riem::hace Riem::hbdg
-2500831/4729725 Ric::ab Ric::cd Ric::ef Ric::gf Riem::hace Riem::hdbg
75002/14189175 Ric::ab Ric::cd Ric::ef Ric::gh Riem::acbd Riem::egfh
-829819/9459450 Ric::ab Ric::cd Ric::ef Ric::gh Riem::aceg Riem::bdfh
-972256/14189175 Ric::ab Ric::cd Ric::ef Ric::gh Riem::aebg Riem::cfdh
-18454/42567525 Ric::ab Ric::cd Ric::ef Riem::gahb Riem::gcid Riem::heif
78794/14189175 Ric::ab Ric::cd Ric::ef Riem::gahb Riem::gcie Riem::hdif
3056/405405 Ric::ab Ric::cd Ric::ef Riem::gahb Riem::gice Riem::hidf
317897/14189175 Ric::ab Ric::cd Ric::ef Riem::gahb Riem::gihe Riem::icdf
-184868/42567525 Ric::ab Ric::cd Ric::ef Riem::gahc Riem::gbie Riem::hdif
3865/14742 Ric::ab Ric::cd Ric::ef Riem::ghac Riem::gbie Riem::hdif
-154211/2027025 Ric::ab Ric::cd Ric::ef Riem::ghac Riem::gibe Riem::hdif
-74476/8513505 Ric::ab Ric::cd Ric::ef Riem::ghac Riem::gibe Riem::hidf
-209747/5675670 Ric::ab Ric::cd Ric::ef Riem::ghia Riem::gcie Riem::hdbf
19509037/113513400 Ric::ab Ric::cd Ric::ef Riem::ghia Riem::ghce Riem::ibdf
925/378378 Ric::ab Ric::cd Ric::ef Riem::ghic Riem::gdie Riem::habf
3181369/14189175 Ric::ab Ric::cd Ric::ef Riem::ghic Riem::ghde Riem::iabf
1210687/6306300 Ric::ab Ric::cd Ric::ef Riem::ghic Riem::ghie Riem::adbf
-3531611/113513400 Ric::ab Ric::cd Ric::ef Riem::ghie Riem::ghif Riem::acbd
1489937/14189175 Ric::ab Ric::cd Riem::eafb Riem::egfh Riem::gijc Riem::hijd
187597/3153150 Ric::ab Ric::cd Riem::eafb Riem::egfh Riem::gijc Riem::hjid
35351/56756700 Ric::ab Ric::cd Riem::efga Riem::efgb Riem::hijc Riem::hijd
-1645993/28378350 Ric::ab Ric::cd Riem::efga Riem::efgc Riem::hijb Riem::hijd
200734/1289925 Ric::ab Ric::cd Riem::efga Riem::efhb Riem::gijc Riem::hijd
23449/1719900 Ric::ab Ric::cd Riem::efga Riem::efhb Riem::gijc Riem::hjid
5894657/56756700 Ric::ab Ric::cd Riem::efga Riem::efhc Riem::gijb Riem::hijd
9018701/56756700 Ric::ab Ric::cd Riem::efga Riem::efhc Riem::gijb Riem::hjid
335243/14189175 Ric::ab Ric::cd Riem::efga Riem::efhc Riem::gijd Riem::hijb
11122417/56756700 Ric::ab Ric::cd Riem::efga Riem::efhc Riem::gijd Riem::hjib
-1304918/14189175 Ric::ab Ric::cd Riem::efga Riem::ehgb Riem::fijc Riem::hijd
8002/2027025 Ric::ab Ric::cd Riem::efga Riem::ehgc Riem::fijb Riem::hijd
-41059/405405 Ric::ab Ric::cd Riem::efga Riem::ehgc Riem::fijd Riem::hijb
-255461/3153150 Ric::ab Ric::cd Riem::efga Riem::ehib Riem::fhjc Riem::gijd
-645209/5675670 Ric::ab Ric::cd Riem::efga Riem::ehib Riem::fijc Riem::ghjd
67259/270270 Ric::ab Ric::cd Riem::efga Riem::ehib Riem::fijc Riem::gjhd
504682/14189175 Ric::ab Ric::cd Riem::efga Riem::ehib Riem::fjhc Riem::gjid
-1640839/9459450 Ric::ab Ric::cd Riem::efgh Riem::eagc Riem::fijb Riem::hijd
164783/1091475 Ric::ab Ric::cd Riem::efgh Riem::eagc Riem::fijb Riem::hjid
3136657/14189175 Ric::ab Ric::cd Riem::efgh Riem::efac Riem::gijb Riem::hijd
-2265842/14189175 Ric::ab Ric::cd Riem::efgh Riem::efac Riem::gijb Riem::hjid
-8448743/56756700 Ric::ab Ric::cd Riem::efgh Riem::efga Riem::hijc Riem::ibjd
14966737/113513400 Ric::ab Ric::cd Riem::efgh Riem::efga Riem::hijc Riem::ijbd
-43387/579150 Ric::ab Ric::cd Riem::efgh Riem::efgc Riem::iajb Riem::hijd
46903/8731800 Ric::ab Ric::cd Riem::efgh Riem::efgh Riem::iajb Riem::icjd
-538459/227026800 Ric::ab Ric::cd Riem::efgh Riem::efgh Riem::iajc Riem::ibjd
304609/75675600 Ric::ab Ric::cd Riem::efgh Riem::efgh Riem::ijac Riem::ijbd
-33251/5675670 Ric::ab Ric::cd Riem::efgh Riem::efgi Riem::hajb Riem::icjd
-506533/37837800 Ric::ab Ric::cd Riem::efgh Riem::efgi Riem::hajc Riem::ibjd
-6153883/75675600 Ric::ab Ric::cd Riem::efgh Riem::efgi Riem::hjac Riem::ijbd
-1337194/14189175 Ric::ab Ric::cd Riem::efgh Riem::efgi Riem::jabc Riem::hjid
-3098419/45405360 Ric::ab Ric::cd Riem::efgh Riem::efia Riem::ghjc Riem::ibjd
-1519667/20638800 Ric::ab Ric::cd Riem::efgh Riem::efia Riem::ghjc Riem::ijbd
2053/103950 Ric::ab Ric::cd Riem::efgh Riem::efia Riem::gijc Riem::hbjd
-1439093/8108100 Ric::ab Ric::cd Riem::efgh Riem::efia Riem::gijc Riem::hjbd
1944821/28378350 Ric::ab Ric::cd Riem::efgh Riem::efia Riem::gjic Riem::hbjd
153871/4365900 Ric::ab Ric::cd Riem::efgh Riem::efia Riem::gjic Riem::hjbd
186671/567567 Ric::ab Ric::cd Riem::efgh Riem::efic Riem::gajb Riem::hijd
-1146352/4729725 Ric::ab Ric::cd Riem::efgh Riem::efic Riem::gajb Riem::hjid
-156826/4729725 Ric::ab Ric::cd Riem::efgh Riem::efic Riem::ghjd Riem::iajb
-1262/363825 Ric::ab Ric::cd Riem::efgh Riem::efij Riem::gaib Riem::hcjd
-229057/56756700 Ric::ab Ric::cd Riem::efgh Riem::efij Riem::gaic Riem::hbjd
2675737/64864800 Ric::ab Ric::cd Riem::efgh Riem::efij Riem::ghac Riem::ijbd
440423/6306300 Ric::ab Ric::cd Riem::efgh Riem::efij Riem::ghic Riem::jabd
349717/85135050 Ric::ab Ric::cd Riem::efgh Riem::efij Riem::ghij Riem::acbd
-260947/10319400 Ric::ab Ric::cd Riem::efgh Riem::efij Riem::giac Riem::hjbd
248873/1351350 Ric::ab Ric::cd Riem::efgh Riem::eiga Riem::fijc Riem::hbjd
-4364387/9459450 Ric::ab Ric::cd Riem::efgh Riem::eiga Riem::fijc Riem::hjbd
1642/218295 Ric::ab Ric::cd Riem::efgh Riem::eiga Riem::fjhc Riem::ibjd
65411/14189175 Ric::ab Ric::cd Riem::efgh Riem::eiga Riem::fjhc Riem::ijbd
-1360096/4729725 Ric::ab Ric::cd Riem::efgh Riem::eiga Riem::fjic Riem::hbjd
3089/72765 Ric::ab Ric::cd Riem::efgh Riem::eiga Riem::fjic Riem::hjbd
-18089/257985 Ric::ab Ric::cd Riem::efgh Riem::eigc Riem::fajb Riem::hijd
606262/14189175 Ric::ab Ric::cd Riem::efgh Riem::eigc Riem::fajb Riem::hjid
394151/14189175 Ric::ab Ric::cd Riem::efgh Riem::eigc Riem::fjhd Riem::iajb
-458336/14189175 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::fahb Riem::icjd
487876/14189175 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::fahc Riem::ibjd
38816/1289925 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::faib Riem::hcjd
-16348/525525 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::faic Riem::hbjd
-3617/225225 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::fiac Riem::hjbd
-1622161/14189175 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::fihc Riem::jabd
-2659/868725 Ric::ab Ric::cd Riem::efgh Riem::eigj Riem::fihj Riem::acbd
530641/681080400 Ric::ab Riem::cdea Riem::cdeb Riem::fghi Riem::fgjk Riem::hijk
10129/3474900 Ric::ab Riem::cdea Riem::cdeb Riem::fghi Riem::fjhk Riem::gjik
27014/218295 Ric::ab Riem::cdef Riem::cdea Riem::ghij Riem::fghk Riem::ijkb
-22136/189189 Ric::ab Riem::cdef Riem::cdea Riem::ghij Riem::fgik Riem::hkjb
-4141/45405360 Ric::ab Riem::cdef Riem::cdef Riem::ghij Riem::ghik Riem::jakb
-95387/17463600 Ric::ab Riem::cdef Riem::cdef Riem::ghij Riem::ghka Riem::ijkb
-242503/8108100 Ric::ab Riem::cdef Riem::cdef Riem::ghij Riem::gkia Riem::hkjb
33997/2027025 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::ghik Riem::jakb
-387479/28378350 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::gihk Riem::jakb
-473527/9459450 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::hijk Riem::gakb
-66961/675675 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::hika Riem::gjkb
625007/5159700 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::hika Riem::gkjb
-1916141/56756700 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::hkia Riem::gjkb
21673/14189175 Ric::ab Riem::cdef Riem::cdeg Riem::fhij Riem::hkia Riem::gkjb
476197/37837800 Ric::ab Riem::cdef Riem::cdeg Riem::hija Riem::hikb Riem::fjgk
-202177/56756700 Ric::ab Riem::cdef Riem::cdeg Riem::hija Riem::hkjb Riem::figk
1087/46332 Ric::ab Riem::cdef Riem::cdeg Riem::hijk Riem::fhia Riem::gjkb
1801/343980 Ric::ab Riem::cdef Riem::cdeg Riem::hijk Riem::fhja Riem::gikb
-74911/56756700 Ric::ab Riem::cdef Riem::cdeg Riem::hijk Riem::hajb Riem::figk
-3089861/113513400 Ric::ab Riem::cdef Riem::cdeg Riem::hijk Riem::hija Riem::fkgb
50441/11351340 Ric::ab Riem::cdef Riem::cdga Riem::ehij Riem::fhik Riem::gjkb
2021/132300 Ric::ab Riem::cdef Riem::cdga Riem::ehij Riem::fihk Riem::gjkb
2934929/18918900 Ric::ab Riem::cdef Riem::cdga Riem::ehij Riem::hikb Riem::fgjk
3277/3153150 Ric::ab Riem::cdef Riem::cdga Riem::ehij Riem::hikb Riem::fjgk
-341501/8108100 Ric::ab Riem::cdef Riem::cdga Riem::ehij Riem::hkib Riem::fgjk
-664777/14189175 Ric::ab Riem::cdef Riem::cdga Riem::ehij Riem::hkib Riem::fjgk
-105362/4729725 Ric::ab Riem::cdef Riem::cdgh Riem::efgi Riem::hjka Riem::ijkb
460351/11351340 Ric::ab Riem::cdef Riem::cdgh Riem::efgi Riem::hjka Riem::ikjb
3172259/113513400 Ric::ab Riem::cdef Riem::cdgh Riem::efia Riem::gijk Riem::hjkb
2007197/56756700 Ric::ab Riem::cdef Riem::cdgh Riem::efia Riem::gjik Riem::hjkb
-880889/454053600 Ric::ab Riem::cdef Riem::cdgh Riem::efij Riem::ghik Riem::jakb
-6299/3880800 Ric::ab Riem::cdef Riem::cdgh Riem::efij Riem::ghka Riem::ijkb
-6779/368550 Ric::ab Riem::cdef Riem::cdgh Riem::efij Riem::gika Riem::hjkb
3023/180180 Ric::ab Riem::cdef Riem::cdgh Riem::efij Riem::gkia Riem::hkjb
1040411/56756700 Ric::ab Riem::cdef Riem::cdgh Riem::egij Riem::fijk Riem::hakb
12034549/113513400 Ric::ab Riem::cdef Riem::cdgh Riem::egij Riem::fika Riem::hjkb
-1704607/14189175 Ric::ab Riem::cdef Riem::cdgh Riem::egij Riem::fika Riem::hkjb
22235/648648 Ric::ab Riem::cdef Riem::cdgh Riem::egij Riem::fkia Riem::hkjb
266089/8108100 Ric::ab Riem::cdef Riem::cdgh Riem::eigj Riem::fijk Riem::hakb
-1358221/14189175 Ric::ab Riem::cdef Riem::cdgh Riem::eigj Riem::fika Riem::hjkb
282929/4054050 Ric::ab Riem::cdef Riem::cdgh Riem::eigj Riem::fika Riem::hkjb
-415997/28378350 Ric::ab Riem::cdef Riem::cdgh Riem::eigj Riem::fkia Riem::hkjb
415981/113513400 Ric::ab Riem::cdef Riem::cdgh Riem::eijk Riem::gija Riem::fhkb
823799/11351340 Ric::ab Riem::cdef Riem::cdgh Riem::eijk Riem::gija Riem::fkhb
-578551/7567560 Ric::ab Riem::cdef Riem::cdgh Riem::eijk Riem::gjia Riem::fhkb
141703/2182950 Ric::ab Riem::cdef Riem::cdgh Riem::eijk Riem::gjia Riem::fkhb
3977/368550 Ric::ab Riem::cdef Riem::cdgh Riem::iajb Riem::egik Riem::fhjk
-122929/9459450 Ric::ab Riem::cdef Riem::cdgh Riem::iajb Riem::eigk Riem::fjhk
213281/2837835 Ric::ab Riem::cdef Riem::cgea Riem::dhij Riem::fhik Riem::gjkb
-5851/75075 Ric::ab Riem::cdef Riem::cgea Riem::dhij Riem::fihk Riem::gjkb
21316/2027025 Ric::ab Riem::cdef Riem::cgea Riem::dhij Riem::hkib Riem::fgjk
-602372/14189175 Ric::ab Riem::cdef Riem::cgea Riem::dhij Riem::hkib Riem::fjgk
523177/11351340 Ric::ab Riem::cdef Riem::cgeh Riem::dgfi Riem::hjka Riem::ijkb
-2794109/56756700 Ric::ab Riem::cdef Riem::cgeh Riem::dgfi Riem::hjka Riem::ikjb
-162674/1289925 Ric::ab Riem::cdef Riem::cgeh Riem::dgij Riem::fika Riem::hjkb
1518271/14189175 Ric::ab Riem::cdef Riem::cgeh Riem::dgij Riem::fika Riem::hkjb
-130237/14189175 Ric::ab Riem::cdef Riem::cgeh Riem::dgij Riem::fkia Riem::hkjb
-16157/4054050 Ric::ab Riem::cdef Riem::cgeh Riem::difa Riem::gijk Riem::hjkb
32/15925 Ric::ab Riem::cdef Riem::cgeh Riem::difa Riem::gjik Riem::hjkb
-92041/28378350 Ric::ab Riem::cdef Riem::cgeh Riem::difj Riem::gihk Riem::jakb
-209113/8108100 Ric::ab Riem::cdef Riem::cgeh Riem::difj Riem::gika Riem::hjkb
-12911/14189175 Ric::ab Riem::cdef Riem::cgeh Riem::difj Riem::gkha Riem::ikjb
45541/14189175 Ric::ab Riem::cdef Riem::cgeh Riem::difj Riem::gkia Riem::hkjb
73/1351350 Ric::ab Riem::cdef Riem::cgeh Riem::digj Riem::fijk Riem::hakb
797564/14189175 Ric::ab Riem::cdef Riem::cgeh Riem::digj Riem::fika Riem::hjkb
-199483/2837835 Ric::ab Riem::cdef Riem::cgeh Riem::digj Riem::fika Riem::hkjb
9208/2837835 Ric::ab Riem::cdef Riem::cgeh Riem::digj Riem::fkia Riem::hkjb
-51341/1289925 Ric::ab Riem::cdef Riem::cgeh Riem::dijk Riem::gija Riem::fhkb
-403267/4054050 Ric::ab Riem::cdef Riem::cgeh Riem::dijk Riem::gija Riem::fkhb
128396/2027025 Ric::ab Riem::cdef Riem::cgeh Riem::dijk Riem::gjia Riem::fhkb
4892/225225 Ric::ab Riem::cdef Riem::cgeh Riem::dijk Riem::gjia Riem::fkhb
156823/28378350 Ric::ab Riem::cdef Riem::cgeh Riem::iajb Riem::dgik Riem::fhjk
-83219/14189175 Ric::ab Riem::cdef Riem::cgeh Riem::iajb Riem::digk Riem::fjhk
1094152/14189175 Ric::ab Riem::cdef Riem::cghi Riem::dgjk Riem::ehja Riem::fkib
59797/4729725 Ric::ab Riem::cdef Riem::cghi Riem::djgk Riem::ehja Riem::fikb
2941/72765 Ric::ab Riem::cdef Riem::cghi Riem::djgk Riem::ejha Riem::fkib
2867/61425 Ric::ab Riem::cdef Riem::cghi Riem::djhk Riem::egja Riem::fkib
-6443/103950 Ric::ab Riem::cdef Riem::cghi Riem::ejhk Riem::dgja Riem::fikb
-15167/4054050 Ric::ab Riem::cdef Riem::gahb Riem::cdij Riem::efik Riem::gjhk
412414/14189175 Ric::ab Riem::cdef Riem::gahb Riem::ciej Riem::difk Riem::gjhk
1/48600 Riem::abcd Riem::abcd Riem::efgh Riem::efgh Riem::ijkl Riem::ijkl
-105653/227026800 Riem::abcd Riem::abcd Riem::efgh Riem::efgi Riem::hjkl Riem::ijkl
863/873180 Riem::abcd Riem::abcd Riem::efgh Riem::efij Riem::ghkl Riem::ijkl
-30497/10810800 Riem::abcd Riem::abcd Riem::efgh Riem::efij Riem::gikl Riem::hjkl
1000297/37837800 Riem::abcd Riem::abcd Riem::efgh Riem::efij Riem::gkil Riem::hkjl
417089/28378350 Riem::abcd Riem::abcd Riem::efgh Riem::eigj Riem::fkhl Riem::ikjl
-417089/28378350 Riem::abcd Riem::abcd Riem::efgh Riem::eigj Riem::fkil Riem::hkjl
17789/42567525 Riem::abcd Riem::abce Riem::dfgh Riem::eijk Riem::fghl Riem::ijkl
-31477/2182950 Riem::abcd Riem::abce Riem::dfgh Riem::eijk Riem::fgil Riem::hjkl
924667/28378350 Riem::abcd Riem::abce Riem::dfgh Riem::eijk Riem::figl Riem::hjkl
-384701/28378350 Riem::abcd Riem::abce Riem::dfgh Riem::eijk Riem::fjgl Riem::hikl
62/567567 Riem::abcd Riem::abce Riem::fghi Riem::fghj Riem::dikl Riem::ejkl
132817/56756700 Riem::abcd Riem::abce Riem::fghi Riem::fghj Riem::dkel Riem::ikjl
268721/56756700 Riem::abcd Riem::abce Riem::fghi Riem::fghj Riem::dkil Riem::ekjl
-369521/56756700 Riem::abcd Riem::abce Riem::fghi Riem::fgjk Riem::dhil Riem::ejkl
-6239/859950 Riem::abcd Riem::abce Riem::fghi Riem::fgjk Riem::dhjl Riem::eikl
70201/14189175 Riem::abcd Riem::abce Riem::fghi Riem::fgjk Riem::dhjl Riem::ekil
-22073/11351340 Riem::abcd Riem::abce Riem::fghi Riem::fgjk Riem::hijl Riem::dkel
472201/28378350 Riem::abcd Riem::abce Riem::fghi Riem::fjhk Riem::dgil Riem::ejkl
-16766/945945 Riem::abcd Riem::abce Riem::fghi Riem::fjhk Riem::dgjl Riem::eikl
1466/96525 Riem::abcd Riem::abce Riem::fghi Riem::fjhk Riem::dgjl Riem::ekil
-23239/2837835 Riem::abcd Riem::abce Riem::fghi Riem::fjhk Riem::gjil Riem::dkel
-277463/583783200 Riem::abcd Riem::abef Riem::cdef Riem::ghij Riem::ghkl Riem::ijkl
-2233961/510810300 Riem::abcd Riem::abef Riem::cdef Riem::ghij Riem::gkil Riem::hkjl
19681/48648600 Riem::abcd Riem::abef Riem::cdgh Riem::efij Riem::ghkl Riem::ijkl
122879/454053600 Riem::abcd Riem::abef Riem::cdgh Riem::efij Riem::gikl Riem::hjkl
142673/28378350 Riem::abcd Riem::abef Riem::cdgh Riem::efij Riem::gkil Riem::hkjl
7487/1158300 Riem::abcd Riem::abef Riem::cdgh Riem::eijk Riem::gijl Riem::fhkl
-69709/14189175 Riem::abcd Riem::abef Riem::cdgh Riem::eijk Riem::gijl Riem::fkhl
-30347/5159700 Riem::abcd Riem::abef Riem::cdgh Riem::eijk Riem::gjil Riem::fhkl
2237/286650 Riem::abcd Riem::abef Riem::cdgh Riem::eijk Riem::gjil Riem::fkhl
-99259/18918900 Riem::abcd Riem::abef Riem::cegh Riem::dijk Riem::fijl Riem::ghkl
114143/56756700 Riem::abcd Riem::abef Riem::cegh Riem::dijk Riem::fjil Riem::ghkl
-41221/5159700 Riem::abcd Riem::abef Riem::cgeh Riem::dijk Riem::fijl Riem::gkhl
31627/6306300 Riem::abcd Riem::abef Riem::cgeh Riem::dijk Riem::fjil Riem::gkhl
-135757/15479100 Riem::abcd Riem::abef Riem::cghi Riem::dgjk Riem::ehil Riem::fjkl
4241/5675670 Riem::abcd Riem::abef Riem::cghi Riem::dgjk Riem::ehjl Riem::fkil
-179651/28378350 Riem::abcd Riem::abef Riem::cghi Riem::djgk Riem::ehil Riem::fjkl
-49123/4729725 Riem::abcd Riem::abef Riem::cghi Riem::djgk Riem::ehjl Riem::fikl
244/47775 Riem::abcd Riem::abef Riem::cghi Riem::djgk Riem::ehjl Riem::fkil
-37043/56756700 Riem::abcd Riem::abef Riem::cghi Riem::djhk Riem::egil Riem::fjkl
-677317/170270100 Riem::abcd Riem::abef Riem::cghi Riem::djkl Riem::eghj Riem::fikl
-799/756756 Riem::abcd Riem::abef Riem::cghi Riem::djkl Riem::eghk Riem::fjil
1682309/340540200 Riem::abcd Riem::abef Riem::cghi Riem::djkl Riem::ehgj Riem::fikl
-7087/859950 Riem::abcd Riem::abef Riem::cghi Riem::ghjk Riem::dejl Riem::fikl
128428/14189175 Riem::abcd Riem::abef Riem::cghi Riem::ghjk Riem::dejl Riem::fkil
7811/2182950 Riem::abcd Riem::abef Riem::cghi Riem::ghjk Riem::djel Riem::fikl
350951/28378350 Riem::abcd Riem::abef Riem::cghi Riem::gjhk Riem::dejl Riem::fikl
-421691/28378350 Riem::abcd Riem::abef Riem::cghi Riem::gjhk Riem::dejl Riem::fkil
-453329/28378350 Riem::abcd Riem::abef Riem::cghi Riem::gjhk Riem::djel Riem::fikl
5311/515970 Riem::abcd Riem::abef Riem::cghi Riem::gjhk Riem::djel Riem::fkil
-83/343980 Riem::abcd Riem::abef Riem::ghij Riem::ghkl Riem::ceik Riem::dfjl
34843/28378350 Riem::abcd Riem::abef Riem::ghij Riem::ghkl Riem::ciek Riem::djfl
-26641/113513400 Riem::abcd Riem::abef Riem::ghij Riem::gkil Riem::cehk Riem::dfjl
-2309/2579850 Riem::abcd Riem::abef Riem::ghij Riem::gkil Riem::chek Riem::djfl
-2113841/255405150 Riem::abcd Riem::aecf Riem::bedf Riem::ghij Riem::gkil Riem::hkjl
-30658/14189175 Riem::abcd Riem::aecf Riem::begh Riem::dijk Riem::fijl Riem::ghkl
419/242550 Riem::abcd Riem::aecf Riem::bgdh Riem::eifj Riem::gikl Riem::hjkl
2836/6081075 Riem::abcd Riem::aecf Riem::bgdh Riem::eifj Riem::gkhl Riem::ikjl
-13444/14189175 Riem::abcd Riem::aecf Riem::bgdh Riem::eifj Riem::gkil Riem::hkjl
35219/14189175 Riem::abcd Riem::aecf Riem::bgdh Riem::eijk Riem::gijl Riem::fhkl
-5822/525525 Riem::abcd Riem::aecf Riem::bgdh Riem::eijk Riem::gijl Riem::fkhl
-105166/14189175 Riem::abcd Riem::aecf Riem::bgdh Riem::eijk Riem::gjil Riem::fhkl
152104/14189175 Riem::abcd Riem::aecf Riem::bgdh Riem::eijk Riem::gjil Riem::fkhl
-1117/810810 Riem::abcd Riem::aecf Riem::bgeh Riem::dijk Riem::fijl Riem::gkhl
2152/1576575 Riem::abcd Riem::aecf Riem::bghi Riem::dgjk Riem::ehjl Riem::fikl
-19301/2837835 Riem::abcd Riem::aecf Riem::bghi Riem::dgjk Riem::ehjl Riem::fkil
29516/1576575 Riem::abcd Riem::aecf Riem::bghi Riem::djgk Riem::ehjl Riem::fkil
3512/42567525 Riem::abcd Riem::aecf Riem::bghi Riem::djhk Riem::egil Riem::fjkl
-44713/14189175 Riem::abcd Riem::aecf Riem::bghi Riem::djhk Riem::egjl Riem::fikl
21163/12162150 Riem::abcd Riem::aecf Riem::bghi Riem::djkl Riem::eghk Riem::fjil
-7478/4729725 Riem::abcd Riem::aecf Riem::bghi Riem::gjhk Riem::dejl Riem::fikl
194/28665 Riem::abcd Riem::aecf Riem::bghi Riem::gjhk Riem::dejl Riem::fkil
116/135135 Riem::abcd Riem::aecf Riem::bghi Riem::gjhk Riem::djel Riem::fikl
-113/225225 Riem::abcd Riem::aecf Riem::ghij Riem::gkil Riem::behk Riem::dfjl
-8/315315 Riem::abcd Riem::aecf Riem::ghij Riem::gkil Riem::bhek Riem::djfl
318919/42567525 Riem::abcd Riem::aefg Riem::behi Riem::cfjk Riem::dhjl Riem::gikl
-28148/1289925 Riem::abcd Riem::aefg Riem::behi Riem::cfjk Riem::dhjl Riem::gkil
29459/2837835 Riem::abcd Riem::aefg Riem::behi Riem::cfjk Riem::djhl Riem::gkil
-39349/42567525 Riem::abcd Riem::aefg Riem::behi Riem::cjfk Riem::djhl Riem::gkil
252292/14189175 Riem::abcd Riem::aefg Riem::bhei Riem::cfjk Riem::dhjl Riem::gkil
-35069/2837835 Riem::abcd Riem::aefg Riem::bhei Riem::cfjk Riem::djhl Riem::gkil
38902/42567525 Riem::abcd Riem::aefg Riem::bhei Riem::cjfk Riem::dhjl Riem::gikl
6724/14189175 Riem::abcd Riem::efgh Riem::abij Riem::cdik Riem::efjl Riem::ghkl
-2146/429975 Riem::abcd Riem::efgh Riem::abij Riem::cdik Riem::ejgl Riem::fkhl
1402/14189175 Riem::abcd Riem::efgh Riem::abij Riem::cdkl Riem::efik Riem::ghjl
-2168/1576575 Riem::abcd Riem::efgh Riem::abij Riem::cdkl Riem::eigk Riem::fjhl
-108496/14189175 Riem::abcd Riem::efgh Riem::aicj Riem::bidk Riem::ejgl Riem::fkhl
-1151/2027025 Riem::abcd Riem::efgh Riem::aicj Riem::bkdl Riem::eigk Riem::fjhl
"""
