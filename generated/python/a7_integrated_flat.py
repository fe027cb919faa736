"""heatk table a7_integrated_flat: the integral of tr [a_7] in flat space.
Convention avramidi: H = -Box + Q + xi R, with weights (-t)^k/k!.
Format 1. Do not edit: `make tables-deep` or `heatk generate --deep` remakes it.

A line of TERMS holds the coefficients of 1, xi, xi^2, ..., then each factor as
tensor:derivatives:indices. The free indices are A, B, ... Read it with `heatk.dcl`.
"""

FORMAT = 1
K = 7
FREE_INDICES = ()
SYMMETRIZED = False
TERMS = """\
1 Q:: Q:: Q:: Q:: Q:: Q:: Q::
5 Q:: Q:: Q:: Q:: Q:a: Q:a:
8 Q:: Q:: Q:: Q:a: Q:: Q:a:
9/2 Q:: Q:: Q:a: Q:: Q:: Q:a:
5/2 Q:: Q:: Q:: Q:aa: Q:bb:
3 Q:: Q:: Q:a: Q:a: Q:bb:
1/2 Q:: Q:: Q:a: Q:bb: Q:a:
9/2 Q:: Q:: Q:aa: Q:: Q:bb:
3 Q:: Q:: Q:aa: Q:b: Q:b:
3/2 Q:: Q:a: Q:: Q:a: Q:bb:
3/2 Q:: Q:a: Q:: Q:bb: Q:a:
9/2 Q:: Q:a: Q:a: Q:: Q:bb:
5/2 Q:: Q:a: Q:a: Q:b: Q:b:
1/2 Q:: Q:a: Q:b: Q:a: Q:b:
1/2 Q:: Q:a: Q:b: Q:b: Q:a:
5/6 Q:: Q:: Q:baa: Q:bcc:
5/6 Q:: Q:a: Q:bb: Q:acc:
-1/3 Q:: Q:aa: Q:bb: Q:cc:
-4/3 Q:: Q:aa: Q:cb: Q:cb:
-4/3 Q:: Q:ba: Q:ba: Q:cc:
-1/3 Q:: Q:ba: Q:cc: Q:ba:
-5/6 Q:: Q:aa: Q:cbb: Q:c:
2/3 Q:: Q:baa: Q:: Q:bcc:
-29/54 Q:a: Q:a: Q:bb: Q:cc:
-8/27 Q:a: Q:a: Q:cb: Q:cb:
-22/27 Q:a: Q:b: Q:ba: Q:cc:
-1/27 Q:a: Q:b: Q:ca: Q:cb:
-22/27 Q:a: Q:b: Q:cc: Q:ba:
-4/3 Q:a: Q:ba: Q:b: Q:cc:
1/3 Q:a: Q:bb: Q:a: Q:cc:
1/6 Q:: Q:bbaa: Q:ddcc:
-13/30 Q:aa: Q:cbb: Q:cdd:
4/15 Q:aa: Q:dcb: Q:dcb:
-2/3 Q:ba: Q:acc: Q:bdd:
1/132 Q:cbbaa: Q:ceedd:
3/2 F::ab Q:: Q:: Q:: Q:a: Q:b:
2 F::ab Q:: Q:: Q:a: Q:: Q:b:
3/2 F::ab Q:: Q:: Q:a: Q:b: Q::
3/2 F::ab Q:: Q:a: Q:: Q:: Q:b:
3/2 F::ab Q:: Q:a: Q:: Q:b: Q::
1 F::ab Q:: Q:a: Q:b: Q:: Q::
-1 F:a:ab Q:: Q:: Q:: Q:: Q:b:
-3/2 F:a:ab Q:: Q:: Q:: Q:b: Q::
-3/2 F:a:ab Q:: Q:: Q:b: Q:: Q::
-1 F:a:ab Q:: Q:b: Q:: Q:: Q::
-22/27 F::ab Q:: Q:a: Q:b: Q:cc:
2/3 F::ab Q:: Q:a: Q:cc: Q:b:
-8/3 F::ab Q:: Q:cc: Q:a: Q:b:
-1 F::ab Q:a: Q:: Q:b: Q:cc:
-2 F::ab Q:a: Q:: Q:cc: Q:b:
-7/3 F::ab Q:a: Q:b: Q:: Q:cc:
-67/54 F::ab Q:a: Q:b: Q:c: Q:c:
1/18 F::ab Q:a: Q:c: Q:b: Q:c:
1/54 F::ab Q:a: Q:c: Q:c: Q:b:
-1/2 F::ab Q:c: Q:a: Q:b: Q:c:
1/18 F::ab Q:c: Q:a: Q:c: Q:b:
-67/54 F::ab Q:c: Q:c: Q:a: Q:b:
-50/27 F::ab Q:a: Q:b: Q:cc: Q::
-2 F::ab Q:a: Q:cc: Q:: Q:b:
-2/3 F::ab Q:a: Q:cc: Q:b: Q::
-7/3 F::ab Q:cc: Q:: Q:a: Q:b:
-1 F::ab Q:cc: Q:a: Q:: Q:b:
-5/6 F:a:ab Q:: Q:: Q:b: Q:cc:
2/3 F:a:ab Q:: Q:: Q:c: Q:cb:
1/3 F:a:ab Q:: Q:: Q:cc: Q:b:
-5/3 F:a:ab Q:: Q:b: Q:: Q:cc:
2/3 F:a:ab Q:: Q:c: Q:: Q:cb:
-34/27 F:a:ab Q:: Q:b: Q:c: Q:c:
4/9 F:a:ab Q:: Q:c: Q:b: Q:c:
53/27 F:a:ab Q:: Q:c: Q:c: Q:b:
-8/27 F:c:ab Q:: Q:a: Q:b: Q:c:
-8/27 F:c:ab Q:: Q:a: Q:c: Q:b:
-5/3 F:a:ab Q:: Q:b: Q:cc: Q::
1 F:a:ab Q:: Q:c: Q:cb: Q::
2/3 F:a:ab Q:: Q:cc: Q:: Q:b:
5/3 F:a:ab Q:: Q:cc: Q:b: Q::
-5/6 F:a:ab Q:b: Q:: Q:: Q:cc:
1/3 F:a:ab Q:c: Q:: Q:: Q:cb:
-10/9 F:a:ab Q:b: Q:: Q:c: Q:c:
1/9 F:a:ab Q:c: Q:: Q:b: Q:c:
4/3 F:a:ab Q:c: Q:: Q:c: Q:b:
2/9 F:c:ab Q:a: Q:: Q:b: Q:c:
-2/3 F:c:ab Q:a: Q:: Q:c: Q:b:
-2/3 F:a:ab Q:b: Q:: Q:cc: Q::
2/3 F:a:ab Q:c: Q:: Q:cb: Q::
-2/3 F:a:ab Q:b: Q:c: Q:: Q:c:
2/9 F:a:ab Q:c: Q:b: Q:: Q:c:
16/9 F:a:ab Q:c: Q:c: Q:: Q:b:
-2/9 F:c:ab Q:a: Q:b: Q:: Q:c:
-4/9 F:c:ab Q:a: Q:c: Q:: Q:b:
-26/27 F:a:ab Q:b: Q:c: Q:c: Q::
2/9 F:a:ab Q:c: Q:b: Q:c: Q::
52/27 F:a:ab Q:c: Q:c: Q:b: Q::
8/27 F:c:ab Q:a: Q:b: Q:c: Q::
-16/27 F:c:ab Q:a: Q:c: Q:b: Q::
-1/3 F:a:ab Q:b: Q:cc: Q:: Q::
2/3 F:a:ab Q:c: Q:cb: Q:: Q::
5/6 F:a:ab Q:cc: Q:: Q:: Q:b:
5/3 F:a:ab Q:cc: Q:: Q:b: Q::
5/6 F:a:ab Q:cc: Q:b: Q:: Q::
1/6 F::ab Q:a: Q:cc: Q:bdd:
4/3 F::ab Q:cc: Q:a: Q:bdd:
6/5 F::ab Q:ca: Q:cb: Q:dd:
7/5 F::ab Q:ca: Q:dd: Q:cb:
6/5 F::ab Q:cc: Q:da: Q:db:
1/2 F::ab Q:cc: Q:add: Q:b:
-1/6 F:a:ab Q:: Q:cc: Q:bdd:
-49/90 F:a:ab Q:b: Q:cc: Q:dd:
26/45 F:a:ab Q:b: Q:dc: Q:dc:
16/15 F:a:ab Q:c: Q:cb: Q:dd:
-2/45 F:a:ab Q:c: Q:db: Q:dc:
-22/45 F:a:ab Q:c: Q:dc: Q:db:
2/3 F:a:ab Q:c: Q:dd: Q:cb:
37/45 F:c:ab Q:a: Q:cb: Q:dd:
-8/45 F:c:ab Q:a: Q:db: Q:dc:
22/45 F:c:ab Q:a: Q:dd: Q:cb:
-2/3 F:a:ab Q:cc: Q:: Q:bdd:
1/3 F:a:ab Q:cb: Q:c: Q:dd:
1/3 F:a:ab Q:cb: Q:d: Q:dc:
-16/15 F:a:ab Q:cc: Q:b: Q:dd:
-1/5 F:a:ab Q:cc: Q:d: Q:db:
1/15 F:a:ab Q:dc: Q:b: Q:dc:
-7/15 F:a:ab Q:dc: Q:c: Q:db:
2/3 F:c:ab Q:ca: Q:b: Q:dd:
2/3 F:c:ab Q:dd: Q:a: Q:cb:
2/15 F:a:ab Q:cb: Q:dc: Q:d:
-4/15 F:a:ab Q:cb: Q:dd: Q:c:
-4/5 F:a:ab Q:cc: Q:db: Q:d:
1/30 F:a:ab Q:cc: Q:dd: Q:b:
-4/15 F:a:ab Q:dc: Q:cb: Q:d:
-2/5 F:a:ab Q:dc: Q:dc: Q:b:
2/5 F:c:ab Q:ca: Q:dd: Q:b:
2/15 F:c:ab Q:da: Q:cb: Q:d:
11/15 F:c:ab Q:dd: Q:ca: Q:b:
-5/6 F:a:ab Q:cc: Q:bdd: Q::
3/5 F:ca:ab Q:: Q:cb: Q:dd:
-4/15 F:ca:ab Q:: Q:db: Q:dc:
-1/2 F:ca:ab Q:b: Q:c: Q:dd:
5/6 F:ca:ab Q:c: Q:b: Q:dd:
7/15 F:ca:ab Q:cb: Q:: Q:dd:
-2/15 F:ca:ab Q:db: Q:: Q:dc:
-1/3 F:ca:ab Q:dd: Q:: Q:cb:
-5/6 F:ca:ab Q:dd: Q:b: Q:c:
1/2 F:ca:ab Q:dd: Q:c: Q:b:
4/15 F:ca:ab Q:cb: Q:dd: Q::
-4/15 F:ca:ab Q:db: Q:dc: Q::
-1/3 F:ca:ab Q:dd: Q:cb: Q::
1/3 F:cca:ab Q:: Q:b: Q:dd:
-1/3 F:cca:ab Q:: Q:dd: Q:b:
1/3 F:cca:ab Q:b: Q:: Q:dd:
1/3 F:cca:ab Q:b: Q:dd: Q::
-1/3 F:cca:ab Q:dd: Q:: Q:b:
-1/3 F:cca:ab Q:dd: Q:b: Q::
-4/33 F:a:ab Q:bcc: Q:eedd:
-4/33 F:ca:ab Q:bdd: Q:cee:
16/165 F:ca:ab Q:dcb: Q:dee:
-16/165 F:ca:ab Q:edd: Q:ecb:
-2/33 F:cca:ab Q:b: Q:eedd:
5/66 F:cca:ab Q:dd: Q:bee:
4/165 F:cca:ab Q:ed: Q:edb:
2/33 F:cca:ab Q:eedd: Q:b:
5/4 F::ab F::ab Q:: Q:: Q:: Q:: Q::
1 F::ab Q:: F::ab Q:: Q:: Q:: Q::
5/4 F::ab Q:: Q:: F::ab Q:: Q:: Q::
5/4 F::ab F::ab Q:: Q:: Q:c: Q:c:
-37/18 F::ab F::ac Q:: Q:: Q:b: Q:c:
49/18 F::ab F::ac Q:: Q:: Q:c: Q:b:
11/6 F::ab F::ab Q:: Q:c: Q:: Q:c:
-17/9 F::ab F::ac Q:: Q:b: Q:: Q:c:
29/9 F::ab F::ac Q:: Q:c: Q:: Q:b:
23/18 F::ab F::ab Q:: Q:c: Q:c: Q::
-13/27 F::ab F::ac Q:: Q:b: Q:c: Q::
35/27 F::ab F::ac Q:: Q:c: Q:b: Q::
7/4 F::ab F::ab Q:c: Q:: Q:: Q:c:
-1/6 F::ab F::ac Q:b: Q:: Q:: Q:c:
3/2 F::ab F::ac Q:c: Q:: Q:: Q:b:
11/6 F::ab F::ab Q:c: Q:: Q:c: Q::
5/3 F::ab F::ac Q:b: Q:: Q:c: Q::
-1/3 F::ab F::ac Q:c: Q:: Q:b: Q::
5/4 F::ab F::ab Q:c: Q:c: Q:: Q::
3/2 F::ab F::ac Q:b: Q:c: Q:: Q::
-5/6 F::ab F::ac Q:c: Q:b: Q:: Q::
20/9 F::ab F:c:ab Q:: Q:: Q:: Q:c:
10/9 F::ab F:c:ca Q:: Q:: Q:: Q:b:
4 F::ab F:c:ab Q:: Q:: Q:c: Q::
8/3 F::ab F:c:ca Q:: Q:: Q:b: Q::
4 F::ab F:c:ab Q:: Q:c: Q:: Q::
3 F::ab F:c:ca Q:: Q:b: Q:: Q::
20/9 F::ab F:c:ab Q:c: Q:: Q:: Q::
16/9 F::ab F:c:ca Q:b: Q:: Q:: Q::
8/9 F::ab Q:: F::ab Q:: Q:c: Q:c:
-14/27 F::ab Q:: F::ac Q:: Q:b: Q:c:
28/27 F::ab Q:: F::ac Q:: Q:c: Q:b:
4/3 F::ab Q:: F::ab Q:c: Q:: Q:c:
-4/9 F::ab Q:: F::ac Q:b: Q:: Q:c:
10/9 F::ab Q:: F::ac Q:c: Q:: Q:b:
8/9 F::ab Q:: F::ab Q:c: Q:c: Q::
22/27 F::ab Q:: F::ac Q:b: Q:c: Q::
-8/27 F::ab Q:: F::ac Q:c: Q:b: Q::
4/3 F::ab Q:: F:c:ab Q:: Q:: Q:c:
2 F::ab Q:: F:c:ab Q:: Q:c: Q::
2/3 F::ab Q:: F:c:ca Q:: Q:b: Q::
4/3 F::ab Q:: F:c:ab Q:c: Q:: Q::
2/3 F::ab Q:: F:c:ca Q:b: Q:: Q::
25/36 F::ab Q:: Q:: F::ab Q:c: Q:c:
-23/54 F::ab Q:: Q:: F::ac Q:b: Q:c:
31/54 F::ab Q:: Q:: F::ac Q:c: Q:b:
2/3 F::ab Q:: Q:: F:c:ab Q:: Q:c:
-1/3 F::ab Q:: Q:: F:c:ca Q:: Q:b:
2/3 F::ab Q:: Q:: F:c:ab Q:c: Q::
2/9 F::ab Q:: Q:: Q:: F:c:ab Q:c:
-2/9 F::ab Q:: Q:: Q:: F:c:ca Q:b:
7/3 F::ab Q:: Q:: Q:: Q:a: F:c:cb
-3/2 F::ab Q:: Q:: Q:a: F::bc Q:c:
11/12 F::ab Q:: Q:: Q:c: F::ab Q:c:
-1/2 F::ab Q:: Q:: Q:c: F::ac Q:b:
5/3 F::ab Q:: Q:: Q:a: F:c:cb Q::
13/3 F::ab Q:: Q:: Q:a: Q:: F:c:cb
-14/27 F::ab Q:: Q:a: F::bc Q:: Q:c:
4/9 F::ab Q:: Q:c: F::ab Q:: Q:c:
2/27 F::ab Q:: Q:c: F::ac Q:: Q:b:
-2 F::ab Q:: Q:a: F::bc Q:c: Q::
2/3 F::ab Q:: Q:c: F::ab Q:c: Q::
-2/3 F::ab Q:: Q:c: F::ac Q:b: Q::
4/3 F::ab Q:: Q:a: F:c:cb Q:: Q::
-80/27 F::ab Q:: Q:a: Q:: F::bc Q:c:
10/9 F::ab Q:: Q:c: Q:: F::ab Q:c:
-40/27 F::ab Q:: Q:c: Q:: F::ac Q:b:
3 F::ab Q:: Q:a: Q:: F:c:cb Q::
14/3 F::ab Q:: Q:a: Q:: Q:: F:c:cb
-47/18 F::ab Q:a: F::bc Q:c: Q:: Q::
11/12 F::ab Q:c: F::ab Q:c: Q:: Q::
-29/18 F::ab Q:c: F::ac Q:b: Q:: Q::
4/3 F::ab Q:a: F:c:cb Q:: Q:: Q::
-38/27 F::ab Q:a: Q:: F::bc Q:c: Q::
4/9 F::ab Q:c: Q:: F::ab Q:c: Q::
-22/27 F::ab Q:c: Q:: F::ac Q:b: Q::
8/3 F::ab Q:a: Q:: F:c:cb Q:: Q::
10/3 F::ab Q:a: Q:: Q:: F:c:cb Q::
10/3 F::ab Q:a: Q:: Q:: Q:: F:c:cb
5/6 F:a:ab F:c:cb Q:: Q:: Q:: Q::
5/3 F:a:ab Q:: F:c:cb Q:: Q:: Q::
1 F:a:ab Q:: Q:: F:c:cb Q:: Q::
2/5 F::ab F::ab Q:: Q:cc: Q:dd:
8/5 F::ab F::ac Q:: Q:cb: Q:dd:
11/18 F::ab F::ab Q:c: Q:c: Q:dd:
1 F::ab F::ac Q:b: Q:c: Q:dd:
-4/3 F::ab F::ac Q:b: Q:d: Q:dc:
-7/45 F::ab F::ac Q:c: Q:b: Q:dd:
-22/15 F::ab F::ac Q:d: Q:b: Q:dc:
-4/15 F::ab F::cd Q:a: Q:c: Q:db:
8/45 F::ab F::ab Q:c: Q:dd: Q:c:
-26/15 F::ab F::ac Q:b: Q:dc: Q:d:
-28/45 F::ab F::ac Q:b: Q:dd: Q:c:
-2/5 F::ab F::ac Q:c: Q:dd: Q:b:
11/12 F::ab F::ab Q:cc: Q:: Q:dd:
4/3 F::ab F::ac Q:cb: Q:: Q:dd:
11/18 F::ab F::ab Q:cc: Q:d: Q:d:
-13/45 F::ab F::ac Q:dd: Q:b: Q:c:
-5/3 F::ab F::ac Q:dd: Q:c: Q:b:
29/60 F::ab F::ab Q:cc: Q:dd: Q::
8/5 F::ab F::ac Q:cb: Q:dd: Q::
1/3 F::ab F:c:ab Q:: Q:c: Q:dd:
-28/15 F::ab F:c:ca Q:: Q:b: Q:dd:
2 F::ab F:c:ca Q:: Q:d: Q:db:
-4/3 F::ab F:c:cd Q:: Q:a: Q:db:
-28/15 F::ab F:d:ac Q:: Q:b: Q:dc:
1/15 F::ab F:c:ab Q:: Q:dd: Q:c:
14/15 F::ab F:c:ca Q:: Q:db: Q:d:
-1/6 F::ab F:c:ca Q:: Q:dd: Q:b:
1 F::ab F:c:ab Q:c: Q:: Q:dd:
-26/15 F::ab F:c:ca Q:b: Q:: Q:dd:
2/3 F::ab F:c:ca Q:d: Q:: Q:db:
-14/15 F::ab F:c:cd Q:a: Q:: Q:db:
-16/15 F::ab F:d:ac Q:b: Q:: Q:dc:
5/9 F::ab F:c:ab Q:c: Q:d: Q:d:
4/45 F::ab F:c:ab Q:d: Q:c: Q:d:
1/15 F::ab F:c:ab Q:d: Q:d: Q:c:
8/9 F::ab F:c:ca Q:b: Q:d: Q:d:
-22/45 F::ab F:c:ca Q:d: Q:b: Q:d:
56/45 F::ab F:c:ca Q:d: Q:d: Q:b:
97/45 F::ab F:c:cd Q:a: Q:b: Q:d:
-101/45 F::ab F:c:cd Q:a: Q:d: Q:b:
103/45 F::ab F:c:cd Q:d: Q:a: Q:b:
-134/45 F::ab F:d:ac Q:b: Q:c: Q:d:
6/5 F::ab F:d:ac Q:b: Q:d: Q:c:
8/5 F::ab F:d:ac Q:c: Q:b: Q:d:
-22/15 F::ab F:d:ac Q:c: Q:d: Q:b:
-152/45 F::ab F:d:ac Q:d: Q:b: Q:c:
68/45 F::ab F:d:ac Q:d: Q:c: Q:b:
8/9 F::ab F:c:ab Q:c: Q:dd: Q::
-28/15 F::ab F:c:ca Q:b: Q:dd: Q::
16/9 F::ab F:c:ca Q:d: Q:db: Q::
-31/45 F::ab F:c:cd Q:a: Q:db: Q::
-6/5 F::ab F:d:ac Q:b: Q:dc: Q::
7/30 F::ab F:c:ab Q:dd: Q:: Q:c:
-8/15 F::ab F:c:ca Q:dd: Q:: Q:b:
-1/10 F::ab F:c:ab Q:dd: Q:c: Q::
6/5 F::ab F:c:ca Q:db: Q:d: Q::
4/15 F::ab F:c:ca Q:dd: Q:b: Q::
-2 F::ab F:bc:ca Q:: Q:: Q:dd:
-8/3 F::ab F:bc:ca Q:: Q:dd: Q::
-3/2 F::ab F:bc:ca Q:dd: Q:: Q::
7/10 F::ab Q:: F::ab Q:cc: Q:dd:
-6/5 F::ab Q:: F::ac Q:cb: Q:dd:
4/9 F::ab Q:: F:c:ab Q:c: Q:dd:
4/5 F::ab Q:: F:c:ca Q:b: Q:dd:
8/9 F::ab Q:: F:c:ca Q:d: Q:db:
13/45 F::ab Q:: F:c:cd Q:a: Q:db:
22/15 F::ab Q:: F:d:ac Q:b: Q:dc:
7/15 F::ab Q:: F:c:ab Q:dd: Q:c:
6/5 F::ab Q:: F:c:ca Q:db: Q:d:
-17/30 F::ab Q:: F:c:ca Q:dd: Q:b:
-4/3 F::ab Q:: F:bc:ca Q:: Q:dd:
-1 F::ab Q:: F:bc:ca Q:dd: Q::
-1/2 F::ab Q:: Q:: F:bc:ca Q:dd:
-3/2 F::ab Q:: Q:: Q:cc: F:bd:da
59/45 F::ab Q:: Q:a: F:c:cb Q:dd:
-4/5 F::ab Q:: Q:a: F:c:cd Q:db:
8/9 F::ab Q:: Q:a: F:d:bc Q:dc:
1/3 F::ab Q:: Q:c: F:c:ab Q:dd:
1/15 F::ab Q:: Q:c: F:d:da Q:cb:
-14/45 F::ab Q:: Q:a: F:dc:cb Q:d:
58/45 F::ab Q:: Q:a: Q:c: F:bd:dc
28/45 F::ab Q:: Q:a: Q:c: F:cd:db
26/15 F::ab Q:: Q:c: Q:a: F:cd:db
112/45 F::ab Q:: Q:a: Q:cc: F:d:db
32/15 F::ab Q:: Q:a: Q:dc: F:d:bc
1/6 F::ab Q:: Q:c: Q:dd: F:c:ab
-4/3 F::ab Q:: Q:ca: F::bc Q:dd:
1/3 F::ab Q:: Q:cc: F::ab Q:dd:
4/9 F::ab Q:: Q:cc: F:d:ab Q:d:
8/15 F::ab Q:: Q:cc: F:d:da Q:b:
-1 F::ab Q:: Q:cc: F:bd:da Q::
-8/3 F::ab Q:: Q:cc: Q:: F:bd:da
12/5 F::ab Q:: Q:cc: Q:a: F:d:db
14/45 F::ab Q:: Q:cc: Q:d: F:d:ab
1/3 F::ab Q:a: F::bc Q:c: Q:dd:
-4/15 F::ab Q:a: F::bc Q:d: Q:dc:
-2/5 F::ab Q:a: F::cd Q:c: Q:db:
4/15 F::ab Q:c: F::ab Q:c: Q:dd:
1/3 F::ab Q:c: F::ac Q:b: Q:dd:
6/5 F::ab Q:c: F::ad Q:b: Q:dc:
12/5 F::ab Q:a: F::bc Q:dc: Q:d:
-43/15 F::ab Q:a: F::bc Q:dd: Q:c:
4/15 F::ab Q:c: F::ab Q:dd: Q:c:
1 F::ab Q:c: F::ac Q:dd: Q:b:
1/2 F::ab Q:a: F:c:cb Q:: Q:dd:
2/5 F::ab Q:a: F:c:cd Q:: Q:db:
-16/15 F::ab Q:a: F:d:bc Q:: Q:dc:
4/5 F::ab Q:c: F:c:ab Q:: Q:dd:
4/5 F::ab Q:c: F:d:da Q:: Q:cb:
-11/9 F::ab Q:a: F:c:cb Q:d: Q:d:
-8/45 F::ab Q:a: F:c:cd Q:b: Q:d:
4/9 F::ab Q:a: F:c:cd Q:d: Q:b:
68/45 F::ab Q:a: F:d:bc Q:c: Q:d:
-32/45 F::ab Q:a: F:d:bc Q:d: Q:c:
13/30 F::ab Q:c: F:c:ab Q:d: Q:d:
6/5 F::ab Q:c: F:c:ad Q:b: Q:d:
-4/45 F::ab Q:c: F:c:ad Q:d: Q:b:
1/10 F::ab Q:c: F:d:ab Q:c: Q:d:
1/90 F::ab Q:c: F:d:ab Q:d: Q:c:
8/15 F::ab Q:c: F:d:ac Q:d: Q:b:
49/45 F::ab Q:c: F:d:da Q:b: Q:c:
17/45 F::ab Q:c: F:d:da Q:c: Q:b:
-4/3 F::ab Q:c: F:d:dc Q:a: Q:b:
31/45 F::ab Q:a: F:c:cb Q:dd: Q::
-14/15 F::ab Q:a: F:c:cd Q:db: Q::
16/9 F::ab Q:a: F:d:bc Q:dc: Q::
2/3 F::ab Q:c: F:c:ab Q:dd: Q::
2/5 F::ab Q:c: F:d:da Q:cb: Q::
11/15 F::ab Q:a: F:dc:cb Q:: Q:d:
-37/45 F::ab Q:a: F:dc:cb Q:d: Q::
-5/6 F::ab Q:a: Q:: F:c:cb Q:dd:
2/3 F::ab Q:a: Q:: F:c:cd Q:db:
-8/5 F::ab Q:a: Q:: F:d:bc Q:dc:
1/5 F::ab Q:c: Q:: F:c:ab Q:dd:
11/15 F::ab Q:c: Q:: F:d:da Q:cb:
16/15 F::ab Q:a: Q:: F:dc:cb Q:d:
4/3 F::ab Q:a: Q:: Q:c: F:bd:dc
-2/15 F::ab Q:a: Q:: Q:c: F:cd:db
4/5 F::ab Q:c: Q:: Q:a: F:cd:db
34/15 F::ab Q:a: Q:: Q:cc: F:d:db
8/5 F::ab Q:a: Q:: Q:dc: F:d:bc
1/2 F::ab Q:c: Q:: Q:dd: F:c:ab
7/5 F::ab Q:a: Q:c: F::bc Q:dd:
-19/15 F::ab Q:c: Q:a: F::bc Q:dd:
2/5 F::ab Q:c: Q:c: F::ab Q:dd:
91/45 F::ab Q:a: Q:b: F:c:cd Q:d:
-26/45 F::ab Q:a: Q:c: F:c:bd Q:d:
-2/5 F::ab Q:a: Q:c: F:d:bc Q:d:
1/3 F::ab Q:a: Q:c: F:d:db Q:c:
-22/45 F::ab Q:a: Q:c: F:d:dc Q:b:
-4/9 F::ab Q:c: Q:a: F:c:bd Q:d:
-4/5 F::ab Q:c: Q:a: F:d:bc Q:d:
11/45 F::ab Q:c: Q:a: F:d:db Q:c:
4/45 F::ab Q:c: Q:a: F:d:dc Q:b:
-1/10 F::ab Q:c: Q:c: F:d:ab Q:d:
1/3 F::ab Q:c: Q:c: F:d:da Q:b:
11/30 F::ab Q:c: Q:d: F:c:ab Q:d:
29/90 F::ab Q:c: Q:d: F:d:ab Q:c:
-44/45 F::ab Q:c: Q:d: F:d:ac Q:b:
2/45 F::ab Q:a: Q:c: F:bd:dc Q::
68/45 F::ab Q:a: Q:c: F:cd:db Q::
16/15 F::ab Q:c: Q:a: F:cd:db Q::
4/3 F::ab Q:a: Q:c: Q:: F:bd:dc
4/3 F::ab Q:a: Q:c: Q:: F:cd:db
12/5 F::ab Q:c: Q:a: Q:: F:cd:db
-1/9 F::ab Q:a: Q:b: Q:c: F:d:dc
-13/45 F::ab Q:a: Q:c: Q:b: F:d:dc
86/45 F::ab Q:a: Q:c: Q:c: F:d:db
-14/45 F::ab Q:a: Q:c: Q:d: F:c:bd
56/45 F::ab Q:a: Q:c: Q:d: F:d:bc
8/9 F::ab Q:c: Q:a: Q:b: F:d:dc
202/45 F::ab Q:c: Q:a: Q:c: F:d:db
68/45 F::ab Q:c: Q:a: Q:d: F:c:bd
22/45 F::ab Q:c: Q:a: Q:d: F:d:bc
76/45 F::ab Q:c: Q:c: Q:a: F:d:db
10/9 F::ab Q:c: Q:d: Q:a: F:d:bc
-1/3 F::ab Q:c: Q:d: Q:c: F:d:ab
-8/45 F::ab Q:c: Q:d: Q:d: F:c:ab
139/90 F::ab Q:a: Q:cc: F:d:db Q::
-16/15 F::ab Q:a: Q:dc: F:d:bc Q::
2/15 F::ab Q:c: Q:dd: F:c:ab Q::
101/30 F::ab Q:a: Q:cc: Q:: F:d:db
4/3 F::ab Q:a: Q:dc: Q:: F:d:bc
8/15 F::ab Q:c: Q:dd: Q:: F:c:ab
-4/3 F::ab Q:ca: F::bc Q:dd: Q::
2/3 F::ab Q:cc: F::ab Q:dd: Q::
7/15 F::ab Q:cc: F:d:ab Q:: Q:d:
5/6 F::ab Q:cc: F:d:da Q:: Q:b:
-1/9 F::ab Q:cc: F:d:ab Q:d: Q::
-11/15 F::ab Q:cc: F:d:da Q:b: Q::
-1/2 F::ab Q:cc: F:bd:da Q:: Q::
6/5 F::ab Q:cc: Q:: F:d:ab Q:d:
-3/10 F::ab Q:cc: Q:: F:d:da Q:b:
-4/3 F::ab Q:cc: Q:: F:bd:da Q::
-2 F::ab Q:cc: Q:: Q:: F:bd:da
22/15 F::ab Q:cc: Q:: Q:a: F:d:db
3/5 F::ab Q:cc: Q:: Q:d: F:d:ab
26/15 F::ab Q:cc: Q:a: F:d:db Q::
34/45 F::ab Q:cc: Q:d: F:d:ab Q::
12/5 F::ab Q:cc: Q:a: Q:: F:d:db
41/30 F:a:ab F:c:cb Q:: Q:: Q:dd:
-7/10 F:a:ab F:c:cd Q:: Q:: Q:db:
1/5 F:a:ab F:d:bc Q:: Q:: Q:dc:
1 F:c:ab F:c:ab Q:: Q:: Q:dd:
2/3 F:c:ab F:d:da Q:: Q:: Q:cb:
-283/90 F:a:ab F:c:cb Q:: Q:d: Q:d:
5/3 F:a:ab F:c:cd Q:: Q:b: Q:d:
-203/90 F:a:ab F:c:cd Q:: Q:d: Q:b:
-74/45 F:a:ab F:d:bc Q:: Q:c: Q:d:
-18/5 F:a:ab F:d:bc Q:: Q:d: Q:c:
64/45 F:c:ab F:c:ab Q:: Q:d: Q:d:
-32/15 F:c:ab F:c:ad Q:: Q:b: Q:d:
-13/45 F:c:ab F:d:ab Q:: Q:c: Q:d:
-8/5 F:c:ab F:d:ab Q:: Q:d: Q:c:
-20/9 F:c:ab F:d:da Q:: Q:b: Q:c:
1/15 F:c:ab F:d:da Q:: Q:c: Q:b:
41/30 F:a:ab F:c:cb Q:: Q:dd: Q::
-14/15 F:a:ab F:c:cd Q:: Q:db: Q::
8/15 F:a:ab F:d:bc Q:: Q:dc: Q::
8/5 F:c:ab F:c:ab Q:: Q:dd: Q::
4/15 F:c:ab F:d:da Q:: Q:cb: Q::
-53/45 F:a:ab F:c:cb Q:d: Q:: Q:d:
11/10 F:a:ab F:c:cd Q:b: Q:: Q:d:
-19/10 F:a:ab F:c:cd Q:d: Q:: Q:b:
-19/45 F:a:ab F:d:bc Q:c: Q:: Q:d:
-86/45 F:a:ab F:d:bc Q:d: Q:: Q:c:
5/9 F:c:ab F:c:ab Q:d: Q:: Q:d:
-4/3 F:c:ab F:c:ad Q:b: Q:: Q:d:
-4/45 F:c:ab F:d:ab Q:c: Q:: Q:d:
-41/45 F:c:ab F:d:ab Q:d: Q:: Q:c:
-56/45 F:c:ab F:d:da Q:b: Q:: Q:c:
-7/45 F:c:ab F:d:da Q:c: Q:: Q:b:
-10/3 F:a:ab F:c:cb Q:d: Q:d: Q::
13/15 F:a:ab F:c:cd Q:b: Q:d: Q::
-23/10 F:a:ab F:c:cd Q:d: Q:b: Q::
-73/45 F:a:ab F:d:bc Q:c: Q:d: Q::
-148/45 F:a:ab F:d:bc Q:d: Q:c: Q::
19/15 F:c:ab F:c:ab Q:d: Q:d: Q::
-4/3 F:c:ab F:c:ad Q:b: Q:d: Q::
-2/15 F:c:ab F:d:ab Q:c: Q:d: Q::
-47/45 F:c:ab F:d:ab Q:d: Q:c: Q::
-9/5 F:c:ab F:d:da Q:b: Q:c: Q::
7/45 F:c:ab F:d:da Q:c: Q:b: Q::
11/15 F:a:ab F:c:cb Q:dd: Q:: Q::
-7/10 F:a:ab F:c:cd Q:db: Q:: Q::
2/3 F:a:ab F:d:bc Q:dc: Q:: Q::
1 F:c:ab F:c:ab Q:dd: Q:: Q::
1/15 F:c:ab F:d:da Q:cb: Q:: Q::
1/2 F:a:ab F:dc:cb Q:: Q:: Q:d:
-1/2 F:a:ab F:dc:cb Q:d: Q:: Q::
37/30 F:a:ab Q:: F:c:cb Q:: Q:dd:
-1 F:a:ab Q:: F:c:cd Q:: Q:db:
2/5 F:a:ab Q:: F:d:bc Q:: Q:dc:
2/5 F:c:ab Q:: F:c:ab Q:: Q:dd:
16/15 F:c:ab Q:: F:d:da Q:: Q:cb:
-7/30 F:a:ab Q:: F:c:cb Q:d: Q:d:
-157/90 F:a:ab Q:: F:c:cd Q:b: Q:d:
-49/90 F:a:ab Q:: F:c:cd Q:d: Q:b:
-14/45 F:a:ab Q:: F:d:bc Q:c: Q:d:
26/45 F:a:ab Q:: F:d:bc Q:d: Q:c:
-2/15 F:c:ab Q:: F:c:ab Q:d: Q:d:
56/45 F:c:ab Q:: F:c:ad Q:b: Q:d:
23/45 F:c:ab Q:: F:d:ab Q:c: Q:d:
10/9 F:c:ab Q:: F:d:ab Q:d: Q:c:
137/45 F:c:ab Q:: F:d:da Q:b: Q:c:
-1/15 F:c:ab Q:: F:d:da Q:c: Q:b:
1/6 F:a:ab Q:: F:c:cb Q:dd: Q::
-1 F:a:ab Q:: F:c:cd Q:db: Q::
4/5 F:a:ab Q:: F:d:bc Q:dc: Q::
2/5 F:c:ab Q:: F:c:ab Q:dd: Q::
4/15 F:c:ab Q:: F:d:da Q:cb: Q::
2/3 F:a:ab Q:: F:dc:cb Q:: Q:d:
-2/3 F:a:ab Q:: F:dc:cb Q:d: Q::
2/15 F:a:ab Q:: Q:: F:c:cb Q:dd:
-2/3 F:a:ab Q:: Q:: F:c:cd Q:db:
2/5 F:a:ab Q:: Q:: F:d:bc Q:dc:
1/10 F:c:ab Q:: Q:: F:c:ab Q:dd:
2/3 F:c:ab Q:: Q:: F:d:da Q:cb:
-8/15 F:a:ab Q:: Q:b: F:c:cd Q:d:
37/45 F:a:ab Q:: Q:c: F:c:bd Q:d:
28/45 F:a:ab Q:: Q:c: F:d:bc Q:d:
4/5 F:a:ab Q:: Q:c: F:d:db Q:c:
-2/3 F:a:ab Q:: Q:c: F:d:dc Q:b:
-8/15 F:c:ab Q:: Q:a: F:c:bd Q:d:
-2/45 F:c:ab Q:: Q:a: F:d:bc Q:d:
-32/45 F:c:ab Q:: Q:a: F:d:db Q:c:
-4/45 F:c:ab Q:: Q:a: F:d:dc Q:b:
-1/15 F:c:ab Q:: Q:d: F:c:ab Q:d:
1/3 F:c:ab Q:: Q:d: F:d:ab Q:c:
-46/45 F:a:ab Q:b: F:c:cd Q:d: Q::
22/45 F:a:ab Q:c: F:c:bd Q:d: Q::
8/15 F:a:ab Q:c: F:d:bc Q:d: Q::
4/45 F:a:ab Q:c: F:d:db Q:c: Q::
-16/45 F:c:ab Q:a: F:c:bd Q:d: Q::
2/45 F:c:ab Q:a: F:d:bc Q:d: Q::
-3/5 F:c:ab Q:a: F:d:db Q:c: Q::
4/15 F:c:ab Q:a: F:d:dc Q:b: Q::
-2/45 F:c:ab Q:d: F:c:ab Q:d: Q::
1/9 F:c:ab Q:d: F:d:ab Q:c: Q::
1/3 F:ca:ab F:cd:db Q:: Q:: Q::
2/3 F:ca:ab Q:: F:cd:db Q:: Q::
23/132 F::ab F::ab Q:dcc: Q:dee:
4/11 F::ab F::ac Q:bdd: Q:cee:
47/220 F::ab F:c:ab Q:dd: Q:cee:
71/330 F::ab F:c:ca Q:dd: Q:bee:
8/55 F::ab F:d:ac Q:cb: Q:dee:
-20/33 F::ab F:bc:ca Q:d: Q:dee:
-8/165 F::ab F:ac:cd Q:db: Q:ee:
8/165 F::ab F:ac:cd Q:eb: Q:ed:
-46/165 F::ab F:ac:cd Q:ee: Q:db:
-79/110 F::ab F:bc:ca Q:dd: Q:ee:
36/55 F::ab F:bc:ca Q:ed: Q:ed:
-10/33 F::ab F:dc:ab Q:dc: Q:ee:
-8/165 F::ab F:dc:ab Q:ee: Q:dc:
16/165 F::ab F:dc:ca Q:db: Q:ee:
-4/33 F::ab F:dc:ca Q:eb: Q:ed:
5/33 F::ab F:dc:ca Q:ee: Q:db:
-16/55 F::ab F:ed:ac Q:cb: Q:ed:
-4/33 F::ab F:bc:ca Q:edd: Q:e:
-20/33 F::ab F:ddc:ca Q:: Q:bee:
-14/33 F::ab F:ddc:ca Q:b: Q:ee:
-31/66 F::ab F:ddc:ca Q:ee: Q:b:
-16/33 F::ab F:ddc:ca Q:bee: Q::
-8/33 F::ab Q:: F:ddc:ca Q:bee:
16/33 F::ab Q:: Q:acc: F:eed:db
-20/33 F::ab Q:c: F:bd:da Q:cee:
7/66 F::ab Q:a: F:ddc:cb Q:ee:
31/66 F::ab Q:a: Q:cc: F:eed:db
-28/165 F::ab Q:c: Q:ca: F:eed:db
5/33 F::ab Q:cc: F:d:ab Q:dee:
14/33 F::ab Q:cc: F:d:da Q:bee:
-23/165 F::ab Q:ca: F:bd:dc Q:ee:
8/15 F::ab Q:ca: F:cd:db Q:ee:
8/11 F::ab Q:ca: F:ed:bc Q:ed:
-28/33 F::ab Q:ca: F:ed:db Q:ec:
-58/165 F::ab Q:ca: F:ed:dc Q:eb:
-13/55 F::ab Q:cc: F:ad:de Q:eb:
-4/55 F::ab Q:cc: F:bd:da Q:ee:
-2/33 F::ab Q:cc: F:ed:ab Q:ed:
-28/165 F::ab Q:cc: F:ed:da Q:eb:
8/165 F::ab Q:dc: F:be:ea Q:dc:
-8/33 F::ab Q:dc: F:dc:ab Q:ee:
-92/165 F::ab Q:ca: F:eed:db Q:c:
-7/66 F::ab Q:cc: F:eed:da Q:b:
-20/33 F::ab Q:ca: Q:c: F:eed:db
14/33 F::ab Q:cc: Q:a: F:eed:db
-16/165 F::ab Q:ca: Q:db: F:de:ec
-84/55 F::ab Q:ca: Q:dc: F:de:eb
-2/33 F::ab Q:ca: Q:dd: F:be:ec
73/55 F::ab Q:ca: Q:dd: F:ce:eb
32/55 F::ab Q:ca: Q:ed: F:ed:bc
16/33 F::ab Q:cc: Q:da: F:be:ed
52/55 F::ab Q:cc: Q:da: F:de:eb
223/330 F::ab Q:cc: Q:dd: F:be:ea
-26/165 F::ab Q:cc: Q:ed: F:ed:ab
-48/55 F::ab Q:dc: Q:ca: F:de:eb
-4/33 F::ab Q:dc: Q:ee: F:dc:ab
8/55 F::ab Q:ca: Q:edd: F:e:bc
31/330 F::ab Q:cc: Q:add: F:e:eb
-47/220 F::ab Q:cc: Q:edd: F:e:ab
-10/33 F::ab Q:acc: F::bd Q:dee:
5/66 F::ab Q:dcc: F::ab Q:dee:
8/33 F::ab Q:acc: F:eed:db Q::
20/33 F::ab Q:acc: Q:: F:eed:db
-623/990 F:a:ab F:c:cb Q:dd: Q:ee:
191/495 F:a:ab F:c:cb Q:ed: Q:ed:
-37/495 F:a:ab F:c:cd Q:db: Q:ee:
-7/45 F:a:ab F:c:cd Q:eb: Q:ed:
109/495 F:a:ab F:c:cd Q:ed: Q:eb:
-20/99 F:a:ab F:c:cd Q:ee: Q:db:
-599/495 F:a:ab F:d:bc Q:dc: Q:ee:
368/165 F:a:ab F:d:bc Q:ec: Q:ed:
346/495 F:a:ab F:d:bc Q:ed: Q:ec:
-788/495 F:a:ab F:d:bc Q:ee: Q:dc:
32/165 F:a:ab F:e:cd Q:cb: Q:ed:
8/33 F:a:ab F:e:cd Q:ec: Q:db:
-109/990 F:c:ab F:c:ab Q:dd: Q:ee:
-3/11 F:c:ab F:c:ab Q:ed: Q:ed:
12/55 F:c:ab F:c:ad Q:db: Q:ee:
-8/33 F:c:ab F:c:ad Q:ee: Q:db:
-43/99 F:c:ab F:d:ab Q:dc: Q:ee:
5/33 F:c:ab F:d:ab Q:ec: Q:ed:
26/99 F:c:ab F:d:ab Q:ed: Q:ec:
-19/45 F:c:ab F:d:ab Q:ee: Q:dc:
64/495 F:c:ab F:d:da Q:cb: Q:ee:
2/45 F:c:ab F:d:da Q:eb: Q:ec:
-19/99 F:c:ab F:d:da Q:ee: Q:cb:
28/165 F:c:ab F:d:de Q:ea: Q:cb:
-8/33 F:c:ab F:e:ad Q:cb: Q:ed:
-8/165 F:c:ab F:e:ad Q:db: Q:ec:
-2/11 F:c:ab F:e:ad Q:eb: Q:dc:
-10/33 F:c:ab F:e:ad Q:ed: Q:cb:
-40/33 F:c:ab F:bd:da Q:: Q:cee:
7/66 F:a:ab F:bc:cd Q:d: Q:ee:
-9/55 F:a:ab F:bc:cd Q:e: Q:ed:
-23/330 F:a:ab F:dc:cb Q:d: Q:ee:
-17/66 F:a:ab F:dc:cb Q:e: Q:ed:
29/330 F:a:ab F:ec:cd Q:b: Q:ed:
-91/330 F:a:ab F:ec:cd Q:d: Q:eb:
14/55 F:a:ab F:ec:cd Q:e: Q:db:
6/55 F:a:ab F:ed:bc Q:c: Q:ed:
-14/55 F:a:ab F:ed:bc Q:d: Q:ec:
-20/11 F:c:ab F:bd:da Q:c: Q:ee:
4/11 F:c:ab F:bd:da Q:e: Q:ec:
4/33 F:c:ab F:cd:da Q:b: Q:ee:
-14/33 F:c:ab F:dc:ab Q:d: Q:ee:
4/5 F:a:ab F:bc:cd Q:ed: Q:e:
7/33 F:a:ab F:bc:cd Q:ee: Q:d:
-47/66 F:a:ab F:dc:cb Q:ed: Q:e:
36/55 F:a:ab F:dc:cb Q:ee: Q:d:
-14/55 F:a:ab F:ec:cd Q:db: Q:e:
-9/110 F:a:ab F:ec:cd Q:eb: Q:d:
49/330 F:a:ab F:ec:cd Q:ed: Q:b:
-4/33 F:a:ab F:ed:bc Q:dc: Q:e:
4/33 F:a:ab F:ed:bc Q:ed: Q:c:
4/33 F:c:ab F:ad:de Q:cb: Q:e:
4/55 F:c:ab F:bd:da Q:ec: Q:e:
-137/165 F:c:ab F:bd:da Q:ee: Q:c:
-19/165 F:c:ab F:cd:da Q:ee: Q:b:
-8/33 F:c:ab F:dc:ab Q:ee: Q:d:
4/15 F:c:ab F:ed:da Q:cb: Q:e:
-40/33 F:c:ab F:bd:da Q:cee: Q::
14/33 F:a:ab F:ddc:cb Q:: Q:ee:
23/66 F:a:ab F:ddc:cb Q:ee: Q::
-8/33 F:c:ab Q:: F:bd:da Q:cee:
5/22 F:a:ab Q:: F:ddc:cb Q:ee:
23/66 F:a:ab Q:: Q:cc: F:eed:db
68/55 F:c:ab Q:: Q:dd: F:cbe:ea
-104/165 F:a:ab Q:b: F:ec:cd Q:ed:
23/330 F:a:ab Q:c: F:bd:dc Q:ee:
13/15 F:a:ab Q:c: F:bd:de Q:ec:
37/330 F:a:ab Q:c: F:cd:db Q:ee:
4/55 F:a:ab Q:c: F:ec:bd Q:ed:
28/165 F:a:ab Q:c: F:ed:bc Q:ed:
2/55 F:a:ab Q:c: F:ed:db Q:ec:
-16/165 F:a:ab Q:c: F:ed:dc Q:eb:
-128/165 F:c:ab Q:a: F:bd:dc Q:ee:
3/55 F:c:ab Q:a: F:cd:db Q:ee:
-8/11 F:c:ab Q:a: F:ec:bd Q:ed:
14/33 F:c:ab Q:a: F:ed:bc Q:ed:
31/165 F:c:ab Q:d: F:be:ea Q:dc:
-103/330 F:c:ab Q:d: F:dc:ab Q:ee:
-4/33 F:c:ab Q:d: F:ec:ab Q:ed:
7/33 F:c:ab Q:d: F:ed:ab Q:ec:
43/330 F:a:ab Q:c: Q:dd: F:be:ec
7/110 F:a:ab Q:c: Q:dd: F:ce:eb
-4/33 F:a:ab Q:c: Q:ed: F:ec:bd
4/33 F:a:ab Q:c: Q:ed: F:ed:bc
67/165 F:c:ab Q:a: Q:dd: F:be:ec
-52/165 F:c:ab Q:a: Q:dd: F:ce:eb
-8/15 F:c:ab Q:d: Q:da: F:ce:eb
-8/33 F:c:ab Q:d: Q:ee: F:dc:ab
16/495 F:a:ab Q:cb: F:d:dc Q:ee:
56/495 F:a:ab Q:cb: F:d:de Q:ec:
-244/495 F:a:ab Q:cb: F:e:cd Q:ed:
-254/495 F:a:ab Q:cc: F:d:db Q:ee:
-113/495 F:a:ab Q:cc: F:e:bd Q:ed:
31/45 F:a:ab Q:dc: F:c:be Q:ed:
-293/495 F:a:ab Q:dc: F:d:bc Q:ee:
58/495 F:a:ab Q:dc: F:d:ce Q:eb:
-1/9 F:a:ab Q:dc: F:e:bc Q:ed:
124/495 F:a:ab Q:dc: F:e:eb Q:dc:
-2/45 F:a:ab Q:dc: F:e:ec Q:db:
-14/99 F:c:ab Q:da: F:c:bd Q:ee:
-2/33 F:c:ab Q:da: F:c:be Q:ed:
40/99 F:c:ab Q:da: F:d:bc Q:ee:
64/99 F:c:ab Q:da: F:e:bd Q:ec:
1/990 F:c:ab Q:dd: F:c:ab Q:ee:
4/165 F:c:ab Q:ed: F:c:ab Q:ed:
247/330 F:a:ab Q:cc: F:bd:de Q:e:
3/110 F:a:ab Q:cc: F:ed:db Q:e:
-20/33 F:a:ab Q:dc: F:dc:be Q:e:
4/33 F:a:ab Q:dc: F:ed:bc Q:e:
-73/55 F:c:ab Q:da: F:ce:eb Q:d:
-2/15 F:c:ab Q:dd: F:be:ea Q:c:
-1/33 F:c:ab Q:dd: F:ce:ea Q:b:
-31/110 F:c:ab Q:dd: F:ec:ab Q:e:
5/22 F:a:ab Q:cc: F:eed:db Q::
12/55 F:c:ab Q:dd: F:cbe:ea Q::
14/33 F:a:ab Q:cc: Q:: F:eed:db
40/33 F:c:ab Q:dd: Q:: F:cbe:ea
-12/55 F:a:ab Q:cc: Q:d: F:be:ed
6/11 F:a:ab Q:cc: Q:d: F:de:eb
26/165 F:a:ab Q:dc: Q:e: F:dc:be
-2/55 F:a:ab Q:dc: Q:e: F:ed:bc
-52/33 F:c:ab Q:da: Q:d: F:ce:eb
-20/33 F:c:ab Q:dd: Q:a: F:be:ec
16/33 F:c:ab Q:dd: Q:a: F:ce:eb
-14/33 F:c:ab Q:dd: Q:e: F:ec:ab
-16/55 F:ca:ab F:bd:dc Q:: Q:ee:
-5/33 F:ca:ab F:bd:de Q:: Q:ec:
56/165 F:ca:ab F:cd:db Q:: Q:ee:
-7/33 F:ca:ab F:cd:de Q:: Q:eb:
8/165 F:ca:ab F:ed:bc Q:: Q:ed:
8/165 F:ca:ab F:ed:db Q:: Q:ec:
8/33 F:dc:ab F:be:ea Q:: Q:dc:
-16/33 F:dc:ab F:dc:ab Q:: Q:ee:
1/66 F:ca:ab F:cd:db Q:e: Q:e:
-7/66 F:ca:ab F:cd:de Q:b: Q:e:
-5/22 F:ca:ab F:cd:de Q:e: Q:b:
-4/11 F:ca:ab F:ed:db Q:c: Q:e:
-7/15 F:ca:ab F:bd:dc Q:ee: Q::
7/55 F:ca:ab F:bd:de Q:ec: Q::
16/33 F:ca:ab F:cd:db Q:ee: Q::
-7/33 F:ca:ab F:cd:de Q:eb: Q::
8/33 F:ca:ab F:ed:bc Q:ed: Q::
-28/165 F:ca:ab F:ed:db Q:ec: Q::
16/165 F:dc:ab F:be:ea Q:dc: Q::
-16/33 F:dc:ab F:dc:ab Q:ee: Q::
4/33 F:ca:ab F:eed:db Q:: Q:c:
-4/33 F:ca:ab F:eed:db Q:c: Q::
-6/55 F:ca:ab Q:: F:bd:dc Q:ee:
4/165 F:ca:ab Q:: F:bd:de Q:ec:
17/55 F:ca:ab Q:: F:cd:db Q:ee:
-8/33 F:ca:ab Q:: F:cd:de Q:eb:
8/33 F:ca:ab Q:: F:ed:bc Q:ed:
-8/55 F:ca:ab Q:: F:ed:db Q:ec:
32/165 F:dc:ab Q:: F:be:ea Q:dc:
-16/165 F:dc:ab Q:: F:dc:ab Q:ee:
5/33 F:ca:ab Q:d: F:ce:eb Q:d:
-10/33 F:ca:ab Q:d: F:de:eb Q:c:
1/11 F:cca:ab F:eed:db Q:: Q::
5/66 F:cca:ab Q:: F:eed:db Q::
-5/66 F::ab F:bddc:ca Q:ffee:
-5/66 F::ab Q:ddcc: F:bffe:ea
2/99 F:a:ab F:ddc:cb Q:ffee:
-10/99 F:c:ab F:cbd:da Q:ffee:
-10/99 F:c:ab Q:add: F:cffe:eb
2/99 F:a:ab Q:ddcc: F:ffe:eb
214/495 F:ca:ab F:ebd:dc Q:eff:
-32/495 F:ca:ab F:ecd:db Q:eff:
-2/55 F:ca:ab F:eed:db Q:cff:
-14/45 F:ca:ab F:eed:dc Q:bff:
-2/55 F:ca:ab F:ffd:de Q:ecb:
-2/99 F:dc:ab F:cbe:ea Q:dff:
-10/99 F:dc:ab F:edc:ab Q:eff:
2/99 F:dc:ab F:ffe:ea Q:dcb:
4/33 F:ca:ab Q:bdd: F:ffe:ec
-2/55 F:ca:ab Q:dcb: F:ffe:ed
-38/99 F:dc:ab Q:aee: F:dcf:fb
-2/99 F:dc:ab Q:dca: F:ffe:eb
-5/198 F:cca:ab F:eed:db Q:ff:
-4/99 F:cca:ab F:fed:db Q:fe:
-7/198 F:cca:ab F:ffd:de Q:eb:
-4/99 F:dca:ab F:ffe:eb Q:dc:
1/66 F:dcca:ab F:dffe:eb Q::
-5/18 F::ab F::ac F::bc Q:: Q:: Q:: Q::
2/9 F::ab F::ac Q:: F::bc Q:: Q:: Q::
-1/2 F::ab F::ac Q:: Q:: F::bc Q:: Q::
-10/9 F::ab F::ac Q:: Q:: Q:: F::bc Q::
-2/3 F::ab Q:: F::ac Q:: F::bc Q:: Q::
-64/45 F::ab F::ab F::cd Q:: Q:c: Q:d:
-304/45 F::ab F::ac F::bc Q:: Q:d: Q:d:
56/45 F::ab F::ac F::bd Q:: Q:c: Q:d:
-6 F::ab F::ac F::bd Q:: Q:d: Q:c:
52/9 F::ab F::ac F::cd Q:: Q:b: Q:d:
4/5 F::ab F::ac F::cd Q:: Q:d: Q:b:
-1/15 F::ab F::cd F::ab Q:: Q:c: Q:d:
-302/45 F::ab F::cd F::ac Q:: Q:b: Q:d:
112/45 F::ab F::cd F::ac Q:: Q:d: Q:b:
-8/15 F::ab F::cd F::cd Q:: Q:a: Q:b:
7/90 F::ab F::ab F::cd Q:c: Q:: Q:d:
-23/3 F::ab F::ac F::bc Q:d: Q:: Q:d:
-19/15 F::ab F::ac F::bd Q:c: Q:: Q:d:
-43/15 F::ab F::ac F::bd Q:d: Q:: Q:c:
19/9 F::ab F::ac F::cd Q:b: Q:: Q:d:
23/9 F::ab F::ac F::cd Q:d: Q:: Q:b:
53/90 F::ab F::cd F::ab Q:c: Q:: Q:d:
-11/15 F::ab F::cd F::ac Q:b: Q:: Q:d:
-9/5 F::ab F::cd F::ac Q:d: Q:: Q:b:
7/90 F::ab F::cd F::cd Q:a: Q:: Q:b:
14/15 F::ab F::ab F::cd Q:c: Q:d: Q::
-332/45 F::ab F::ac F::bc Q:d: Q:d: Q::
-14/5 F::ab F::ac F::bd Q:c: Q:d: Q::
-16/15 F::ab F::ac F::bd Q:d: Q:c: Q::
28/45 F::ab F::ac F::cd Q:b: Q:d: Q::
32/9 F::ab F::ac F::cd Q:d: Q:b: Q::
7/5 F::ab F::cd F::ab Q:c: Q:d: Q::
4/9 F::ab F::cd F::ac Q:b: Q:d: Q::
-14/3 F::ab F::cd F::ac Q:d: Q:b: Q::
53/45 F::ab F::cd F::cd Q:a: Q:b: Q::
77/30 F::ab F::ab F:c:cd Q:: Q:: Q:d:
-452/45 F::ab F::ac F:c:bd Q:: Q:: Q:d:
-16/45 F::ab F::ac F:d:bc Q:: Q:: Q:d:
-56/15 F::ab F::ac F:d:db Q:: Q:: Q:c:
-284/45 F::ab F::ac F:d:dc Q:: Q:: Q:b:
27/5 F::ab F::cd F:c:ab Q:: Q:: Q:d:
-488/45 F::ab F::cd F:d:ac Q:: Q:: Q:b:
64/15 F::ab F::ab F:c:cd Q:: Q:d: Q::
-74/5 F::ab F::ac F:c:bd Q:: Q:d: Q::
-32/15 F::ab F::ac F:d:bc Q:: Q:d: Q::
-42/5 F::ab F::ac F:d:db Q:: Q:c: Q::
-26/5 F::ab F::ac F:d:dc Q:: Q:b: Q::
116/15 F::ab F::cd F:c:ab Q:: Q:d: Q::
-130/9 F::ab F::cd F:d:ac Q:: Q:b: Q::
83/30 F::ab F::ab F:c:cd Q:d: Q:: Q::
-142/15 F::ab F::ac F:c:bd Q:d: Q:: Q::
-8/15 F::ab F::ac F:d:bc Q:d: Q:: Q::
-82/15 F::ab F::ac F:d:db Q:c: Q:: Q::
-62/15 F::ab F::ac F:d:dc Q:b: Q:: Q::
23/5 F::ab F::cd F:c:ab Q:d: Q:: Q::
-416/45 F::ab F::cd F:d:ac Q:b: Q:: Q::
-1 F::ab F::ab Q:: F::cd Q:c: Q:d:
-86/45 F::ab F::ac Q:: F::bc Q:d: Q:d:
118/45 F::ab F::ac Q:: F::bd Q:c: Q:d:
-2 F::ab F::ac Q:: F::bd Q:d: Q:c:
62/45 F::ab F::ac Q:: F::cd Q:b: Q:d:
-166/45 F::ab F::ac Q:: F::cd Q:d: Q:b:
-157/90 F::ab F::cd Q:: F::ab Q:c: Q:d:
26/45 F::ab F::cd Q:: F::ac Q:b: Q:d:
32/45 F::ab F::cd Q:: F::ac Q:d: Q:b:
-59/45 F::ab F::cd Q:: F::cd Q:a: Q:b:
-10/9 F::ab F::ab Q:: F:c:cd Q:: Q:d:
52/15 F::ab F::ac Q:: F:c:bd Q:: Q:d:
-32/15 F::ab F::ac Q:: F:d:bc Q:: Q:d:
52/15 F::ab F::ac Q:: F:d:db Q:: Q:c:
-4/15 F::ab F::ac Q:: F:d:dc Q:: Q:b:
-7/5 F::ab F::cd Q:: F:c:ab Q:: Q:d:
8/3 F::ab F::cd Q:: F:d:ac Q:: Q:b:
37/45 F::ab F::ab Q:: F:c:cd Q:d: Q::
-16/45 F::ab F::ac Q:: F:c:bd Q:d: Q::
4/5 F::ab F::ac Q:: F:d:bc Q:d: Q::
10/9 F::ab F::ac Q:: F:d:db Q:c: Q::
-4/5 F::ab F::ac Q:: F:d:dc Q:b: Q::
23/45 F::ab F::cd Q:: F:c:ab Q:d: Q::
-76/45 F::ab F::cd Q:: F:d:ac Q:b: Q::
119/90 F::ab F::ab Q:: Q:: F:c:cd Q:d:
-22/5 F::ab F::ac Q:: Q:: F:c:bd Q:d:
38/15 F::ab F::ac Q:: Q:: F:d:bc Q:d:
-7/3 F::ab F::ac Q:: Q:: F:d:db Q:c:
-10/3 F::ab F::ac Q:: Q:: F:d:dc Q:b:
107/45 F::ab F::cd Q:: Q:: F:c:ab Q:d:
-24/5 F::ab F::cd Q:: Q:: F:d:ac Q:b:
53/30 F::ab F::ab Q:: Q:: Q:c: F:d:dc
86/15 F::ab F::ac Q:: Q:: Q:b: F:d:dc
-266/45 F::ab F::ac Q:: Q:: Q:c: F:d:db
2/9 F::ab F::ac Q:: Q:: Q:d: F:c:bd
-58/5 F::ab F::ac Q:: Q:: Q:d: F:d:bc
47/18 F::ab F::ab Q:: Q:c: F::cd Q:d:
-61/15 F::ab F::ac Q:: Q:b: F::cd Q:d:
-19/15 F::ab F::ac Q:: Q:c: F::bd Q:d:
-3/5 F::ab F::ac Q:: Q:d: F::bc Q:d:
5 F::ab F::ac Q:: Q:d: F::bd Q:c:
73/15 F::ab F::ac Q:: Q:d: F::cd Q:b:
-53/15 F::ab F::cd Q:: Q:a: F::bc Q:d:
79/30 F::ab F::cd Q:: Q:a: F::cd Q:b:
8/3 F::ab F::cd Q:: Q:c: F::ab Q:d:
29/15 F::ab F::cd Q:: Q:c: F::ad Q:b:
-58/45 F::ab F::ab Q:: Q:c: F:d:dc Q::
2/3 F::ab F::ac Q:: Q:b: F:d:dc Q::
8/9 F::ab F::ac Q:: Q:c: F:d:db Q::
164/45 F::ab F::ac Q:: Q:d: F:c:bd Q::
-86/45 F::ab F::ac Q:: Q:d: F:d:bc Q::
-34/9 F::ab F::cd Q:: Q:a: F:d:bc Q::
12/5 F::ab F::cd Q:: Q:c: F:d:ab Q::
14/5 F::ab F::ab Q:: Q:c: Q:: F:d:dc
38/5 F::ab F::ac Q:: Q:b: Q:: F:d:dc
-124/15 F::ab F::ac Q:: Q:c: Q:: F:d:db
-2/15 F::ab F::ac Q:: Q:d: Q:: F:c:bd
-242/15 F::ab F::ac Q:: Q:d: Q:: F:d:bc
-4/45 F::ab F::ab Q:c: F::cd Q:: Q:d:
4/45 F::ab F::ac Q:b: F::cd Q:: Q:d:
-8/15 F::ab F::ac Q:c: F::bd Q:: Q:d:
-56/45 F::ab F::ac Q:d: F::bc Q:: Q:d:
-16/45 F::ab F::ac Q:d: F::bd Q:: Q:c:
16/45 F::ab F::ac Q:d: F::cd Q:: Q:b:
-16/15 F::ab F::cd Q:a: F::bc Q:: Q:d:
-7/15 F::ab F::cd Q:a: F::cd Q:: Q:b:
-3/5 F::ab F::cd Q:c: F::ab Q:: Q:d:
16/15 F::ab F::cd Q:c: F::ad Q:: Q:b:
25/18 F::ab F::ab Q:c: F::cd Q:d: Q::
-43/15 F::ab F::ac Q:b: F::cd Q:d: Q::
133/45 F::ab F::ac Q:c: F::bd Q:d: Q::
-13/15 F::ab F::ac Q:d: F::bc Q:d: Q::
71/45 F::ab F::ac Q:d: F::bd Q:c: Q::
13/5 F::ab F::ac Q:d: F::cd Q:b: Q::
-7/15 F::ab F::cd Q:a: F::bc Q:d: Q::
6/5 F::ab F::cd Q:a: F::cd Q:b: Q::
89/90 F::ab F::cd Q:c: F::ab Q:d: Q::
29/15 F::ab F::cd Q:c: F::ad Q:b: Q::
-11/10 F::ab F::ab Q:c: F:d:dc Q:: Q::
1/3 F::ab F::ac Q:b: F:d:dc Q:: Q::
32/15 F::ab F::ac Q:c: F:d:db Q:: Q::
34/15 F::ab F::ac Q:d: F:c:bd Q:: Q::
-2 F::ab F::ac Q:d: F:d:bc Q:: Q::
-34/15 F::ab F::cd Q:a: F:d:bc Q:: Q::
4/3 F::ab F::cd Q:c: F:d:ab Q:: Q::
112/45 F::ab F::ab Q:c: Q:: F::cd Q:d:
14/45 F::ab F::ac Q:b: Q:: F::cd Q:d:
-34/5 F::ab F::ac Q:c: Q:: F::bd Q:d:
-34/45 F::ab F::ac Q:d: Q:: F::bc Q:d:
166/45 F::ab F::ac Q:d: Q:: F::bd Q:c:
146/45 F::ab F::ac Q:d: Q:: F::cd Q:b:
-26/15 F::ab F::cd Q:a: Q:: F::bc Q:d:
38/15 F::ab F::cd Q:a: Q:: F::cd Q:b:
8/3 F::ab F::cd Q:c: Q:: F::ab Q:d:
46/15 F::ab F::cd Q:c: Q:: F::ad Q:b:
-10/9 F::ab F::ab Q:c: Q:: F:d:dc Q::
-4/15 F::ab F::ac Q:b: Q:: F:d:dc Q::
32/9 F::ab F::ac Q:c: Q:: F:d:db Q::
88/45 F::ab F::ac Q:d: Q:: F:c:bd Q::
-28/15 F::ab F::ac Q:d: Q:: F:d:bc Q::
-94/45 F::ab F::cd Q:a: Q:: F:d:bc Q::
62/45 F::ab F::cd Q:c: Q:: F:d:ab Q::
67/30 F::ab F::ab Q:c: Q:: Q:: F:d:dc
52/15 F::ab F::ac Q:b: Q:: Q:: F:d:dc
-44/15 F::ab F::ac Q:c: Q:: Q:: F:d:db
-4/5 F::ab F::ac Q:d: Q:: Q:: F:c:bd
-44/5 F::ab F::ac Q:d: Q:: Q:: F:d:bc
7/45 F::ab F::ab Q:c: Q:d: F::cd Q::
4/15 F::ab F::ac Q:b: Q:d: F::cd Q::
-26/45 F::ab F::ac Q:c: Q:d: F::bd Q::
-148/45 F::ab F::ac Q:d: Q:b: F::cd Q::
76/45 F::ab F::ac Q:d: Q:c: F::bd Q::
-58/45 F::ab F::ac Q:d: Q:d: F::bc Q::
-1/30 F::ab F::cd Q:a: Q:b: F::cd Q::
-4/3 F::ab F::cd Q:a: Q:c: F::bd Q::
14/5 F::ab F::cd Q:c: Q:a: F::bd Q::
4/15 F::ab F::cd Q:c: Q:d: F::ab Q::
17/3 F::ab F:c:ca F::bd Q:: Q:: Q:d:
55/18 F::ab F:c:cd F::ab Q:: Q:: Q:d:
26/5 F::ab F:c:cd F::ad Q:: Q:: Q:b:
406/45 F::ab F:c:ca F::bd Q:: Q:d: Q::
188/45 F::ab F:c:cd F::ab Q:: Q:d: Q::
397/45 F::ab F:c:cd F::ad Q:: Q:b: Q::
4 F::ab F:c:ca F::bd Q:d: Q:: Q::
67/30 F::ab F:c:cd F::ab Q:d: Q:: Q::
5 F::ab F:c:cd F::ad Q:b: Q:: Q::
-2/9 F::ab F:c:ab F:d:dc Q:: Q:: Q::
4/15 F::ab F:c:ca F:d:db Q:: Q:: Q::
4/45 F::ab F:c:cd F:d:ab Q:: Q:: Q::
1/45 F::ab F:c:ab Q:: F::cd Q:: Q:d:
2/15 F::ab F:c:ca Q:: F::bd Q:: Q:d:
-2/5 F::ab F:c:cd Q:: F::ab Q:: Q:d:
-2 F::ab F:c:cd Q:: F::ad Q:: Q:b:
-28/15 F::ab F:d:ac Q:: F::bc Q:: Q:d:
11/15 F::ab F:c:ab Q:: F::cd Q:d: Q::
-124/45 F::ab F:c:ca Q:: F::bd Q:d: Q::
-1/9 F::ab F:c:cd Q:: F::ab Q:d: Q::
53/45 F::ab F:c:cd Q:: F::ad Q:b: Q::
-2/5 F::ab F:d:ac Q:: F::bc Q:d: Q::
-2/5 F::ab F:c:ab Q:: F:d:dc Q:: Q::
1/6 F::ab F:c:ca Q:: F:d:db Q:: Q::
1/5 F::ab F:c:cd Q:: F:d:ab Q:: Q::
34/45 F::ab F:c:ab Q:: Q:: F::cd Q:d:
17/15 F::ab F:c:ca Q:: Q:: F::bd Q:d:
73/90 F::ab F:c:cd Q:: Q:: F::ab Q:d:
26/15 F::ab F:c:cd Q:: Q:: F::ad Q:b:
14/5 F::ab F:d:ac Q:: Q:: F::bc Q:d:
-2/5 F::ab F:c:ab Q:: Q:: F:d:dc Q::
4/15 F::ab F:c:cd Q:: Q:: F:d:ab Q::
-2/9 F::ab F:c:ab Q:: Q:: Q:: F:d:dc
-2/3 F::ab F:c:ca Q:: Q:: Q:: F:d:db
44/45 F::ab F:c:ab Q:: Q:d: F::cd Q::
6/5 F::ab F:c:ca Q:: Q:d: F::bd Q::
2/5 F::ab F:c:cd Q:: Q:a: F::bd Q::
-31/45 F::ab F:c:cd Q:: Q:d: F::ab Q::
-26/15 F::ab F:d:ac Q:: Q:d: F::bc Q::
3/5 F::ab F:c:ab Q:d: F::cd Q:: Q::
64/45 F::ab F:c:ca Q:d: F::bd Q:: Q::
-13/45 F::ab F:c:cd Q:a: F::bd Q:: Q::
-79/90 F::ab F:c:cd Q:d: F::ab Q:: Q::
-10/9 F::ab F:d:ac Q:d: F::bc Q:: Q::
8/45 F::ab F:c:ab Q:d: Q:: F::cd Q::
-20/9 F::ab F:c:ca Q:d: Q:: F::bd Q::
52/45 F::ab F:c:cd Q:a: Q:: F::bd Q::
-32/45 F::ab F:c:cd Q:d: Q:: F::ab Q::
-20/9 F::ab F:d:ac Q:d: Q:: F::bc Q::
8/15 F::ab Q:: F::ab Q:: F:c:cd Q:d:
16/9 F::ab Q:: F::ac Q:: F:c:bd Q:d:
-82/45 F::ab Q:: F::ac Q:: F:d:bc Q:d:
4/45 F::ab Q:: F::ac Q:: F:d:db Q:c:
52/45 F::ab Q:: F::ac Q:: F:d:dc Q:b:
-13/15 F::ab Q:: F::cd Q:: F:c:ab Q:d:
92/45 F::ab Q:: F::cd Q:: F:d:ac Q:b:
-43/45 F::ab Q:: F::ab Q:: Q:c: F:d:dc
-52/45 F::ab Q:: F::ac Q:: Q:b: F:d:dc
26/45 F::ab Q:: F::ac Q:: Q:c: F:d:db
13/30 F::ab Q:: F::ab Q:c: F::cd Q:d:
7/5 F::ab Q:: F::ac Q:b: F::cd Q:d:
-31/45 F::ab Q:: F::ac Q:c: F::bd Q:d:
-1/5 F::ab Q:: F::ac Q:d: F::bc Q:d:
-11/45 F::ab Q:: F::ac Q:d: F::bd Q:c:
-13/5 F::ab Q:: F::ac Q:d: F::cd Q:b:
11/45 F::ab Q:: F::cd Q:a: F::bc Q:d:
-2/15 F::ab Q:: F::cd Q:a: F::cd Q:b:
-37/9 F::ab Q:: F::cd Q:c: F::ad Q:b:
-38/45 F::ab Q:: F::ab Q:c: F:d:dc Q::
-2/5 F::ab Q:: F::ac Q:b: F:d:dc Q::
8/45 F::ab Q:: F::ac Q:c: F:d:db Q::
4/45 F::ab Q:: F::ac Q:d: F:c:bd Q::
-2/9 F::ab Q:: F::ac Q:d: F:d:bc Q::
-2/9 F::ab Q:: F::cd Q:a: F:d:bc Q::
8/15 F::ab Q:: F::ab Q:c: Q:: F:d:dc
-2/3 F::ab Q:: F::ac Q:b: Q:: F:d:dc
6/5 F::ab Q:: F::ac Q:c: Q:: F:d:db
74/45 F::ab Q:: F:c:ca F::bd Q:: Q:d:
-52/45 F::ab Q:: F:c:cd F::ab Q:: Q:d:
11/45 F::ab Q:: F:c:cd F::ad Q:: Q:b:
4/3 F::ab Q:: F:c:ca F::bd Q:d: Q::
-4/9 F::ab Q:: F:c:cd F::ab Q:d: Q::
34/15 F::ab Q:: F:c:cd F::ad Q:b: Q::
7/10 F::ab Q:: F:c:ca F:d:db Q:: Q::
1/5 F::ab Q:: F:c:cd F:d:ab Q:: Q::
-134/45 F::ab Q:: F:c:ca Q:: F::bd Q:d:
-8/45 F::ab Q:: F:c:cd Q:: F::ab Q:d:
-119/45 F::ab Q:: F:c:cd Q:: F::ad Q:b:
-2/5 F::ab Q:: F:c:ab Q:: F:d:dc Q::
1 F::ab Q:: F:c:ca Q:: F:d:db Q::
-4/15 F::ab Q:: F:c:ab Q:: Q:: F:d:dc
-2/3 F::ab Q:: F:c:ca Q:: Q:: F:d:db
163/90 F::ab Q:: Q:: F::ab Q:c: F:d:dc
11/9 F::ab Q:: Q:: F::ac Q:b: F:d:dc
58/45 F::ab Q:: Q:: F::ac Q:c: F:d:db
4/3 F::ab Q:: Q:: F:c:ca F::bd Q:d:
-17/30 F::ab Q:: Q:: F:c:cd F::ab Q:d:
-19/15 F::ab Q:: Q:: F:c:cd F::ad Q:b:
7/15 F::ab Q:: Q:: F:c:ca F:d:db Q::
-5/6 F::ab Q:: Q:: F:c:ca Q:: F:d:db
-13/30 F::ab Q:: Q:: Q:: F:c:ca F:d:db
-343/165 F::ab F::ac F::bc Q:dd: Q:ee:
2/55 F::ab F::ac F::bd Q:dc: Q:ee:
2/5 F::ab F::ac F::cd Q:db: Q:ee:
-6/55 F::ab F::cd F::ac Q:db: Q:ee:
-1/22 F::ab F::ab F:c:cd Q:d: Q:ee:
13/99 F::ab F::ab F:c:cd Q:e: Q:ed:
32/99 F::ab F::ac F:c:bd Q:d: Q:ee:
-263/99 F::ab F::ac F:d:bc Q:d: Q:ee:
32/55 F::ab F::ac F:d:db Q:c: Q:ee:
-7/11 F::ab F::ac F:d:db Q:e: Q:ec:
-236/165 F::ab F::ac F:d:dc Q:b: Q:ee:
95/99 F::ab F::ac F:d:dc Q:e: Q:eb:
64/99 F::ab F::ac F:d:de Q:b: Q:ec:
-328/495 F::ab F::ac F:d:de Q:c: Q:eb:
-20/99 F::ab F::ac F:d:de Q:e: Q:cb:
146/165 F::ab F::ac F:e:bd Q:c: Q:ed:
-62/55 F::ab F::ac F:e:cd Q:b: Q:ed:
-89/198 F::ab F::cd F:c:ab Q:d: Q:ee:
24/55 F::ab F::cd F:c:ae Q:b: Q:ed:
221/495 F::ab F::cd F:d:ac Q:b: Q:ee:
-4/15 F::ab F::cd F:e:ac Q:b: Q:ed:
17/99 F::ab F::cd F:e:ea Q:c: Q:db:
-751/495 F::ab F::cd F:e:ec Q:a: Q:db:
19/66 F::ab F::ab F:c:cd Q:ee: Q:d:
4/33 F::ab F::ac F:c:bd Q:ee: Q:d:
-19/15 F::ab F::ac F:d:bc Q:ee: Q:d:
-23/33 F::ab F::ac F:d:db Q:ec: Q:e:
28/165 F::ab F::ac F:d:db Q:ee: Q:c:
91/165 F::ab F::ac F:d:dc Q:eb: Q:e:
-7/165 F::ab F::ac F:d:dc Q:ee: Q:b:
14/165 F::ab F::ac F:d:de Q:cb: Q:e:
41/110 F::ab F::cd F:c:ab Q:ee: Q:d:
43/55 F::ab F::cd F:d:ac Q:ee: Q:b:
1/3 F::ab F::cd F:e:ea Q:cb: Q:d:
-19/15 F::ab F::cd F:e:ec Q:da: Q:b:
4/11 F::ab F::ac F:bd:dc Q:: Q:ee:
4/11 F::ab F::ac F:cd:db Q:: Q:ee:
82/165 F::ab F::ac F:bd:dc Q:ee: Q::
38/165 F::ab F::ac F:cd:db Q:ee: Q::
58/165 F::ab F::ac Q:: F:bd:dc Q:ee:
-58/165 F::ab F::ac Q:: F:cd:db Q:ee:
-30/11 F::ab F::ac Q:: Q:dd: F:be:ec
70/33 F::ab F::ac Q:: Q:dd: F:ce:eb
1/110 F::ab F::ab Q:c: F:d:dc Q:ee:
34/495 F::ab F::ab Q:c: F:d:de Q:ec:
19/45 F::ab F::ac Q:b: F:d:dc Q:ee:
2/3 F::ab F::ac Q:b: F:d:de Q:ec:
-112/99 F::ab F::ac Q:b: F:e:cd Q:ed:
-38/45 F::ab F::ac Q:c: F:d:db Q:ee:
-28/45 F::ab F::ac Q:c: F:d:de Q:eb:
-112/99 F::ab F::ac Q:c: F:e:bd Q:ed:
-4/33 F::ab F::ac Q:d: F:c:bd Q:ee:
-20/33 F::ab F::ac Q:d: F:d:bc Q:ee:
32/165 F::ab F::ac Q:d: F:e:eb Q:dc:
-8/55 F::ab F::ac Q:d: F:e:ec Q:db:
26/165 F::ab F::ac Q:d: F:e:ed Q:cb:
-32/33 F::ab F::cd Q:a: F:c:be Q:ed:
-13/11 F::ab F::cd Q:a: F:d:bc Q:ee:
8/11 F::ab F::cd Q:a: F:e:bc Q:ed:
-356/165 F::ab F::cd Q:a: F:e:ec Q:db:
-5/6 F::ab F::cd Q:c: F:d:ab Q:ee:
103/165 F::ab F::cd Q:c: F:e:ea Q:db:
-122/495 F::ab F::ac Q:b: F:cd:de Q:e:
883/495 F::ab F::ac Q:b: F:ed:dc Q:e:
277/495 F::ab F::ac Q:c: F:ed:db Q:e:
-57/55 F::ab F::cd Q:a: F:ce:eb Q:d:
-67/55 F::ab F::cd Q:a: F:de:ec Q:b:
137/495 F::ab F::ab Q:c: Q:d: F:de:ec
-278/495 F::ab F::ac Q:b: Q:d: F:ce:ed
40/33 F::ab F::ac Q:b: Q:d: F:de:ec
406/495 F::ab F::ac Q:c: Q:d: F:be:ed
-68/495 F::ab F::ac Q:c: Q:d: F:de:eb
26/165 F::ab F::ac Q:d: Q:b: F:ce:ed
-32/165 F::ab F::ac Q:d: Q:b: F:de:ec
-28/33 F::ab F::ac Q:d: Q:c: F:de:eb
-5/99 F::ab F::cd Q:a: Q:b: F:de:ec
284/495 F::ab F::cd Q:a: Q:c: F:be:ed
949/495 F::ab F::cd Q:a: Q:c: F:de:eb
7/15 F::ab F::cd Q:c: Q:a: F:de:eb
-59/990 F::ab F::ab Q:c: Q:dd: F:e:ec
38/165 F::ab F::ac Q:b: Q:dc: F:e:ed
18/55 F::ab F::ac Q:b: Q:dd: F:e:ec
-6/11 F::ab F::ac Q:b: Q:ed: F:e:cd
-109/99 F::ab F::ac Q:c: Q:dd: F:e:eb
146/165 F::ab F::ac Q:c: Q:ed: F:e:bd
-16/165 F::ab F::ac Q:d: Q:ee: F:c:bd
-238/165 F::ab F::ac Q:d: Q:ee: F:d:bc
-8/11 F::ab F::cd Q:a: Q:ec: F:d:be
304/165 F::ab F::cd Q:a: Q:ec: F:e:bd
91/165 F::ab F::cd Q:a: Q:ee: F:d:bc
-27/110 F::ab F::cd Q:c: Q:ee: F:d:ab
2/11 F::ab F::ac Q:dd: F::bc Q:ee:
20/33 F::ab F::cd Q:ca: F::bd Q:ee:
-61/330 F::ab F::ab Q:cc: F:d:de Q:e:
-28/99 F::ab F::ac Q:dd: F:c:be Q:e:
-58/99 F::ab F::ac Q:dd: F:e:bc Q:e:
-128/165 F::ab F::ac Q:dd: F:e:eb Q:c:
73/165 F::ab F::ac Q:dd: F:e:ec Q:b:
9/22 F::ab F::cd Q:ee: F:c:ab Q:d:
17/11 F::ab F::cd Q:ee: F:d:ac Q:b:
-38/55 F::ab F::ac Q:dd: F:be:ec Q::
2/33 F::ab F::ac Q:dd: F:ce:eb Q::
-92/33 F::ab F::ac Q:dd: Q:: F:be:ec
68/33 F::ab F::ac Q:dd: Q:: F:ce:eb
1/22 F::ab F::ab Q:cc: Q:d: F:e:ed
6/55 F::ab F::ac Q:dd: Q:b: F:e:ec
-38/33 F::ab F::ac Q:dd: Q:c: F:e:eb
68/495 F::ab F::ac Q:dd: Q:e: F:c:be
-68/33 F::ab F::ac Q:dd: Q:e: F:e:bc
89/99 F::ab F::cd Q:ee: Q:a: F:d:bc
-431/990 F::ab F::cd Q:ee: Q:c: F:d:ab
76/165 F::ab F:c:ab F::cd Q:d: Q:ee:
-7/15 F::ab F:c:ca F::bd Q:d: Q:ee:
104/165 F::ab F:c:ca F::bd Q:e: Q:ed:
-172/165 F::ab F:c:ca F::de Q:d: Q:eb:
-47/165 F::ab F:c:cd F::ab Q:d: Q:ee:
28/165 F::ab F:c:cd F::ab Q:e: Q:ed:
42/55 F::ab F:c:cd F::ad Q:b: Q:ee:
4/55 F::ab F:c:cd F::ad Q:e: Q:eb:
-46/55 F::ab F:c:cd F::ae Q:b: Q:ed:
104/165 F::ab F:c:cd F::ae Q:d: Q:eb:
-122/165 F::ab F:c:cd F::ae Q:e: Q:db:
-148/55 F::ab F:c:cd F::de Q:a: Q:eb:
-404/165 F::ab F:d:ac F::bc Q:d: Q:ee:
-112/165 F::ab F:d:ac F::bd Q:c: Q:ee:
96/55 F::ab F:d:ac F::be Q:c: Q:ed:
316/165 F::ab F:d:ac F::cd Q:b: Q:ee:
-136/55 F::ab F:d:ac F::ce Q:b: Q:ed:
36/55 F::ab F:d:ac F::de Q:b: Q:ec:
4/5 F::ab F:e:cd F::ac Q:b: Q:ed:
29/165 F::ab F:c:ab F::cd Q:ee: Q:d:
-4/165 F::ab F:c:ca F::bd Q:ed: Q:e:
-2/11 F::ab F:c:ca F::bd Q:ee: Q:d:
-278/165 F::ab F:c:ca F::de Q:db: Q:e:
47/165 F::ab F:c:cd F::ab Q:ee: Q:d:
-166/165 F::ab F:c:cd F::ad Q:eb: Q:e:
307/165 F::ab F:c:cd F::ad Q:ee: Q:b:
-98/165 F::ab F:c:cd F::ae Q:eb: Q:d:
12/11 F::ab F:c:cd F::de Q:ea: Q:b:
-14/11 F::ab F:d:ac F::bc Q:ee: Q:d:
-34/33 F::ab F:d:ac F::bd Q:ee: Q:c:
248/165 F::ab F:d:ac F::cd Q:ee: Q:b:
43/330 F::ab F:c:ab F:d:dc Q:: Q:ee:
-73/165 F::ab F:c:ab F:d:de Q:: Q:ec:
-19/15 F::ab F:c:ca F:d:db Q:: Q:ee:
-29/55 F::ab F:c:ca F:d:de Q:: Q:eb:
16/165 F::ab F:c:ca F:e:bd Q:: Q:ed:
8/165 F::ab F:c:cd F:d:ab Q:: Q:ee:
-56/165 F::ab F:c:cd F:d:ae Q:: Q:eb:
4/33 F::ab F:c:cd F:e:ab Q:: Q:ed:
16/55 F::ab F:c:cd F:e:ad Q:: Q:eb:
53/165 F::ab F:c:cd F:e:ea Q:: Q:db:
256/165 F::ab F:d:ac F:c:bd Q:: Q:ee:
-832/165 F::ab F:d:ac F:d:bc Q:: Q:ee:
-8/15 F::ab F:d:ac F:e:eb Q:: Q:dc:
136/165 F::ab F:d:ac F:e:ec Q:: Q:db:
103/90 F::ab F:c:ab F:d:dc Q:e: Q:e:
-53/165 F::ab F:c:ab F:d:de Q:c: Q:e:
-446/495 F::ab F:c:ab F:d:de Q:e: Q:c:
21/55 F::ab F:c:ab F:e:cd Q:d: Q:e:
1/165 F::ab F:c:ab F:e:cd Q:e: Q:d:
214/495 F::ab F:c:ca F:d:db Q:e: Q:e:
-114/55 F::ab F:c:ca F:d:de Q:b: Q:e:
-3/5 F::ab F:c:ca F:d:de Q:e: Q:b:
140/99 F::ab F:c:ca F:e:bd Q:d: Q:e:
-134/165 F::ab F:c:ca F:e:bd Q:e: Q:d:
-83/198 F::ab F:c:cd F:d:ab Q:e: Q:e:
769/495 F::ab F:c:cd F:d:ae Q:b: Q:e:
-707/495 F::ab F:c:cd F:d:ae Q:e: Q:b:
457/990 F::ab F:c:cd F:e:ab Q:d: Q:e:
-7/330 F::ab F:c:cd F:e:ab Q:e: Q:d:
-823/495 F::ab F:c:cd F:e:ad Q:b: Q:e:
257/165 F::ab F:c:cd F:e:ad Q:e: Q:b:
-1/11 F::ab F:c:cd F:e:ea Q:b: Q:d:
13/55 F::ab F:c:cd F:e:ea Q:d: Q:b:
12/55 F::ab F:c:cd F:e:ed Q:a: Q:b:
43/165 F::ab F:d:ac F:c:bd Q:e: Q:e:
241/165 F::ab F:d:ac F:c:be Q:d: Q:e:
-41/45 F::ab F:d:ac F:c:be Q:e: Q:d:
-10/9 F::ab F:d:ac F:d:bc Q:e: Q:e:
-29/33 F::ab F:d:ac F:d:be Q:c: Q:e:
43/33 F::ab F:d:ac F:d:be Q:e: Q:c:
-52/55 F::ab F:d:ac F:d:ce Q:b: Q:e:
-26/55 F::ab F:d:ac F:d:ce Q:e: Q:b:
-758/495 F::ab F:d:ac F:e:bc Q:d: Q:e:
554/495 F::ab F:d:ac F:e:bc Q:e: Q:d:
259/165 F::ab F:d:ac F:e:bd Q:c: Q:e:
-29/15 F::ab F:d:ac F:e:bd Q:e: Q:c:
-74/55 F::ab F:d:ac F:e:cd Q:b: Q:e:
108/55 F::ab F:d:ac F:e:cd Q:e: Q:b:
-113/495 F::ab F:d:ac F:e:eb Q:c: Q:d:
-13/33 F::ab F:d:ac F:e:eb Q:d: Q:c:
-529/495 F::ab F:d:ac F:e:ec Q:b: Q:d:
331/165 F::ab F:d:ac F:e:ec Q:d: Q:b:
19/11 F::ab F:d:ac F:e:ed Q:b: Q:c:
-1099/495 F::ab F:d:ac F:e:ed Q:c: Q:b:
-17/99 F::ab F:e:cd F:c:ab Q:d: Q:e:
-1/33 F::ab F:e:cd F:c:ab Q:e: Q:d:
-482/495 F::ab F:e:cd F:d:ac Q:b: Q:e:
188/165 F::ab F:e:cd F:d:ac Q:e: Q:b:
76/165 F::ab F:e:cd F:e:ac Q:b: Q:d:
124/495 F::ab F:c:ab F:d:dc Q:ee: Q::
-17/165 F::ab F:c:ab F:d:de Q:ec: Q::
-104/99 F::ab F:c:ca F:d:db Q:ee: Q::
-404/495 F::ab F:c:ca F:d:de Q:eb: Q::
8/33 F::ab F:c:ca F:e:bd Q:ed: Q::
-2/9 F::ab F:c:cd F:d:ab Q:ee: Q::
-1018/495 F::ab F:c:cd F:d:ae Q:eb: Q::
5/33 F::ab F:c:cd F:e:ab Q:ed: Q::
92/55 F::ab F:c:cd F:e:ad Q:eb: Q::
-194/495 F::ab F:c:cd F:e:ea Q:db: Q::
12/11 F::ab F:d:ac F:c:bd Q:ee: Q::
-140/33 F::ab F:d:ac F:d:bc Q:ee: Q::
-8/33 F::ab F:d:ac F:e:eb Q:dc: Q::
-4/15 F::ab F:d:ac F:e:ec Q:db: Q::
-172/165 F::ab F:c:ca F:bd:de Q:: Q:e:
-169/330 F::ab F:c:ca F:ed:db Q:: Q:e:
-2/11 F::ab F:c:cd F:ae:ed Q:: Q:b:
-67/165 F::ab F:c:cd F:be:ea Q:: Q:d:
32/165 F::ab F:d:ac F:ce:ed Q:: Q:b:
-71/165 F::ab F:c:ca F:bd:de Q:e: Q::
-127/330 F::ab F:c:ca F:ed:db Q:e: Q::
7/330 F::ab F:c:cd F:ae:ed Q:b: Q::
-46/165 F::ab F:c:cd F:be:ea Q:d: Q::
-52/165 F::ab F:d:ac F:ce:ed Q:b: Q::
61/330 F::ab F:c:ab Q:: F:d:dc Q:ee:
-38/165 F::ab F:c:ab Q:: F:d:de Q:ec:
-79/165 F::ab F:c:ca Q:: F:d:db Q:ee:
-1/11 F::ab F:c:ca Q:: F:d:de Q:eb:
32/55 F::ab F:c:ca Q:: F:e:bd Q:ed:
-28/165 F::ab F:c:cd Q:: F:d:ab Q:ee:
-8/15 F::ab F:c:cd Q:: F:d:ae Q:eb:
-32/165 F::ab F:c:cd Q:: F:e:ab Q:ed:
56/55 F::ab F:c:cd Q:: F:e:ad Q:eb:
6/55 F::ab F:c:cd Q:: F:e:ea Q:db:
16/33 F::ab F:d:ac Q:: F:c:bd Q:ee:
-24/55 F::ab F:d:ac Q:: F:d:bc Q:ee:
-8/33 F::ab F:d:ac Q:: F:e:eb Q:dc:
8/11 F::ab F:d:ac Q:: F:e:ec Q:db:
-32/55 F::ab F:c:ca Q:: F:bd:de Q:e:
-6/5 F::ab F:c:ca Q:: F:ed:db Q:e:
28/165 F::ab F:c:cd Q:: F:ae:ed Q:b:
-56/165 F::ab F:c:cd Q:: F:be:ea Q:d:
28/165 F::ab F:d:ac Q:: F:ce:ed Q:b:
16/55 F::ab F:c:ab Q:: Q:d: F:de:ec
8/33 F::ab F:c:ca Q:: Q:d: F:be:ed
-10/11 F::ab F:c:ca Q:: Q:d: F:de:eb
68/165 F::ab F:c:cd Q:: Q:a: F:be:ed
17/55 F::ab F:c:cd Q:: Q:a: F:de:eb
8/33 F::ab F:c:cd Q:: Q:d: F:be:ea
12/55 F::ab F:c:cd Q:: Q:e: F:ed:ab
4/15 F::ab F:d:ac Q:: Q:b: F:ce:ed
-32/165 F::ab F:d:ac Q:: Q:b: F:de:ec
-16/33 F::ab F:d:ac Q:: Q:c: F:de:eb
-53/165 F::ab F:c:ab Q:: Q:dd: F:e:ec
62/165 F::ab F:c:ca Q:: Q:db: F:e:ed
13/110 F::ab F:c:ca Q:: Q:dd: F:e:eb
-8/55 F::ab F:c:ca Q:: Q:ed: F:e:bd
-8/15 F::ab F:c:cd Q:: Q:ea: F:d:be
8/15 F::ab F:c:cd Q:: Q:ea: F:e:bd
27/55 F::ab F:c:cd Q:: Q:ee: F:d:ab
272/165 F::ab F:d:ac Q:: Q:ee: F:c:bd
-328/55 F::ab F:d:ac Q:: Q:ee: F:d:bc
-32/165 F::ab F:c:ab Q:d: F::cd Q:ee:
29/55 F::ab F:c:ca Q:d: F::bd Q:ee:
-148/165 F::ab F:c:ca Q:d: F::be Q:ed:
4/15 F::ab F:c:ca Q:d: F::de Q:eb:
314/165 F::ab F:c:cd Q:a: F::bd Q:ee:
-472/165 F::ab F:c:cd Q:a: F::be Q:ed:
-76/55 F::ab F:c:cd Q:a: F::de Q:eb:
7/165 F::ab F:c:cd Q:d: F::ab Q:ee:
-148/165 F::ab F:c:cd Q:d: F::ae Q:eb:
32/165 F::ab F:c:cd Q:e: F::ab Q:ed:
188/165 F::ab F:c:cd Q:e: F::ad Q:eb:
-4/55 F::ab F:c:cd Q:e: F::ae Q:db:
116/165 F::ab F:d:ac Q:b: F::cd Q:ee:
8/55 F::ab F:d:ac Q:b: F::ce Q:ed:
52/55 F::ab F:d:ac Q:c: F::bd Q:ee:
-112/55 F::ab F:d:ac Q:c: F::be Q:ed:
-72/55 F::ab F:d:ac Q:c: F::de Q:eb:
-76/165 F::ab F:d:ac Q:d: F::bc Q:ee:
64/33 F::ab F:e:cd Q:a: F::bc Q:ed:
-379/990 F::ab F:c:ab Q:c: F:d:de Q:e:
21/110 F::ab F:c:ab Q:d: F:d:ce Q:e:
133/330 F::ab F:c:ab Q:d: F:e:cd Q:e:
169/495 F::ab F:c:ab Q:d: F:e:ec Q:d:
-83/330 F::ab F:c:ab Q:d: F:e:ed Q:c:
-4/165 F::ab F:c:ca Q:b: F:d:de Q:e:
-197/495 F::ab F:c:ca Q:d: F:d:be Q:e:
-3/55 F::ab F:c:ca Q:d: F:e:bd Q:e:
-206/495 F::ab F:c:ca Q:d: F:e:eb Q:d:
86/165 F::ab F:c:ca Q:d: F:e:ed Q:b:
-25/33 F::ab F:c:cd Q:a: F:d:be Q:e:
754/495 F::ab F:c:cd Q:a: F:e:bd Q:e:
1117/495 F::ab F:c:cd Q:a: F:e:eb Q:d:
9/55 F::ab F:c:cd Q:a: F:e:ed Q:b:
-131/990 F::ab F:c:cd Q:d: F:e:ab Q:e:
367/495 F::ab F:c:cd Q:d: F:e:ea Q:b:
97/110 F::ab F:c:cd Q:e: F:d:ab Q:e:
-27/55 F::ab F:c:cd Q:e: F:d:ae Q:b:
-277/990 F::ab F:c:cd Q:e: F:e:ab Q:d:
53/495 F::ab F:c:cd Q:e: F:e:ad Q:b:
-47/165 F::ab F:d:ac Q:b: F:d:ce Q:e:
-17/55 F::ab F:d:ac Q:b: F:e:cd Q:e:
-136/495 F::ab F:d:ac Q:b: F:e:ec Q:d:
89/33 F::ab F:d:ac Q:b: F:e:ed Q:c:
-988/495 F::ab F:d:ac Q:c: F:d:be Q:e:
388/165 F::ab F:d:ac Q:c: F:e:bd Q:e:
-28/165 F::ab F:d:ac Q:c: F:e:eb Q:d:
-622/495 F::ab F:d:ac Q:c: F:e:ed Q:b:
-41/165 F::ab F:d:ac Q:d: F:c:be Q:e:
-137/165 F::ab F:d:ac Q:d: F:e:bc Q:e:
-63/55 F::ab F:d:ac Q:d: F:e:eb Q:c:
191/165 F::ab F:d:ac Q:d: F:e:ec Q:b:
-37/165 F::ab F:d:ac Q:e: F:c:bd Q:e:
3/11 F::ab F:d:ac Q:e: F:c:be Q:d:
43/99 F::ab F:d:ac Q:e: F:d:bc Q:e:
-4/55 F::ab F:d:ac Q:e: F:d:be Q:c:
7/33 F::ab F:d:ac Q:e: F:d:ce Q:b:
-23/45 F::ab F:d:ac Q:e: F:e:bc Q:d:
152/495 F::ab F:d:ac Q:e: F:e:bd Q:c:
-269/495 F::ab F:d:ac Q:e: F:e:cd Q:b:
-2/33 F::ab F:e:cd Q:a: F:d:bc Q:e:
182/99 F::ab F:e:cd Q:a: F:e:bc Q:d:
-46/495 F::ab F:e:cd Q:a: F:e:cd Q:b:
-12/11 F::ab F:e:cd Q:c: F:d:ab Q:e:
-8/33 F::ab F:e:cd Q:c: F:d:ae Q:b:
130/99 F::ab F:e:cd Q:c: F:e:ab Q:d:
16/99 F::ab F:e:cd Q:c: F:e:ad Q:b:
2/11 F::ab F:c:ab Q:d: F:de:ec Q::
8/33 F::ab F:c:ca Q:d: F:be:ed Q::
6/55 F::ab F:c:ca Q:d: F:de:eb Q::
-85/99 F::ab F:c:cd Q:a: F:be:ed Q::
-5/33 F::ab F:c:cd Q:a: F:de:eb Q::
92/165 F::ab F:c:cd Q:d: F:be:ea Q::
28/99 F::ab F:c:cd Q:e: F:ed:ab Q::
334/165 F::ab F:d:ac Q:b: F:ce:ed Q::
-809/495 F::ab F:d:ac Q:b: F:de:ec Q::
68/165 F::ab F:d:ac Q:c: F:de:eb Q::
12/55 F::ab F:c:ab Q:d: Q:: F:de:ec
8/11 F::ab F:c:ca Q:d: Q:: F:be:ed
14/55 F::ab F:c:ca Q:d: Q:: F:de:eb
52/165 F::ab F:c:cd Q:a: Q:: F:be:ed
41/165 F::ab F:c:cd Q:a: Q:: F:de:eb
112/165 F::ab F:c:cd Q:d: Q:: F:be:ea
8/55 F::ab F:c:cd Q:e: Q:: F:ed:ab
64/165 F::ab F:d:ac Q:b: Q:: F:ce:ed
-8/15 F::ab F:d:ac Q:b: Q:: F:de:ec
24/55 F::ab F:d:ac Q:c: Q:: F:de:eb
79/165 F::ab F:c:ab Q:c: Q:d: F:e:ed
-32/99 F::ab F:c:ab Q:d: Q:c: F:e:ed
97/198 F::ab F:c:ab Q:d: Q:d: F:e:ec
-53/198 F::ab F:c:ab Q:d: Q:e: F:d:ce
373/990 F::ab F:c:ab Q:d: Q:e: F:e:cd
32/33 F::ab F:c:ca Q:b: Q:d: F:e:ed
26/99 F::ab F:c:ca Q:d: Q:b: F:e:ed
211/99 F::ab F:c:ca Q:d: Q:d: F:e:eb
-548/495 F::ab F:c:ca Q:d: Q:e: F:d:be
152/55 F::ab F:c:ca Q:d: Q:e: F:e:bd
29/99 F::ab F:c:cd Q:a: Q:b: F:e:ed
-653/495 F::ab F:c:cd Q:a: Q:d: F:e:eb
64/495 F::ab F:c:cd Q:a: Q:e: F:d:be
-28/495 F::ab F:c:cd Q:a: Q:e: F:e:bd
-43/55 F::ab F:c:cd Q:d: Q:a: F:e:eb
-49/990 F::ab F:c:cd Q:d: Q:e: F:e:ab
-724/495 F::ab F:c:cd Q:e: Q:a: F:d:be
104/99 F::ab F:c:cd Q:e: Q:a: F:e:bd
347/990 F::ab F:c:cd Q:e: Q:d: F:e:ab
-67/495 F::ab F:c:cd Q:e: Q:e: F:d:ab
49/495 F::ab F:d:ac Q:b: Q:c: F:e:ed
100/99 F::ab F:d:ac Q:b: Q:d: F:e:ec
79/495 F::ab F:d:ac Q:b: Q:e: F:d:ce
79/495 F::ab F:d:ac Q:b: Q:e: F:e:cd
-13/495 F::ab F:d:ac Q:c: Q:b: F:e:ed
-17/33 F::ab F:d:ac Q:c: Q:d: F:e:eb
5/9 F::ab F:d:ac Q:c: Q:e: F:d:be
491/495 F::ab F:d:ac Q:c: Q:e: F:e:bd
-208/495 F::ab F:d:ac Q:d: Q:b: F:e:ec
47/495 F::ab F:d:ac Q:d: Q:c: F:e:eb
118/495 F::ab F:d:ac Q:d: Q:e: F:c:be
247/495 F::ab F:d:ac Q:d: Q:e: F:e:bc
-203/495 F::ab F:d:ac Q:e: Q:b: F:d:ce
-5/99 F::ab F:d:ac Q:e: Q:b: F:e:cd
19/55 F::ab F:d:ac Q:e: Q:c: F:d:be
379/495 F::ab F:d:ac Q:e: Q:c: F:e:bd
14/9 F::ab F:d:ac Q:e: Q:d: F:c:be
-307/495 F::ab F:d:ac Q:e: Q:d: F:e:bc
-238/165 F::ab F:d:ac Q:e: Q:e: F:c:bd
-61/99 F::ab F:d:ac Q:e: Q:e: F:d:bc
-23/165 F::ab F:e:cd Q:a: Q:b: F:e:cd
-56/495 F::ab F:e:cd Q:a: Q:c: F:d:be
146/165 F::ab F:e:cd Q:a: Q:c: F:e:bd
596/495 F::ab F:e:cd Q:c: Q:a: F:d:be
-428/495 F::ab F:e:cd Q:c: Q:a: F:e:bd
7/55 F::ab F:e:cd Q:c: Q:e: F:d:ab
83/165 F::ab F:c:ab Q:dd: F::ce Q:e:
172/165 F::ab F:c:ca Q:db: F::de Q:e:
-106/165 F::ab F:c:ca Q:dd: F::be Q:e:
12/55 F::ab F:c:ca Q:ed: F::bd Q:e:
4/5 F::ab F:c:cd Q:ea: F::bd Q:e:
-78/55 F::ab F:c:cd Q:ea: F::be Q:d:
-74/165 F::ab F:c:cd Q:ea: F::de Q:b:
137/330 F::ab F:c:cd Q:ee: F::ab Q:d:
56/165 F::ab F:c:cd Q:ee: F::ad Q:b:
-28/15 F::ab F:d:ac Q:ee: F::bc Q:d:
184/165 F::ab F:d:ac Q:ee: F::bd Q:c:
184/165 F::ab F:d:ac Q:ee: F::cd Q:b:
-179/495 F::ab F:c:ab Q:dd: F:e:ec Q::
73/99 F::ab F:c:ca Q:db: F:e:ed Q::
353/990 F::ab F:c:ca Q:dd: F:e:eb Q::
58/495 F::ab F:c:ca Q:ed: F:e:bd Q::
-46/165 F::ab F:c:cd Q:ea: F:d:be Q::
31/45 F::ab F:c:cd Q:ea: F:e:bd Q::
91/495 F::ab F:c:cd Q:ee: F:d:ab Q::
194/495 F::ab F:d:ac Q:ee: F:c:bd Q::
-8/9 F::ab F:d:ac Q:ee: F:d:bc Q::
-3/11 F::ab F:c:ab Q:dd: Q:: F:e:ec
106/165 F::ab F:c:ca Q:db: Q:: F:e:ed
41/330 F::ab F:c:ca Q:dd: Q:: F:e:eb
-4/33 F::ab F:c:ca Q:ed: Q:: F:e:bd
-28/165 F::ab F:c:cd Q:ea: Q:: F:d:be
8/33 F::ab F:c:cd Q:ea: Q:: F:e:bd
91/165 F::ab F:c:cd Q:ee: Q:: F:d:ab
248/165 F::ab F:d:ac Q:ee: Q:: F:c:bd
-328/55 F::ab F:d:ac Q:ee: Q:: F:d:bc
-24/11 F::ab F:ac:cd F::bd Q:: Q:ee:
364/165 F::ab F:dc:ca F::bd Q:: Q:ee:
-52/33 F::ab F:ac:cd F::bd Q:ee: Q::
24/11 F::ab F:dc:ca F::bd Q:ee: Q::
3/22 F::ab F:dc:ca F:de:eb Q:: Q::
8/33 F::ab F:ac:cd Q:: F::bd Q:ee:
-8/55 F::ab F:dc:ca Q:: F::bd Q:ee:
2/11 F::ab F:dc:ca Q:: F:de:eb Q::
-2/33 F::ab F:dc:ca Q:: Q:: F:de:eb
-25/33 F::ab F:ac:cd Q:ee: F::bd Q::
7/33 F::ab F:dc:ca Q:ee: F::bd Q::
-7/55 F::ab Q:: F::ac Q:dd: F:be:ec
1/11 F::ab Q:: F::ac Q:dd: F:ce:eb
149/495 F::ab Q:: F:c:ab F:d:dc Q:ee:
-59/165 F::ab Q:: F:c:ab F:d:de Q:ec:
-68/495 F::ab Q:: F:c:ca F:d:db Q:ee:
-16/495 F::ab Q:: F:c:ca F:d:de Q:eb:
-4/33 F::ab Q:: F:c:ca F:e:bd Q:ed:
34/99 F::ab Q:: F:c:cd F:d:ab Q:ee:
658/495 F::ab Q:: F:c:cd F:d:ae Q:eb:
-7/33 F::ab Q:: F:c:cd F:e:ab Q:ed:
-32/55 F::ab Q:: F:c:cd F:e:ad Q:eb:
278/495 F::ab Q:: F:c:cd F:e:ea Q:db:
20/33 F::ab Q:: F:d:ac F:c:bd Q:ee:
-40/33 F::ab Q:: F:d:ac F:d:bc Q:ee:
14/165 F::ab Q:: F:d:ac F:e:eb Q:dc:
74/165 F::ab Q:: F:d:ac F:e:ec Q:db:
-46/165 F::ab Q:: F:c:ca F:bd:de Q:e:
71/165 F::ab Q:: F:c:ca F:ed:db Q:e:
151/330 F::ab Q:: F:c:cd F:ae:ed Q:b:
4/165 F::ab Q:: F:c:cd F:be:ea Q:d:
12/55 F::ab Q:: F:d:ac F:ce:ed Q:b:
-4/165 F::ab Q:: F:c:ab Q:d: F:de:ec
4/33 F::ab Q:: F:c:ca Q:d: F:be:ed
74/55 F::ab Q:: F:c:ca Q:d: F:de:eb
145/99 F::ab Q:: F:c:cd Q:a: F:be:ed
13/33 F::ab Q:: F:c:cd Q:a: F:de:eb
36/55 F::ab Q:: F:c:cd Q:d: F:be:ea
2/99 F::ab Q:: F:c:cd Q:e: F:ed:ab
-74/55 F::ab Q:: F:d:ac Q:b: F:ce:ed
509/495 F::ab Q:: F:d:ac Q:b: F:de:ec
24/55 F::ab Q:: F:d:ac Q:c: F:de:eb
7/45 F::ab Q:: F:c:ab Q:dd: F:e:ec
-19/45 F::ab Q:: F:c:ca Q:db: F:e:ed
1/990 F::ab Q:: F:c:ca Q:dd: F:e:eb
-322/495 F::ab Q:: F:c:ca Q:ed: F:e:bd
-58/165 F::ab Q:: F:c:cd Q:ea: F:d:be
-13/99 F::ab Q:: F:c:cd Q:ea: F:e:bd
119/495 F::ab Q:: F:c:cd Q:ee: F:d:ab
-38/495 F::ab Q:: F:d:ac Q:ee: F:c:bd
-38/99 F::ab Q:: F:d:ac Q:ee: F:d:bc
-16/33 F::ab Q:: F:ac:cd F::bd Q:ee:
-8/33 F::ab Q:: F:dc:ca F::bd Q:ee:
7/33 F::ab Q:: F:dc:ca F:de:eb Q::
-2/33 F::ab Q:: F:dc:ca Q:: F:de:eb
-5/66 F::ab Q:: Q:: F:dc:ca F:de:eb
-179/330 F::ab Q:: Q:a: F:c:cd F:be:ed
47/495 F::ab Q:: Q:a: F:c:cd F:de:eb
-19/99 F::ab Q:: Q:a: F:d:bc F:ce:ed
-7/33 F::ab Q:: Q:a: F:d:bc F:de:ec
-14/165 F::ab Q:: Q:c: F:d:ab F:de:ec
-16/55 F::ab Q:: Q:c: F:d:ac F:de:eb
-41/165 F::ab Q:: Q:c: F:d:da F:be:ec
-23/110 F::ab Q:: Q:c: F:d:da F:ce:eb
-28/33 F::ab Q:: Q:c: F:d:dc F:be:ea
-9/55 F::ab Q:: Q:c: F:d:de F:ec:ab
-7/45 F::ab Q:: Q:a: F:dc:cb F:e:ed
31/55 F::ab Q:: Q:a: F:ec:cd F:d:be
-39/55 F::ab Q:: Q:a: F:ec:cd F:e:bd
8/165 F::ab Q:: Q:c: F:ed:da F:e:bc
-46/495 F::ab Q:: Q:cc: F:d:ab F:e:ed
-467/495 F::ab Q:: Q:cc: F:d:da F:e:eb
-8/45 F::ab Q:: Q:cc: F:d:de F:e:ab
203/99 F::ab Q:: Q:cc: F:e:ad F:d:be
-2623/495 F::ab Q:: Q:cc: F:e:ad F:e:bd
-142/165 F::ab Q:a: F::bc Q:d: F:ce:ed
8/11 F::ab Q:a: F::bc Q:d: F:de:ec
112/165 F::ab Q:a: F::cd Q:b: F:de:ec
-86/165 F::ab Q:a: F::cd Q:c: F:be:ed
8/5 F::ab Q:a: F::cd Q:c: F:de:eb
-2/55 F::ab Q:c: F::ab Q:d: F:de:ec
-158/165 F::ab Q:c: F::ac Q:d: F:be:ed
-544/165 F::ab Q:c: F::ac Q:d: F:de:eb
4/165 F::ab Q:c: F::ad Q:b: F:ce:ed
-18/55 F::ab Q:c: F::ad Q:b: F:de:ec
12/11 F::ab Q:c: F::ad Q:c: F:de:eb
6/55 F::ab Q:c: F::cd Q:a: F:de:eb
158/165 F::ab Q:a: F::bc Q:dc: F:e:ed
-64/165 F::ab Q:a: F::bc Q:dd: F:e:ec
-16/11 F::ab Q:a: F::bc Q:ed: F:e:cd
32/55 F::ab Q:a: F::cd Q:ec: F:d:be
-208/55 F::ab Q:a: F::cd Q:ec: F:e:bd
-56/165 F::ab Q:a: F::cd Q:ee: F:d:bc
-5/22 F::ab Q:c: F::ab Q:dd: F:e:ec
-292/165 F::ab Q:c: F::ac Q:dd: F:e:eb
-52/165 F::ab Q:c: F::ad Q:ee: F:c:bd
-32/55 F::ab Q:c: F::ad Q:ee: F:d:bc
113/165 F::ab Q:c: F::cd Q:ee: F:d:ab
221/165 F::ab Q:a: F:c:cd F::bd Q:ee:
4/165 F::ab Q:a: F:d:bc F::cd Q:ee:
8/55 F::ab Q:a: F:e:cd F::bc Q:ed:
-232/165 F::ab Q:c: F:c:ad F::bd Q:ee:
-16/165 F::ab Q:c: F:d:ab F::cd Q:ee:
16/55 F::ab Q:c: F:d:ac F::bd Q:ee:
-94/165 F::ab Q:c: F:d:da F::bc Q:ee:
-7/165 F::ab Q:c: F:d:dc F::ab Q:ee:
7/165 F::ab Q:a: F:c:cb F:d:de Q:e:
-779/495 F::ab Q:a: F:c:cd F:d:be Q:e:
1387/495 F::ab Q:a: F:c:cd F:e:bd Q:e:
-53/495 F::ab Q:a: F:c:cd F:e:eb Q:d:
46/495 F::ab Q:a: F:c:cd F:e:ed Q:b:
-457/495 F::ab Q:a: F:d:bc F:d:ce Q:e:
-13/99 F::ab Q:a: F:d:bc F:e:cd Q:e:
-59/495 F::ab Q:a: F:d:bc F:e:ec Q:d:
-752/495 F::ab Q:a: F:d:bc F:e:ed Q:c:
764/495 F::ab Q:a: F:e:cd F:d:bc Q:e:
46/165 F::ab Q:a: F:e:cd F:e:bc Q:d:
202/495 F::ab Q:a: F:e:cd F:e:cd Q:b:
-887/990 F::ab Q:c: F:c:ab F:d:de Q:e:
-17/99 F::ab Q:c: F:c:ad F:d:be Q:e:
-641/495 F::ab Q:c: F:c:ad F:e:bd Q:e:
-126/55 F::ab Q:c: F:c:ad F:e:eb Q:d:
83/99 F::ab Q:c: F:c:ad F:e:ed Q:b:
947/990 F::ab Q:c: F:d:ab F:d:ce Q:e:
41/165 F::ab Q:c: F:d:ab F:e:cd Q:e:
289/198 F::ab Q:c: F:d:ab F:e:ec Q:d:
-13/495 F::ab Q:c: F:d:ab F:e:ed Q:c:
-2/55 F::ab Q:c: F:d:ac F:d:be Q:e:
-272/165 F::ab Q:c: F:d:ac F:e:bd Q:e:
4/15 F::ab Q:c: F:d:ac F:e:eb Q:d:
86/165 F::ab Q:c: F:d:ac F:e:ed Q:b:
49/99 F::ab Q:c: F:d:da F:c:be Q:e:
-1253/495 F::ab Q:c: F:d:da F:e:bc Q:e:
-69/55 F::ab Q:c: F:d:da F:e:eb Q:c:
599/495 F::ab Q:c: F:d:da F:e:ec Q:b:
13/33 F::ab Q:c: F:d:dc F:e:ab Q:e:
193/165 F::ab Q:c: F:d:dc F:e:ea Q:b:
-6/55 F::ab Q:c: F:d:de F:c:ab Q:e:
-1283/495 F::ab Q:c: F:d:de F:c:ae Q:b:
163/495 F::ab Q:c: F:d:de F:e:ab Q:c:
-43/55 F::ab Q:c: F:d:de F:e:ac Q:b:
97/99 F::ab Q:c: F:e:ad F:c:bd Q:e:
-1049/495 F::ab Q:c: F:e:ad F:d:bc Q:e:
1/11 F::ab Q:c: F:e:ad F:d:be Q:c:
5/33 F::ab Q:c: F:e:ad F:d:ce Q:b:
-58/33 F::ab Q:c: F:e:ad F:e:bc Q:d:
49/55 F::ab Q:c: F:e:ad F:e:bd Q:c:
-166/99 F::ab Q:c: F:e:ad F:e:cd Q:b:
9/55 F::ab Q:c: F:e:cd F:d:ab Q:e:
18/55 F::ab Q:c: F:e:cd F:e:ad Q:b:
107/110 F::ab Q:a: F:c:cd F:be:ed Q::
-146/495 F::ab Q:a: F:c:cd F:de:eb Q::
5/9 F::ab Q:a: F:d:bc F:ce:ed Q::
-29/33 F::ab Q:a: F:d:bc F:de:ec Q::
4/165 F::ab Q:c: F:d:ab F:de:ec Q::
-32/165 F::ab Q:c: F:d:ac F:de:eb Q::
1/165 F::ab Q:c: F:d:da F:be:ec Q::
46/165 F::ab Q:c: F:d:da F:ce:eb Q::
-53/165 F::ab Q:c: F:d:dc F:be:ea Q::
-1/15 F::ab Q:c: F:d:de F:ec:ab Q::
8/55 F::ab Q:a: F:c:cd Q:: F:be:ed
113/165 F::ab Q:a: F:c:cd Q:: F:de:eb
188/165 F::ab Q:a: F:d:bc Q:: F:ce:ed
-152/165 F::ab Q:a: F:d:bc Q:: F:de:ec
-8/165 F::ab Q:c: F:d:ab Q:: F:de:ec
-128/165 F::ab Q:c: F:d:ac Q:: F:de:eb
-8/165 F::ab Q:c: F:d:da Q:: F:be:ec
-122/165 F::ab Q:c: F:d:da Q:: F:ce:eb
-232/165 F::ab Q:c: F:d:dc Q:: F:be:ea
-76/165 F::ab Q:c: F:d:de Q:: F:ec:ab
-14/15 F::ab Q:a: F:c:cb Q:d: F:e:ed
6/5 F::ab Q:a: F:c:cd Q:b: F:e:ed
-368/165 F::ab Q:a: F:c:cd Q:d: F:e:eb
91/99 F::ab Q:a: F:c:cd Q:e: F:d:be
-1202/495 F::ab Q:a: F:c:cd Q:e: F:e:bd
364/495 F::ab Q:a: F:d:bc Q:c: F:e:ed
-367/495 F::ab Q:a: F:d:bc Q:d: F:e:ec
-163/165 F::ab Q:a: F:d:bc Q:e: F:d:ce
-977/495 F::ab Q:a: F:d:bc Q:e: F:e:cd
-44/45 F::ab Q:a: F:e:cd Q:b: F:e:cd
-122/165 F::ab Q:a: F:e:cd Q:c: F:d:be
-2/15 F::ab Q:a: F:e:cd Q:c: F:e:bd
8/165 F::ab Q:c: F:c:ab Q:d: F:e:ed
-73/165 F::ab Q:c: F:c:ad Q:b: F:e:ed
14/495 F::ab Q:c: F:c:ad Q:d: F:e:eb
-269/495 F::ab Q:c: F:c:ad Q:e: F:d:be
109/99 F::ab Q:c: F:c:ad Q:e: F:e:bd
-106/165 F::ab Q:c: F:d:ab Q:c: F:e:ed
61/165 F::ab Q:c: F:d:ab Q:d: F:e:ec
-163/330 F::ab Q:c: F:d:ab Q:e: F:d:ce
12/11 F::ab Q:c: F:d:ab Q:e: F:e:cd
731/495 F::ab Q:c: F:d:ac Q:b: F:e:ed
-502/165 F::ab Q:c: F:d:ac Q:d: F:e:eb
548/495 F::ab Q:c: F:d:ac Q:e: F:d:be
-1348/495 F::ab Q:c: F:d:ac Q:e: F:e:bd
34/45 F::ab Q:c: F:d:da Q:b: F:e:ec
-824/495 F::ab Q:c: F:d:da Q:c: F:e:eb
-49/33 F::ab Q:c: F:d:da Q:e: F:c:be
-284/495 F::ab Q:c: F:d:da Q:e: F:e:bc
824/495 F::ab Q:c: F:d:dc Q:a: F:e:eb
119/495 F::ab Q:c: F:d:dc Q:e: F:e:ab
1373/495 F::ab Q:c: F:d:de Q:a: F:c:be
-64/33 F::ab Q:c: F:d:de Q:a: F:e:bc
-107/990 F::ab Q:c: F:d:de Q:c: F:e:ab
-16/33 F::ab Q:c: F:d:de Q:e: F:c:ab
-1367/495 F::ab Q:c: F:e:ad Q:b: F:d:ce
896/495 F::ab Q:c: F:e:ad Q:b: F:e:cd
97/99 F::ab Q:c: F:e:ad Q:c: F:d:be
-61/165 F::ab Q:c: F:e:ad Q:c: F:e:bd
244/495 F::ab Q:c: F:e:ad Q:d: F:e:bc
-37/99 F::ab Q:c: F:e:ad Q:e: F:c:bd
5/99 F::ab Q:c: F:e:ad Q:e: F:d:bc
-494/495 F::ab Q:c: F:e:cd Q:a: F:e:bd
194/495 F::ab Q:c: F:e:cd Q:e: F:d:ab
236/495 F::ab Q:a: F:dc:cb F:e:ed Q::
-13/33 F::ab Q:a: F:ec:cd F:d:be Q::
103/165 F::ab Q:a: F:ec:cd F:e:bd Q::
2/33 F::ab Q:c: F:ed:da F:e:bc Q::
-54/55 F::ab Q:a: F:dc:cb Q:: F:e:ed
-64/165 F::ab Q:a: F:ec:cd Q:: F:d:be
-136/165 F::ab Q:a: F:ec:cd Q:: F:e:bd
24/55 F::ab Q:c: F:ed:da Q:: F:e:bc
-6/55 F::ab Q:a: Q:: F:c:cd F:be:ed
-23/55 F::ab Q:a: Q:: F:c:cd F:de:eb
16/165 F::ab Q:a: Q:: F:d:bc F:ce:ed
-64/165 F::ab Q:a: Q:: F:d:bc F:de:ec
-4/165 F::ab Q:c: Q:: F:d:ab F:de:ec
76/165 F::ab Q:c: Q:: F:d:ac F:de:eb
-7/165 F::ab Q:c: Q:: F:d:da F:be:ec
199/330 F::ab Q:c: Q:: F:d:da F:ce:eb
-92/165 F::ab Q:c: Q:: F:d:dc F:be:ea
-73/165 F::ab Q:c: Q:: F:d:de F:ec:ab
-67/165 F::ab Q:a: Q:: F:dc:cb F:e:ed
16/33 F::ab Q:a: Q:: F:ec:cd F:d:be
-136/165 F::ab Q:a: Q:: F:ec:cd F:e:bd
64/165 F::ab Q:c: Q:: F:ed:da F:e:bc
941/495 F::ab Q:a: Q:b: F:c:cd F:e:ed
-307/495 F::ab Q:a: Q:b: F:e:cd F:e:cd
-266/495 F::ab Q:a: Q:c: F:c:bd F:e:ed
194/495 F::ab Q:a: Q:c: F:d:bc F:e:ed
-47/45 F::ab Q:a: Q:c: F:d:db F:e:ec
871/495 F::ab Q:a: Q:c: F:d:dc F:e:eb
-89/55 F::ab Q:a: Q:c: F:d:de F:c:be
157/99 F::ab Q:a: Q:c: F:d:de F:e:bc
-58/495 F::ab Q:a: Q:c: F:e:bd F:d:ce
338/495 F::ab Q:a: Q:c: F:e:bd F:e:cd
-1322/495 F::ab Q:a: Q:c: F:e:cd F:d:be
178/99 F::ab Q:a: Q:c: F:e:cd F:e:bd
-254/495 F::ab Q:c: Q:a: F:c:bd F:e:ed
982/495 F::ab Q:c: Q:a: F:d:bc F:e:ed
526/495 F::ab Q:c: Q:a: F:d:db F:e:ec
-1957/495 F::ab Q:c: Q:a: F:d:dc F:e:eb
1013/495 F::ab Q:c: Q:a: F:d:de F:c:be
-433/99 F::ab Q:c: Q:a: F:d:de F:e:bc
-44/45 F::ab Q:c: Q:a: F:e:bd F:d:ce
-172/165 F::ab Q:c: Q:a: F:e:bd F:e:cd
962/495 F::ab Q:c: Q:a: F:e:cd F:d:be
574/495 F::ab Q:c: Q:a: F:e:cd F:e:bd
523/990 F::ab Q:c: Q:c: F:d:ab F:e:ed
832/495 F::ab Q:c: Q:c: F:d:da F:e:eb
-146/99 F::ab Q:c: Q:c: F:d:de F:e:ab
14/55 F::ab Q:c: Q:c: F:e:ad F:d:be
-898/495 F::ab Q:c: Q:c: F:e:ad F:e:bd
23/330 F::ab Q:c: Q:d: F:c:ab F:e:ed
-74/495 F::ab Q:c: Q:d: F:c:ad F:e:eb
212/165 F::ab Q:c: Q:d: F:c:ae F:d:be
-524/495 F::ab Q:c: Q:d: F:c:ae F:e:bd
-457/990 F::ab Q:c: Q:d: F:d:ab F:e:ec
332/165 F::ab Q:c: Q:d: F:d:ac F:e:eb
148/45 F::ab Q:c: Q:d: F:d:ae F:e:bc
233/165 F::ab Q:c: Q:d: F:d:ce F:e:ab
-20/99 F::ab Q:c: Q:d: F:e:ab F:d:ce
-1/9 F::ab Q:c: Q:d: F:e:ab F:e:cd
-184/495 F::ab Q:c: Q:d: F:e:ac F:d:be
688/495 F::ab Q:c: Q:d: F:e:ac F:e:bd
-1072/495 F::ab Q:c: Q:d: F:e:ad F:e:bc
-34/495 F::ab Q:c: Q:d: F:e:ea F:c:bd
116/495 F::ab Q:c: Q:d: F:e:ea F:d:bc
97/99 F::ab Q:c: Q:d: F:e:ec F:d:ab
-359/495 F::ab Q:c: Q:d: F:e:ed F:c:ab
-14/495 F::ab Q:cc: F:d:ab F:e:ed Q::
-17/990 F::ab Q:cc: F:d:da F:e:eb Q::
-86/495 F::ab Q:cc: F:d:de F:e:ab Q::
1/99 F::ab Q:cc: F:e:ad F:d:be Q::
-7/45 F::ab Q:cc: F:e:ad F:e:bd Q::
2/11 F::ab Q:cc: F:d:ab Q:: F:e:ed
-7/55 F::ab Q:cc: F:d:da Q:: F:e:eb
-127/330 F::ab Q:cc: F:d:de Q:: F:e:ab
-28/165 F::ab Q:cc: F:e:ad Q:: F:d:be
-24/55 F::ab Q:cc: F:e:ad Q:: F:e:bd
-2/33 F::ab Q:cc: Q:: F:d:ab F:e:ed
-323/330 F::ab Q:cc: Q:: F:d:da F:e:eb
-43/330 F::ab Q:cc: Q:: F:d:de F:e:ab
304/165 F::ab Q:cc: Q:: F:e:ad F:d:be
-832/165 F::ab Q:cc: Q:: F:e:ad F:e:bd
106/99 F:a:ab F:c:cb F:d:de Q:: Q:e:
67/55 F:a:ab F:c:cd F:d:be Q:: Q:e:
-61/66 F:a:ab F:c:cd F:e:bd Q:: Q:e:
283/990 F:a:ab F:c:cd F:e:eb Q:: Q:d:
-76/495 F:a:ab F:c:cd F:e:ed Q:: Q:b:
-76/165 F:a:ab F:d:bc F:d:ce Q:: Q:e:
58/45 F:a:ab F:d:bc F:e:cd Q:: Q:e:
346/495 F:a:ab F:d:bc F:e:ec Q:: Q:d:
79/495 F:a:ab F:d:bc F:e:ed Q:: Q:c:
-24/55 F:a:ab F:e:cd F:d:bc Q:: Q:e:
-4/55 F:a:ab F:e:cd F:e:bc Q:: Q:d:
6/11 F:a:ab F:e:cd F:e:cd Q:: Q:b:
-221/330 F:c:ab F:c:ab F:d:de Q:: Q:e:
4/165 F:c:ab F:c:ad F:e:bd Q:: Q:e:
-68/165 F:c:ab F:c:ad F:e:eb Q:: Q:d:
16/33 F:c:ab F:c:ad F:e:ed Q:: Q:b:
1/165 F:c:ab F:d:ab F:d:ce Q:: Q:e:
-7/55 F:c:ab F:d:ab F:e:cd Q:: Q:e:
-13/330 F:c:ab F:d:ab F:e:ec Q:: Q:d:
613/990 F:c:ab F:d:ab F:e:ed Q:: Q:c:
-52/165 F:c:ab F:d:da F:c:be Q:: Q:e:
-128/495 F:c:ab F:d:da F:e:bc Q:: Q:e:
-383/495 F:c:ab F:d:da F:e:eb Q:: Q:c:
436/495 F:c:ab F:d:da F:e:ec Q:: Q:b:
4/165 F:c:ab F:d:de F:c:ab Q:: Q:e:
-4/33 F:c:ab F:d:de F:c:ae Q:: Q:b:
-8/55 F:c:ab F:d:de F:e:ab Q:: Q:c:
4/165 F:c:ab F:e:ad F:c:bd Q:: Q:e:
32/165 F:c:ab F:e:ad F:c:be Q:: Q:d:
-8/55 F:c:ab F:e:ad F:d:bc Q:: Q:e:
32/165 F:c:ab F:e:ad F:d:be Q:: Q:c:
-8/165 F:c:ab F:e:ad F:e:bc Q:: Q:d:
-2/15 F:c:ab F:e:ad F:e:bd Q:: Q:c:
131/990 F:a:ab F:c:cb F:d:de Q:e: Q::
151/99 F:a:ab F:c:cd F:d:be Q:e: Q::
-347/990 F:a:ab F:c:cd F:e:bd Q:e: Q::
47/99 F:a:ab F:c:cd F:e:eb Q:d: Q::
-607/990 F:a:ab F:c:cd F:e:ed Q:b: Q::
-116/165 F:a:ab F:d:bc F:d:ce Q:e: Q::
718/495 F:a:ab F:d:bc F:e:cd Q:e: Q::
-226/495 F:a:ab F:d:bc F:e:ec Q:d: Q::
1/99 F:a:ab F:d:bc F:e:ed Q:c: Q::
-8/15 F:a:ab F:e:cd F:d:bc Q:e: Q::
68/165 F:a:ab F:e:cd F:e:bc Q:d: Q::
2/3 F:a:ab F:e:cd F:e:cd Q:b: Q::
-32/55 F:c:ab F:c:ab F:d:de Q:e: Q::
-8/165 F:c:ab F:c:ad F:e:bd Q:e: Q::
-12/55 F:c:ab F:c:ad F:e:eb Q:d: Q::
-8/33 F:c:ab F:c:ad F:e:ed Q:b: Q::
4/55 F:c:ab F:d:ab F:d:ce Q:e: Q::
-61/165 F:c:ab F:d:ab F:e:cd Q:e: Q::
7/165 F:c:ab F:d:ab F:e:ec Q:d: Q::
283/495 F:c:ab F:d:ab F:e:ed Q:c: Q::
-16/165 F:c:ab F:d:da F:c:be Q:e: Q::
-6/55 F:c:ab F:d:da F:e:bc Q:e: Q::
119/495 F:c:ab F:d:da F:e:eb Q:c: Q::
-232/495 F:c:ab F:d:da F:e:ec Q:b: Q::
-1/55 F:c:ab F:d:de F:c:ab Q:e: Q::
2/5 F:c:ab F:d:de F:c:ae Q:b: Q::
13/165 F:c:ab F:d:de F:e:ab Q:c: Q::
16/165 F:c:ab F:e:ad F:c:bd Q:e: Q::
16/165 F:c:ab F:e:ad F:d:bc Q:e: Q::
2/33 F:c:ab F:e:ad F:d:be Q:c: Q::
8/165 F:c:ab F:e:ad F:e:bc Q:d: Q::
-6/55 F:c:ab F:e:ad F:e:bd Q:c: Q::
-41/110 F:a:ab F:c:cd F:be:ed Q:: Q::
7/33 F:a:ab F:c:cd F:de:eb Q:: Q::
20/33 F:a:ab F:d:bc F:ce:ed Q:: Q::
-10/33 F:a:ab F:d:bc F:de:ec Q:: Q::
-20/33 F:a:ab F:e:cd F:ed:bc Q:: Q::
10/33 F:c:ab F:d:ab F:de:ec Q:: Q::
4/55 F:c:ab F:d:da F:be:ec Q:: Q::
3/110 F:c:ab F:d:da F:ce:eb Q:: Q::
-25/99 F:a:ab F:c:cb Q:: F:d:de Q:e:
-266/495 F:a:ab F:c:cd Q:: F:d:be Q:e:
-89/495 F:a:ab F:c:cd Q:: F:e:bd Q:e:
-52/495 F:a:ab F:c:cd Q:: F:e:eb Q:d:
-118/165 F:a:ab F:c:cd Q:: F:e:ed Q:b:
-14/495 F:a:ab F:d:bc Q:: F:d:ce Q:e:
2/495 F:a:ab F:d:bc Q:: F:e:cd Q:e:
-97/99 F:a:ab F:d:bc Q:: F:e:ec Q:d:
1/165 F:a:ab F:d:bc Q:: F:e:ed Q:c:
281/495 F:a:ab F:e:cd Q:: F:d:bc Q:e:
-14/45 F:a:ab F:e:cd Q:: F:e:bc Q:d:
2/15 F:a:ab F:e:cd Q:: F:e:cd Q:b:
-817/990 F:c:ab F:c:ab Q:: F:d:de Q:e:
4/55 F:c:ab F:c:ad Q:: F:e:bd Q:e:
-481/495 F:c:ab F:c:ad Q:: F:e:eb Q:d:
64/165 F:c:ab F:c:ad Q:: F:e:ed Q:b:
13/495 F:c:ab F:d:ab Q:: F:d:ce Q:e:
-173/495 F:c:ab F:d:ab Q:: F:e:cd Q:e:
179/990 F:c:ab F:d:ab Q:: F:e:ec Q:d:
39/110 F:c:ab F:d:ab Q:: F:e:ed Q:c:
-218/495 F:c:ab F:d:da Q:: F:c:be Q:e:
92/165 F:c:ab F:d:da Q:: F:e:bc Q:e:
-827/495 F:c:ab F:d:da Q:: F:e:eb Q:c:
133/165 F:c:ab F:d:da Q:: F:e:ec Q:b:
-89/198 F:c:ab F:d:de Q:: F:c:ab Q:e:
24/55 F:c:ab F:d:de Q:: F:c:ae Q:b:
122/495 F:c:ab F:d:de Q:: F:e:ab Q:c:
4/165 F:c:ab F:e:ad Q:: F:c:bd Q:e:
-254/495 F:c:ab F:e:ad Q:: F:c:be Q:d:
82/165 F:c:ab F:e:ad Q:: F:d:bc Q:e:
64/99 F:c:ab F:e:ad Q:: F:d:be Q:c:
-116/165 F:c:ab F:e:ad Q:: F:e:bc Q:d:
-14/55 F:c:ab F:e:ad Q:: F:e:bd Q:c:
-21/55 F:a:ab F:c:cd Q:: F:be:ed Q::
4/11 F:a:ab F:c:cd Q:: F:de:eb Q::
124/165 F:a:ab F:d:bc Q:: F:ce:ed Q::
26/165 F:a:ab F:d:bc Q:: F:de:ec Q::
16/165 F:a:ab F:e:cd Q:: F:ed:bc Q::
28/55 F:c:ab F:d:ab Q:: F:de:ec Q::
52/165 F:c:ab F:d:da Q:: F:be:ec Q::
-2/11 F:c:ab F:d:da Q:: F:ce:eb Q::
7/330 F:a:ab F:c:cd Q:: Q:: F:de:eb
28/55 F:a:ab F:d:bc Q:: Q:: F:ce:ed
-3/110 F:a:ab F:d:bc Q:: Q:: F:de:ec
2/55 F:a:ab F:e:cd Q:: Q:: F:ed:bc
119/990 F:a:ab F:c:cb Q:d: F:e:ed Q::
1091/990 F:a:ab F:c:cd Q:b: F:e:ed Q::
-637/990 F:a:ab F:c:cd Q:d: F:e:eb Q::
2/15 F:a:ab F:c:cd Q:e: F:d:be Q::
-4/165 F:a:ab F:c:cd Q:e: F:e:bd Q::
56/33 F:a:ab F:d:bc Q:c: F:e:ed Q::
-163/495 F:a:ab F:d:bc Q:d: F:e:ec Q::
-64/99 F:a:ab F:d:bc Q:e: F:d:ce Q::
50/33 F:a:ab F:d:bc Q:e: F:e:cd Q::
73/990 F:a:ab F:e:cd Q:b: F:e:cd Q::
8/15 F:a:ab F:e:cd Q:c: F:d:be Q::
-94/495 F:a:ab F:e:cd Q:c: F:e:bd Q::
244/495 F:c:ab F:c:ab Q:d: F:e:ed Q::
-56/45 F:c:ab F:c:ad Q:b: F:e:ed Q::
398/495 F:c:ab F:c:ad Q:d: F:e:eb Q::
46/165 F:c:ab F:c:ad Q:e: F:d:be Q::
-8/33 F:c:ab F:c:ad Q:e: F:e:bd Q::
83/110 F:c:ab F:d:ab Q:c: F:e:ed Q::
-142/495 F:c:ab F:d:ab Q:d: F:e:ec Q::
-413/495 F:c:ab F:d:ab Q:e: F:d:ce Q::
3/11 F:c:ab F:d:ab Q:e: F:e:cd Q::
-47/165 F:c:ab F:d:da Q:b: F:e:ec Q::
34/33 F:c:ab F:d:da Q:c: F:e:eb Q::
-428/495 F:c:ab F:d:da Q:e: F:c:be Q::
332/495 F:c:ab F:d:da Q:e: F:e:bc Q::
7/99 F:c:ab F:d:de Q:a: F:c:be Q::
-4/55 F:c:ab F:d:de Q:a: F:e:bc Q::
79/495 F:c:ab F:d:de Q:e: F:c:ab Q::
54/55 F:c:ab F:e:ad Q:b: F:d:ce Q::
-34/99 F:c:ab F:e:ad Q:b: F:e:cd Q::
364/495 F:c:ab F:e:ad Q:d: F:e:bc Q::
-56/99 F:c:ab F:e:ad Q:e: F:c:bd Q::
28/33 F:c:ab F:e:ad Q:e: F:d:bc Q::
-6/11 F:a:ab F:dc:cb Q:: F:e:ed Q::
-38/165 F:a:ab F:ec:cd Q:: F:d:be Q::
7/55 F:a:ab F:ec:cd Q:: F:e:bd Q::
16/165 F:a:ab Q:: F:e:cd Q:: F:ed:bc
3/11 F::ab F::ac F:eed:db Q:cff:
-2/11 F::ab F::ac F:eed:dc Q:bff:
-17/99 F::ab F::ac Q:bdd: F:ffe:ec
8/99 F::ab F::ac Q:cdd: F:ffe:eb
31/495 F::ab F:c:cd F:be:ea Q:dff:
-6/5 F::ab F:d:ac F:be:ec Q:dff:
526/495 F::ab F:d:ac F:ce:eb Q:dff:
24/55 F::ab F:d:ac F:ce:ed Q:bff:
-9/55 F::ab F:c:ab F:eed:dc Q:ff:
-479/990 F::ab F:c:ca F:eed:db Q:ff:
7/110 F::ab F:c:ab Q:dd: F:ffe:ec
-1/90 F::ab F:c:ca Q:dd: F:ffe:eb
-73/165 F::ab F:c:cd Q:da: F:ffe:eb
-26/45 F::ab F:d:ac Q:cb: F:ffe:ed
-4/5 F::ab F:d:ac Q:dc: F:ffe:eb
248/165 F::ab F:d:ac Q:ee: F:dbf:fc
70/99 F::ab F:ac:cd F:d:be Q:eff:
-170/99 F::ab F:ac:cd F:e:bd Q:eff:
-10/33 F::ab F:bc:ca F:d:de Q:eff:
80/99 F::ab F:dc:ca F:e:bd Q:eff:
-1193/495 F::ab F:ac:cd F:be:ed Q:ff:
-74/495 F::ab F:ac:cd F:be:ef Q:fd:
722/495 F::ab F:ac:cd F:de:eb Q:ff:
16/99 F::ab F:ac:cd F:fd:be Q:fe:
-20/99 F::ab F:ac:cd F:fe:bd Q:fe:
2/165 F::ab F:ac:cd F:fe:eb Q:fd:
62/165 F::ab F:ac:cd F:fe:ed Q:fb:
-10/99 F::ab F:bc:ca F:fd:de Q:fe:
79/495 F::ab F:dc:ab F:de:ec Q:ff:
-2/33 F::ab F:dc:ab F:fe:ec Q:fd:
301/165 F::ab F:dc:ca F:be:ed Q:ff:
-178/165 F::ab F:dc:ca F:de:eb Q:ff:
1/45 F::ab F:dc:ca F:de:ef Q:fb:
8/99 F::ab F:dc:ca F:fe:bd Q:fe:
-58/495 F::ab F:dc:ca F:fe:eb Q:fd:
-119/495 F::ab F:dc:ca F:fe:ed Q:fb:
-2/33 F::ab F:ec:cd F:bf:fa Q:ed:
-13/33 F::ab F:ec:cd F:ed:ab Q:ff:
64/495 F::ab F:ec:cd F:ef:fa Q:db:
-2/33 F::ab F:ec:cd F:fd:ab Q:fe:
104/495 F::ab F:ed:ac F:bf:fc Q:ed:
-56/495 F::ab F:ed:ac F:cf:fb Q:ed:
-4/495 F::ab F:ed:ac F:cf:fd Q:eb:
-28/33 F::ab F:ed:ac F:ec:bd Q:ff:
172/99 F::ab F:ed:ac F:ed:bc Q:ff:
53/495 F::ab F:ac:cd F:ffe:eb Q:d:
1/33 F::ab F:ac:cd F:ffe:ed Q:b:
-82/495 F::ab F:bc:ca F:ffd:de Q:e:
-32/495 F::ab F:dc:ca F:ffe:eb Q:d:
-2/11 F::ab F:ac:cd Q:b: F:ffe:ed
-5/33 F::ab F:ac:cd Q:d: F:ffe:eb
5/33 F::ab F:bc:ca Q:d: F:ffe:ed
-50/99 F::ab F:ac:cd Q:eb: F:df:fe
-98/495 F::ab F:ac:cd Q:eb: F:ef:fd
493/495 F::ab F:ac:cd Q:ed: F:ef:fb
-53/99 F::ab F:ac:cd Q:ee: F:bf:fd
703/495 F::ab F:ac:cd Q:ee: F:df:fb
-68/495 F::ab F:ac:cd Q:fe: F:fd:be
8/495 F::ab F:ac:cd Q:fe: F:fe:bd
-2/33 F::ab F:dc:ab Q:ec: F:ef:fd
47/55 F::ab F:dc:ab Q:ee: F:df:fc
-1/33 F::ab F:dc:ca Q:eb: F:df:fe
-259/495 F::ab F:dc:ca Q:eb: F:ef:fd
-436/495 F::ab F:dc:ca Q:ed: F:ef:fb
136/495 F::ab F:dc:ca Q:ee: F:bf:fd
-81/55 F::ab F:dc:ca Q:ee: F:df:fb
-8/99 F::ab F:dc:ca Q:fe: F:fe:bd
-53/165 F::ab F:ec:cd Q:da: F:ef:fb
23/55 F::ab F:ec:cd Q:ed: F:bf:fa
92/495 F::ab F:ec:cd Q:fa: F:fe:bd
-2/99 F::ab F:ec:cd Q:ff: F:ed:ab
-128/99 F::ab F:ed:ac Q:cb: F:ef:fd
20/99 F::ab F:ed:ac Q:db: F:ef:fc
-832/495 F::ab F:ed:ac Q:dc: F:ef:fb
-152/495 F::ab F:ed:ac Q:ff: F:ec:bd
56/45 F::ab F:ed:ac Q:ff: F:ed:bc
106/495 F::ab F:ac:cd Q:fee: F:d:bf
-764/495 F::ab F:ac:cd Q:fee: F:f:bd
179/495 F::ab F:bc:ca Q:edd: F:f:fe
46/45 F::ab F:dc:ca Q:fee: F:f:bd
5/33 F::ab F:ddc:ca F::be Q:eff:
5/33 F::ab F:eec:cd F::ad Q:bff:
-2/33 F::ab F:ddc:ca F:e:eb Q:ff:
5/99 F::ab F:eec:cd F:d:ab Q:ff:
4/99 F::ab F:ddc:ca F:ffe:eb Q::
1/66 F::ab F:ddc:ca Q:: F:ffe:eb
-49/90 F::ab F:ddc:ca Q:ee: F:f:fb
37/990 F::ab F:eec:cd Q:ff: F:d:ab
1/198 F::ab Q:: F:ddc:ca F:ffe:eb
-1/33 F::ab Q:a: F:bc:cd F:ffe:ed
82/495 F::ab Q:c: F:ad:dc F:ffe:eb
-53/495 F::ab Q:c: F:bd:da F:ffe:ec
32/495 F::ab Q:c: F:cd:da F:ffe:eb
-130/99 F::ab Q:ca: F:c:bd F:ffe:ed
50/99 F::ab Q:ca: F:d:bc F:ffe:ed
10/33 F::ab Q:ca: F:d:dc F:ffe:eb
-10/99 F::ab Q:cc: F:d:ab F:ffe:ed
-2/33 F::ab Q:cc: F:d:da F:ffe:eb
-80/99 F::ab Q:cc: F:e:ad F:edf:fb
76/165 F::ab Q:ca: F:bd:de F:cf:fe
67/165 F::ab Q:ca: F:cd:de F:ef:fb
-80/33 F::ab Q:ca: F:ec:bd F:ef:fd
28/33 F::ab Q:ca: F:ed:bc F:ef:fd
-362/495 F::ab Q:ca: F:ed:db F:cf:fe
4/99 F::ab Q:ca: F:ed:db F:ef:fc
-544/495 F::ab Q:ca: F:ed:dc F:bf:fe
79/495 F::ab Q:ca: F:ed:dc F:ef:fb
284/165 F::ab Q:ca: F:fd:de F:fc:be
-596/495 F::ab Q:ca: F:fd:de F:fe:bc
-116/495 F::ab Q:cc: F:ad:de F:bf:fe
-293/495 F::ab Q:cc: F:ad:de F:ef:fb
-43/99 F::ab Q:cc: F:ed:ab F:ef:fd
106/495 F::ab Q:cc: F:ed:da F:bf:fe
8/11 F::ab Q:cc: F:ed:da F:ef:fb
98/495 F::ab Q:cc: F:fd:de F:fe:ab
-4/99 F::ab Q:cc: F:fe:ad F:fd:be
52/99 F::ab Q:cc: F:fe:ad F:fe:bd
2/33 F::ab Q:dc: F:ae:ec F:df:fb
-6/55 F::ab Q:dc: F:be:ea F:df:fc
2/165 F::ab Q:dc: F:ce:ea F:df:fb
-4/99 F::ab Q:dc: F:ec:ab F:ef:fd
8/99 F::ab Q:dc: F:ed:ac F:ef:fb
-56/495 F::ab Q:dc: F:fe:ea F:fd:bc
2/45 F::ab Q:dc: F:fe:ec F:fd:ab
1/55 F::ab Q:ca: F:eed:db F:f:fc
34/45 F::ab Q:ca: F:ffd:de F:c:be
-296/495 F::ab Q:ca: F:ffd:de F:e:bc
49/990 F::ab Q:cc: F:eed:da F:f:fb
-416/495 F::ab Q:cc: F:fed:da F:f:be
56/495 F::ab Q:cc: F:ffd:de F:e:ab
1769/990 F:a:ab F:c:cb F:fd:de Q:fe:
344/495 F:a:ab F:c:cd F:be:ed Q:ff:
-146/495 F:a:ab F:c:cd F:be:ef Q:fd:
-29/495 F:a:ab F:c:cd F:de:eb Q:ff:
47/165 F:a:ab F:c:cd F:de:ef Q:fb:
38/165 F:a:ab F:c:cd F:fd:be Q:fe:
-28/495 F:a:ab F:c:cd F:fe:bd Q:fe:
-17/198 F:a:ab F:c:cd F:fe:eb Q:fd:
-247/990 F:a:ab F:c:cd F:fe:ed Q:fb:
278/495 F:a:ab F:d:bc F:ce:ed Q:ff:
-1547/495 F:a:ab F:d:bc F:ce:ef Q:fd:
8/15 F:a:ab F:d:bc F:de:ec Q:ff:
247/165 F:a:ab F:d:bc F:de:ef Q:fc:
10/3 F:a:ab F:d:bc F:fd:ce Q:fe:
-146/495 F:a:ab F:d:bc F:fe:cd Q:fe:
1228/495 F:a:ab F:d:bc F:fe:ec Q:fd:
-91/165 F:a:ab F:d:bc F:fe:ed Q:fc:
289/495 F:a:ab F:e:cd F:bf:fc Q:ed:
2/9 F:a:ab F:e:cd F:cf:fb Q:ed:
20/99 F:a:ab F:e:cd F:df:fc Q:eb:
2/495 F:a:ab F:e:cd F:ec:bf Q:fd:
-802/495 F:a:ab F:e:cd F:ed:bc Q:ff:
-61/99 F:a:ab F:e:cd F:ef:fc Q:db:
-46/495 F:a:ab F:e:cd F:fd:bc Q:fe:
16/165 F:a:ab F:e:cd F:fe:bc Q:fd:
-8/45 F:a:ab F:e:cd F:fe:cd Q:fb:
-2/15 F:c:ab F:c:ab F:fd:de Q:fe:
-82/45 F:c:ab F:c:ad F:be:ed Q:ff:
-2/33 F:c:ab F:c:ad F:be:ef Q:fd:
818/495 F:c:ab F:c:ad F:de:eb Q:ff:
28/99 F:c:ab F:c:ad F:fe:ed Q:fb:
23/495 F:c:ab F:d:ab F:ce:ed Q:ff:
2/165 F:c:ab F:d:ab F:ce:ef Q:fd:
-182/495 F:c:ab F:d:ab F:de:ec Q:ff:
-19/495 F:c:ab F:d:ab F:de:ef Q:fc:
4/99 F:c:ab F:d:ab F:fe:cd Q:fe:
28/495 F:c:ab F:d:ab F:fe:ec Q:fd:
-97/99 F:c:ab F:d:da F:be:ec Q:ff:
116/165 F:c:ab F:d:da F:be:ef Q:fc:
-332/495 F:c:ab F:d:da F:ce:eb Q:ff:
229/495 F:c:ab F:d:da F:ce:ef Q:fb:
-514/495 F:c:ab F:d:da F:fc:be Q:fe:
514/495 F:c:ab F:d:da F:fe:bc Q:fe:
428/495 F:c:ab F:d:da F:fe:eb Q:fc:
-56/495 F:c:ab F:d:de F:af:fe Q:cb:
-76/495 F:c:ab F:d:de F:bf:fa Q:ec:
-47/165 F:c:ab F:d:de F:ec:ab Q:ff:
14/55 F:c:ab F:d:de F:ef:fa Q:cb:
-71/495 F:c:ab F:d:de F:fc:ab Q:fe:
37/495 F:c:ab F:d:de F:fe:ab Q:fc:
10/99 F:c:ab F:e:ad F:bf:fc Q:ed:
46/99 F:c:ab F:e:ad F:bf:fd Q:ec:
-74/495 F:c:ab F:e:ad F:bf:fe Q:dc:
-104/495 F:c:ab F:e:ad F:cf:fb Q:ed:
-244/495 F:c:ab F:e:ad F:dc:be Q:ff:
4/99 F:c:ab F:e:ad F:dc:bf Q:fe:
2/55 F:c:ab F:e:ad F:df:fb Q:ec:
106/495 F:c:ab F:e:ad F:df:fe Q:cb:
1258/495 F:c:ab F:e:ad F:ec:bd Q:ff:
226/495 F:c:ab F:e:ad F:ed:bc Q:ff:
-4/165 F:c:ab F:e:ad F:ed:bf Q:fc:
-58/495 F:c:ab F:e:ad F:ef:fb Q:dc:
-32/165 F:c:ab F:e:ad F:ef:fd Q:cb:
-8/495 F:c:ab F:e:ad F:fc:bd Q:fe:
-4/165 F:c:ab F:e:ad F:fd:bc Q:fe:
4/165 F:c:ab F:e:ad F:fe:bd Q:fc:
4/495 F:c:ab F:f:de F:dc:ab Q:fe:
61/330 F:a:ab F:c:cb Q:ed: F:ef:fd
-2/9 F:a:ab F:c:cd Q:eb: F:df:fe
41/330 F:a:ab F:c:cd Q:eb: F:ef:fd
427/495 F:a:ab F:c:cd Q:ed: F:bf:fe
-1/2 F:a:ab F:c:cd Q:ed: F:ef:fb
-119/495 F:a:ab F:c:cd Q:ee: F:bf:fd
128/99 F:a:ab F:c:cd Q:ee: F:df:fb
32/99 F:a:ab F:c:cd Q:fe: F:fd:be
-8/99 F:a:ab F:c:cd Q:fe: F:fe:bd
31/495 F:a:ab F:d:bc Q:ec: F:df:fe
257/495 F:a:ab F:d:bc Q:ec: F:ef:fd
10/33 F:a:ab F:d:bc Q:ed: F:cf:fe
-4/45 F:a:ab F:d:bc Q:ed: F:ef:fc
-404/495 F:a:ab F:d:bc Q:ee: F:cf:fd
-272/495 F:a:ab F:d:bc Q:ee: F:df:fc
16/165 F:a:ab F:d:bc Q:fe: F:fd:ce
-26/165 F:a:ab F:d:bc Q:fe: F:fe:cd
-32/99 F:a:ab F:e:cd Q:cb: F:df:fe
128/495 F:a:ab F:e:cd Q:cb: F:ef:fd
-70/99 F:a:ab F:e:cd Q:ec: F:bf:fd
-114/55 F:a:ab F:e:cd Q:ec: F:df:fb
1/99 F:a:ab F:e:cd Q:fb: F:fe:cd
4/99 F:a:ab F:e:cd Q:fc: F:ed:bf
-644/495 F:a:ab F:e:cd Q:fc: F:fd:be
136/99 F:a:ab F:e:cd Q:fc: F:fe:bd
8/9 F:a:ab F:e:cd Q:ff: F:ed:bc
52/45 F:c:ab F:c:ad Q:ee: F:bf:fd
48/55 F:c:ab F:c:ad Q:ee: F:df:fb
238/495 F:c:ab F:d:ab Q:ee: F:cf:fd
17/495 F:c:ab F:d:ab Q:ee: F:df:fc
-16/495 F:c:ab F:d:ab Q:fe: F:fd:ce
26/495 F:c:ab F:d:ab Q:fe: F:fe:cd
181/495 F:c:ab F:d:da Q:ee: F:bf:fc
-322/495 F:c:ab F:d:da Q:ee: F:cf:fb
-62/55 F:c:ab F:d:de Q:ea: F:cf:fb
8/99 F:c:ab F:d:de Q:fa: F:ec:bf
1/99 F:c:ab F:d:de Q:ff: F:ec:ab
-632/495 F:c:ab F:e:ad Q:cb: F:df:fe
14/45 F:c:ab F:e:ad Q:cb: F:ef:fd
554/495 F:c:ab F:e:ad Q:db: F:ef:fc
-332/99 F:c:ab F:e:ad Q:ed: F:cf:fb
32/495 F:c:ab F:e:ad Q:fb: F:fd:ce
-4/99 F:c:ab F:e:ad Q:fb: F:fe:cd
32/495 F:c:ab F:e:ad Q:fd: F:fe:bc
-4/55 F:c:ab F:e:ad Q:ff: F:dc:be
130/99 F:c:ab F:e:ad Q:ff: F:ec:bd
2/33 F:c:ab F:e:ad Q:ff: F:ed:bc
-14/45 F:a:ab F:bc:cd F:e:ed Q:ff:
854/495 F:a:ab F:bc:cd F:f:de Q:fe:
8/99 F:a:ab F:dc:cb F:e:ed Q:ff:
-49/33 F:a:ab F:ec:cd F:d:be Q:ff:
79/45 F:a:ab F:ec:cd F:e:bd Q:ff:
-604/495 F:a:ab F:ed:bc F:d:cf Q:fe:
-626/495 F:a:ab F:ed:bc F:e:cd Q:ff:
196/165 F:a:ab F:ed:bc F:e:df Q:fc:
-136/495 F:a:ab F:ed:bc F:f:cd Q:fe:
6/55 F:a:ab F:ed:bc F:f:fc Q:ed:
4/55 F:a:ab F:ed:bc F:f:fd Q:ec:
122/99 F:a:ab F:fe:cd F:d:bc Q:fe:
-32/165 F:a:ab F:fe:cd F:e:bc Q:fd:
-56/495 F:a:ab F:fe:cd F:e:cd Q:fb:
-40/99 F:c:ab F:ad:de F:c:be Q:ff:
-10/99 F:c:ab F:ad:de F:c:bf Q:fe:
80/99 F:c:ab F:ad:de F:e:bc Q:ff:
74/495 F:c:ab F:ad:de F:e:bf Q:fc:
-134/495 F:c:ab F:ad:de F:f:be Q:fc:
-35/99 F:c:ab F:bd:da F:e:ec Q:ff:
-28/33 F:c:ab F:bd:da F:f:ce Q:fe:
-6/11 F:c:ab F:cd:da F:e:eb Q:ff:
-10/99 F:c:ab F:dc:ab F:e:ed Q:ff:
-58/165 F:c:ab F:ec:ad F:d:be Q:ff:
278/165 F:c:ab F:ec:ad F:e:bd Q:ff:
2/11 F:c:ab F:ed:ab F:e:cd Q:ff:
100/99 F:c:ab F:ed:da F:c:be Q:ff:
-20/33 F:c:ab F:ed:da F:e:bc Q:ff:
-148/99 F:c:ab F:ed:da F:f:be Q:fc:
-133/495 F:a:ab F:bc:cd F:de:ef Q:f:
-18/55 F:a:ab F:bc:cd F:fe:ed Q:f:
83/990 F:a:ab F:dc:cb F:de:ef Q:f:
149/495 F:a:ab F:dc:cb F:fe:ed Q:f:
26/495 F:a:ab F:ec:cd F:df:fb Q:e:
7/990 F:a:ab F:ec:cd F:ef:fb Q:d:
7/30 F:a:ab F:ec:cd F:ef:fd Q:b:
10/33 F:a:ab F:ed:bc F:cf:fd Q:e:
19/99 F:a:ab F:ed:bc F:df:fc Q:e:
4/33 F:a:ab F:ed:bc F:ed:cf Q:f:
-8/33 F:a:ab F:ed:bc F:ef:fd Q:c:
-20/99 F:a:ab F:ed:bc F:fe:cd Q:f:
8/99 F:a:ab F:fe:cd F:ed:bc Q:f:
4/33 F:a:ab F:fe:cd F:fe:bc Q:d:
-14/99 F:a:ab F:fe:cd F:fe:cd Q:b:
-28/495 F:c:ab F:ad:de F:bf:fc Q:e:
4/495 F:c:ab F:ad:de F:cf:fb Q:e:
104/495 F:c:ab F:ad:de F:cf:fe Q:b:
-16/55 F:c:ab F:ad:de F:fc:be Q:f:
152/495 F:c:ab F:bd:da F:ce:ef Q:f:
197/495 F:c:ab F:bd:da F:fe:ec Q:f:
-39/55 F:c:ab F:ed:da F:bf:fc Q:e:
-2/55 F:c:ab F:ed:da F:cf:fb Q:e:
10/99 F:c:ab F:ed:da F:ef:fc Q:b:
-7/99 F:a:ab F:bc:cd F:ffe:ed Q::
-14/99 F:c:ab F:bd:da F:ffe:ec Q::
-10/99 F:a:ab F:bc:cd Q:: F:ffe:ed
-20/99 F:c:ab F:bd:da Q:: F:ffe:ec
-16/495 F:a:ab F:bc:cd Q:e: F:df:fe
-8/495 F:a:ab F:bc:cd Q:e: F:ef:fd
86/495 F:a:ab F:dc:cb Q:e: F:df:fe
76/495 F:a:ab F:dc:cb Q:e: F:ef:fd
-16/45 F:a:ab F:ec:cd Q:b: F:df:fe
86/495 F:a:ab F:ec:cd Q:b: F:ef:fd
-1/45 F:a:ab F:ec:cd Q:d: F:ef:fb
-4/99 F:a:ab F:ec:cd Q:f: F:ed:bf
-53/165 F:a:ab F:ec:cd Q:f: F:fd:be
-26/495 F:a:ab F:ec:cd Q:f: F:fe:bd
94/495 F:a:ab F:ed:bc Q:c: F:ef:fd
-14/99 F:a:ab F:ed:bc Q:d: F:cf:fe
32/165 F:a:ab F:ed:bc Q:d: F:ef:fc
56/495 F:a:ab F:ed:bc Q:f: F:ed:cf
-20/99 F:a:ab F:ed:bc Q:f: F:fe:cd
-8/495 F:a:ab F:fe:cd Q:b: F:fe:cd
212/495 F:a:ab F:fe:cd Q:c: F:fd:be
-52/165 F:a:ab F:fe:cd Q:c: F:fe:bd
-2/11 F:c:ab F:ad:de Q:b: F:cf:fe
-40/99 F:c:ab F:ad:de Q:e: F:cf:fb
-10/99 F:c:ab F:bd:da Q:e: F:cf:fe
-20/99 F:c:ab F:bd:da Q:e: F:ef:fc
10/99 F:c:ab F:ed:da Q:b: F:ef:fc
1/9 F:c:ab F:ed:da Q:c: F:ef:fb
2/99 F:c:ab F:ed:da Q:e: F:cf:fb
-28/495 F:c:ab F:eed:da F:cf:fb Q::
-10/99 F:c:ab F:eed:da Q:: F:cf:fb
-7/99 F:a:ab Q:: F:bc:cd F:ffe:ed
-14/99 F:c:ab Q:: F:bd:da F:ffe:ec
-14/165 F:c:ab Q:: F:eed:da F:cf:fb
-39/110 F:a:ab Q:b: F:ec:cd F:ef:fd
2/9 F:a:ab Q:b: F:fe:cd F:fe:cd
157/495 F:a:ab Q:c: F:bd:de F:cf:fe
-113/990 F:a:ab Q:c: F:ed:db F:ef:fc
-29/330 F:a:ab Q:c: F:ed:dc F:ef:fb
8/99 F:a:ab Q:c: F:fe:bd F:fd:ce
4/99 F:a:ab Q:c: F:fe:bd F:fe:cd
20/99 F:a:ab Q:c: F:fe:cd F:fd:be
-8/33 F:a:ab Q:c: F:fe:cd F:fe:bd
74/495 F:c:ab Q:a: F:bd:de F:cf:fe
-2/99 F:c:ab Q:a: F:ed:db F:ef:fc
-2/99 F:c:ab Q:a: F:ed:dc F:ef:fb
316/495 F:c:ab Q:d: F:ae:ed F:cf:fb
-34/165 F:c:ab Q:d: F:be:ea F:cf:fd
14/495 F:c:ab Q:d: F:be:ea F:df:fc
-52/495 F:c:ab Q:d: F:de:ea F:cf:fb
-2/11 F:ca:ab F:bd:de F:cf:fe Q::
8/99 F:ca:ab F:bd:de F:ef:fc Q::
2/495 F:ca:ab F:cd:de F:bf:fe Q::
-14/99 F:ca:ab F:cd:de F:ef:fb Q::
32/99 F:ca:ab F:ec:bd F:ef:fd Q::
-20/99 F:ca:ab F:ed:bc F:ef:fd Q::
1/99 F:ca:ab F:ed:db F:cf:fe Q::
1/33 F:ca:ab F:ed:db F:ef:fc Q::
-2/45 F:ca:ab F:ed:dc F:ef:fb Q::
4/495 F:ca:ab F:fd:de F:fc:be Q::
-112/495 F:ca:ab F:fd:de F:fe:bc Q::
-16/99 F:ca:ab F:fe:bd F:fe:cd Q::
-76/495 F:dc:ab F:be:ea F:df:fc Q::
-56/495 F:dc:ab F:ce:ea F:df:fb Q::
-8/99 F:dc:ab F:ec:ab F:ef:fd Q::
-32/495 F:dc:ab F:fe:ea F:fd:bc Q::
17/45 F::ab F::ab F::cd F::cd Q:: Q:: Q::
-152/15 F::ab F::ac F::bd F::cd Q:: Q:: Q::
22/45 F::ab F::ac F::cd F::bd Q:: Q:: Q::
-1/18 F::ab F::cd F::ab F::cd Q:: Q:: Q::
46/5 F::ab F::cd F::ac F::bd Q:: Q:: Q::
2/9 F::ab F::cd F::cd F::ab Q:: Q:: Q::
13/12 F::ab F::ab F::cd Q:: F::cd Q:: Q::
-1/15 F::ab F::ac F::bd Q:: F::cd Q:: Q::
-43/15 F::ab F::ac F::cd Q:: F::bd Q:: Q::
47/60 F::ab F::cd F::ab Q:: F::cd Q:: Q::
13/15 F::ab F::cd F::ac Q:: F::bd Q:: Q::
139/180 F::ab F::cd F::cd Q:: F::ab Q:: Q::
-259/180 F::ab F::ab F::cd Q:: Q:: F::cd Q::
31/15 F::ab F::ac F::bd Q:: Q:: F::cd Q::
221/45 F::ab F::ac F::cd Q:: Q:: F::bd Q::
-299/180 F::ab F::cd F::ab Q:: Q:: F::cd Q::
1/3 F::ab F::cd F::ac Q:: Q:: F::bd Q::
-91/60 F::ab F::cd F::cd Q:: Q:: F::ab Q::
133/60 F::ab F::ab Q:: F::cd F::cd Q:: Q::
-287/45 F::ab F::ac Q:: F::bd F::cd Q:: Q::
-23/5 F::ab F::ac Q:: F::cd F::bd Q:: Q::
7/4 F::ab F::cd Q:: F::ab F::cd Q:: Q::
73/15 F::ab F::cd Q:: F::ac F::bd Q:: Q::
377/180 F::ab F::cd Q:: F::cd F::ab Q:: Q::
-4/15 F::ab F::ab Q:: F::cd Q:: F::cd Q::
214/45 F::ab F::ac Q:: F::bd Q:: F::cd Q::
12/5 F::ab F::ac Q:: F::cd Q:: F::bd Q::
-11/15 F::ab F::cd Q:: F::ab Q:: F::cd Q::
-158/45 F::ab F::cd Q:: F::ac Q:: F::bd Q::
-32/45 F::ab F::cd Q:: F::cd Q:: F::ab Q::
7/396 F::ab F::ab F::cd F::cd Q:e: Q:e:
-403/990 F::ab F::ab F::cd F::ce Q:d: Q:e:
73/66 F::ab F::ab F::cd F::ce Q:e: Q:d:
-707/495 F::ab F::ac F::bc F::de Q:d: Q:e:
571/99 F::ab F::ac F::bd F::cd Q:e: Q:e:
466/495 F::ab F::ac F::bd F::ce Q:d: Q:e:
878/495 F::ab F::ac F::bd F::ce Q:e: Q:d:
-281/55 F::ab F::ac F::bd F::de Q:c: Q:e:
569/495 F::ab F::ac F::bd F::de Q:e: Q:c:
-5011/495 F::ab F::ac F::cd F::bd Q:e: Q:e:
-482/165 F::ab F::ac F::cd F::be Q:d: Q:e:
-106/165 F::ab F::ac F::cd F::be Q:e: Q:d:
2758/495 F::ab F::ac F::cd F::de Q:b: Q:e:
346/495 F::ab F::ac F::cd F::de Q:e: Q:b:
-101/495 F::ab F::ac F::de F::bc Q:d: Q:e:
2017/495 F::ab F::ac F::de F::bd Q:c: Q:e:
-929/495 F::ab F::ac F::de F::bd Q:e: Q:c:
-1306/495 F::ab F::ac F::de F::cd Q:b: Q:e:
142/165 F::ab F::ac F::de F::cd Q:e: Q:b:
-151/990 F::ab F::ac F::de F::de Q:b: Q:c:
281/330 F::ab F::ac F::de F::de Q:c: Q:b:
1327/1980 F::ab F::cd F::ab F::cd Q:e: Q:e:
-1501/990 F::ab F::cd F::ab F::ce Q:d: Q:e:
587/990 F::ab F::cd F::ab F::ce Q:e: Q:d:
155/33 F::ab F::cd F::ac F::bd Q:e: Q:e:
19/15 F::ab F::cd F::ac F::be Q:d: Q:e:
-1/55 F::ab F::cd F::ac F::be Q:e: Q:d:
-1541/495 F::ab F::cd F::ac F::de Q:b: Q:e:
61/45 F::ab F::cd F::ac F::de Q:e: Q:b:
23/165 F::ab F::cd F::ae F::bc Q:d: Q:e:
-17/33 F::ab F::cd F::ae F::bc Q:e: Q:d:
-1891/495 F::ab F::cd F::ae F::be Q:c: Q:d:
-137/990 F::ab F::cd F::ae F::cd Q:b: Q:e:
-259/330 F::ab F::cd F::ae F::cd Q:e: Q:b:
347/495 F::ab F::cd F::ae F::ce Q:b: Q:d:
221/99 F::ab F::cd F::ae F::ce Q:d: Q:b:
-67/1980 F::ab F::cd F::cd F::ab Q:e: Q:e:
1013/990 F::ab F::cd F::cd F::ae Q:b: Q:e:
-51/110 F::ab F::cd F::cd F::ae Q:e: Q:b:
961/990 F::ab F::cd F::ce F::ab Q:d: Q:e:
-371/990 F::ab F::cd F::ce F::ab Q:e: Q:d:
-833/495 F::ab F::cd F::ce F::ad Q:b: Q:e:
707/495 F::ab F::cd F::ce F::ad Q:e: Q:b:
-1193/495 F::ab F::cd F::ce F::ae Q:b: Q:d:
73/99 F::ab F::cd F::ce F::ae Q:d: Q:b:
173/165 F::ab F::cd F::ce F::de Q:a: Q:b:
-4591/3960 F::ab F::ab F::cd F:e:cd Q:: Q:e:
-5911/1980 F::ab F::ab F::cd F:e:ec Q:: Q:d:
-1213/495 F::ab F::ac F::bc F:d:de Q:: Q:e:
557/99 F::ab F::ac F::bd F:d:ce Q:: Q:e:
521/165 F::ab F::ac F::bd F:e:cd Q:: Q:e:
1432/495 F::ab F::ac F::bd F:e:ec Q:: Q:d:
229/165 F::ab F::ac F::bd F:e:ed Q:: Q:c:
2459/495 F::ab F::ac F::cd F:d:be Q:: Q:e:
-11599/495 F::ab F::ac F::cd F:e:bd Q:: Q:e:
-4904/495 F::ab F::ac F::cd F:e:eb Q:: Q:d:
7501/495 F::ab F::ac F::cd F:e:ed Q:: Q:b:
-67/11 F::ab F::ac F::de F:c:bd Q:: Q:e:
217/45 F::ab F::ac F::de F:d:bc Q:: Q:e:
-6067/990 F::ab F::ac F::de F:e:bd Q:: Q:c:
11233/990 F::ab F::ac F::de F:e:cd Q:: Q:b:
4/11 F::ab F::cd F::ab F:e:cd Q:: Q:e:
-46/165 F::ab F::cd F::ab F:e:ec Q:: Q:d:
149/45 F::ab F::cd F::ac F:d:be Q:: Q:e:
229/99 F::ab F::cd F::ac F:e:bd Q:: Q:e:
292/165 F::ab F::cd F::ac F:e:eb Q:: Q:d:
793/495 F::ab F::cd F::ac F:e:ed Q:: Q:b:
173/33 F::ab F::cd F::ae F:c:be Q:: Q:d:
-1783/495 F::ab F::cd F::ae F:d:bc Q:: Q:e:
1022/495 F::ab F::cd F::ae F:e:bc Q:: Q:d:
-617/990 F::ab F::cd F::ae F:e:cd Q:: Q:b:
-283/360 F::ab F::cd F::cd F:e:ab Q:: Q:e:
-3941/1980 F::ab F::cd F::cd F:e:ea Q:: Q:b:
4553/1980 F::ab F::cd F::ce F:d:ab Q:: Q:e:
-841/165 F::ab F::cd F::ce F:d:ae Q:: Q:b:
2417/1980 F::ab F::cd F::ce F:e:ab Q:: Q:d:
-818/495 F::ab F::cd F::ce F:e:ad Q:: Q:b:
-761/1320 F::ab F::ab F::cd F:e:cd Q:e: Q::
-3389/1980 F::ab F::ab F::cd F:e:ec Q:d: Q::
-1246/495 F::ab F::ac F::bc F:d:de Q:e: Q::
985/99 F::ab F::ac F::bd F:d:ce Q:e: Q::
28/99 F::ab F::ac F::bd F:e:cd Q:e: Q::
2396/495 F::ab F::ac F::bd F:e:ec Q:d: Q::
276/55 F::ab F::ac F::bd F:e:ed Q:c: Q::
229/45 F::ab F::ac F::cd F:d:be Q:e: Q::
-11662/495 F::ab F::ac F::cd F:e:bd Q:e: Q::
-1121/99 F::ab F::ac F::cd F:e:eb Q:d: Q::
793/45 F::ab F::ac F::cd F:e:ed Q:b: Q::
-845/99 F::ab F::ac F::de F:c:bd Q:e: Q::
425/99 F::ab F::ac F::de F:d:bc Q:e: Q::
-1193/330 F::ab F::ac F::de F:e:bd Q:c: Q::
11453/990 F::ab F::ac F::de F:e:cd Q:b: Q::
251/990 F::ab F::cd F::ab F:e:cd Q:e: Q::
-79/990 F::ab F::cd F::ab F:e:ec Q:d: Q::
1676/495 F::ab F::cd F::ac F:d:be Q:e: Q::
302/165 F::ab F::cd F::ac F:e:bd Q:e: Q::
92/33 F::ab F::cd F::ac F:e:eb Q:d: Q::
-13/45 F::ab F::cd F::ac F:e:ed Q:b: Q::
821/99 F::ab F::cd F::ae F:c:be Q:d: Q::
-172/45 F::ab F::cd F::ae F:d:bc Q:e: Q::
299/99 F::ab F::cd F::ae F:e:bc Q:d: Q::
-65/198 F::ab F::cd F::ae F:e:cd Q:b: Q::
-1363/1320 F::ab F::cd F::cd F:e:ab Q:e: Q::
-989/396 F::ab F::cd F::cd F:e:ea Q:b: Q::
511/180 F::ab F::cd F::ce F:d:ab Q:e: Q::
-2677/495 F::ab F::cd F::ce F:d:ae Q:b: Q::
3829/1980 F::ab F::cd F::ce F:e:ab Q:d: Q::
-2096/495 F::ab F::cd F::ce F:e:ad Q:b: Q::
-92/165 F::ab F::ab F::cd Q:: F:e:cd Q:e:
-646/495 F::ab F::ab F::cd Q:: F:e:ec Q:d:
-1169/495 F::ab F::ac F::bc Q:: F:d:de Q:e:
-151/495 F::ab F::ac F::bd Q:: F:d:ce Q:e:
131/55 F::ab F::ac F::bd Q:: F:e:cd Q:e:
53/495 F::ab F::ac F::bd Q:: F:e:ec Q:d:
-139/99 F::ab F::ac F::bd Q:: F:e:ed Q:c:
-2963/495 F::ab F::ac F::cd Q:: F:d:be Q:e:
32/11 F::ab F::ac F::cd Q:: F:e:bd Q:e:
-32/15 F::ab F::ac F::cd Q:: F:e:eb Q:d:
-388/99 F::ab F::ac F::cd Q:: F:e:ed Q:b:
457/165 F::ab F::ac F::de Q:: F:c:bd Q:e:
-40/9 F::ab F::ac F::de Q:: F:d:bc Q:e:
46/165 F::ab F::ac F::de Q:: F:e:bd Q:c:
-37/11 F::ab F::ac F::de Q:: F:e:cd Q:b:
-5/198 F::ab F::cd F::ab Q:: F:e:cd Q:e:
-127/990 F::ab F::cd F::ab Q:: F:e:ec Q:d:
91/165 F::ab F::cd F::ac Q:: F:d:be Q:e:
-7/9 F::ab F::cd F::ac Q:: F:e:bd Q:e:
-401/495 F::ab F::cd F::ac Q:: F:e:eb Q:d:
1/3 F::ab F::cd F::ac Q:: F:e:ed Q:b:
9/5 F::ab F::cd F::ae Q:: F:c:be Q:d:
-11/15 F::ab F::cd F::ae Q:: F:d:bc Q:e:
107/55 F::ab F::cd F::ae Q:: F:e:bc Q:d:
17/33 F::ab F::cd F::ae Q:: F:e:cd Q:b:
433/990 F::ab F::cd F::cd Q:: F:e:ab Q:e:
487/990 F::ab F::cd F::cd Q:: F:e:ea Q:b:
367/495 F::ab F::cd F::ce Q:: F:d:ab Q:e:
-128/33 F::ab F::cd F::ce Q:: F:d:ae Q:b:
-7/6 F::ab F::cd F::ce Q:: F:e:ab Q:d:
515/99 F::ab F::cd F::ce Q:: F:e:ad Q:b:
-739/495 F::ab F::ab F::cd Q:: Q:c: F:e:ed
917/990 F::ab F::ab F::cd Q:: Q:e: F:e:cd
-34/11 F::ab F::ac F::bc Q:: Q:d: F:e:ed
1253/495 F::ab F::ac F::bd Q:: Q:c: F:e:ed
454/165 F::ab F::ac F::bd Q:: Q:d: F:e:ec
329/99 F::ab F::ac F::bd Q:: Q:e: F:d:ce
53/55 F::ab F::ac F::bd Q:: Q:e: F:e:cd
-571/55 F::ab F::ac F::cd Q:: Q:b: F:e:ed
2422/165 F::ab F::ac F::cd Q:: Q:d: F:e:eb
241/45 F::ab F::ac F::cd Q:: Q:e: F:d:be
1187/495 F::ab F::ac F::cd Q:: Q:e: F:e:bd
467/99 F::ab F::ac F::de Q:: Q:b: F:e:cd
1042/495 F::ab F::ac F::de Q:: Q:c: F:e:bd
3473/495 F::ab F::ac F::de Q:: Q:d: F:c:be
-182/99 F::ab F::ac F::de Q:: Q:d: F:e:bc
100/99 F::ab F::cd F::ab Q:: Q:c: F:e:ed
-19/90 F::ab F::cd F::ab Q:: Q:e: F:e:cd
2521/495 F::ab F::cd F::ac Q:: Q:b: F:e:ed
-518/99 F::ab F::cd F::ac Q:: Q:d: F:e:eb
-127/165 F::ab F::cd F::ac Q:: Q:e: F:e:bd
-296/165 F::ab F::cd F::ae Q:: Q:b: F:e:cd
-3061/495 F::ab F::cd F::ae Q:: Q:c: F:d:be
1132/495 F::ab F::cd F::ae Q:: Q:c: F:e:bd
-172/99 F::ab F::cd F::ae Q:: Q:e: F:d:bc
379/990 F::ab F::cd F::cd Q:: Q:a: F:e:eb
-16/55 F::ab F::cd F::ce Q:: Q:a: F:e:bd
181/990 F::ab F::ab F::cd Q:c: F::de Q:e:
-1/44 F::ab F::ab F::cd Q:e: F::cd Q:e:
1003/990 F::ab F::ab F::cd Q:e: F::ce Q:d:
-829/495 F::ab F::ac F::bc Q:d: F::de Q:e:
9/55 F::ab F::ac F::bd Q:c: F::de Q:e:
1/9 F::ab F::ac F::bd Q:d: F::ce Q:e:
47/33 F::ab F::ac F::bd Q:e: F::cd Q:e:
-1621/495 F::ab F::ac F::bd Q:e: F::ce Q:d:
41/55 F::ab F::ac F::bd Q:e: F::de Q:c:
-1423/495 F::ab F::ac F::cd Q:b: F::de Q:e:
44/45 F::ab F::ac F::cd Q:d: F::be Q:e:
-89/55 F::ab F::ac F::cd Q:e: F::bd Q:e:
1946/495 F::ab F::ac F::cd Q:e: F::be Q:d:
1117/495 F::ab F::ac F::cd Q:e: F::de Q:b:
1027/495 F::ab F::ac F::de Q:b: F::cd Q:e:
13/110 F::ab F::ac F::de Q:b: F::de Q:c:
-271/165 F::ab F::ac F::de Q:c: F::bd Q:e:
-1/22 F::ab F::ac F::de Q:c: F::de Q:b:
-1856/495 F::ab F::ac F::de Q:d: F::bc Q:e:
53/33 F::ab F::ac F::de Q:d: F::be Q:c:
-97/99 F::ab F::ac F::de Q:d: F::ce Q:b:
-31/110 F::ab F::cd F::ab Q:c: F::de Q:e:
89/220 F::ab F::cd F::ab Q:e: F::cd Q:e:
-81/110 F::ab F::cd F::ab Q:e: F::ce Q:d:
361/495 F::ab F::cd F::ac Q:b: F::de Q:e:
-157/55 F::ab F::cd F::ac Q:d: F::be Q:e:
79/165 F::ab F::cd F::ac Q:e: F::bd Q:e:
-9/55 F::ab F::cd F::ac Q:e: F::be Q:d:
-155/99 F::ab F::cd F::ac Q:e: F::de Q:b:
1117/990 F::ab F::cd F::ae Q:b: F::cd Q:e:
-13/11 F::ab F::cd F::ae Q:b: F::ce Q:d:
3/55 F::ab F::cd F::ae Q:c: F::bd Q:e:
322/99 F::ab F::cd F::ae Q:c: F::be Q:d:
-57/55 F::ab F::cd F::ae Q:c: F::de Q:b:
353/165 F::ab F::cd F::ae Q:e: F::bc Q:d:
-19/18 F::ab F::cd F::ae Q:e: F::cd Q:b:
-367/495 F::ab F::cd F::cd Q:a: F::be Q:e:
31/220 F::ab F::cd F::cd Q:e: F::ab Q:e:
-208/495 F::ab F::cd F::cd Q:e: F::ae Q:b:
2294/495 F::ab F::cd F::ce Q:a: F::bd Q:e:
-181/55 F::ab F::cd F::ce Q:a: F::be Q:d:
-245/99 F::ab F::cd F::ce Q:a: F::de Q:b:
-71/110 F::ab F::cd F::ce Q:d: F::ab Q:e:
53/33 F::ab F::cd F::ce Q:d: F::ae Q:b:
19/22 F::ab F::cd F::ce Q:e: F::ab Q:d:
1838/495 F::ab F::cd F::ce Q:e: F::ad Q:b:
829/990 F::ab F::ab F::cd Q:c: F:e:ed Q::
-431/990 F::ab F::ab F::cd Q:e: F:e:cd Q::
109/55 F::ab F::ac F::bc Q:d: F:e:ed Q::
83/495 F::ab F::ac F::bd Q:c: F:e:ed Q::
743/495 F::ab F::ac F::bd Q:d: F:e:ec Q::
49/165 F::ab F::ac F::bd Q:e: F:d:ce Q::
91/165 F::ab F::ac F::bd Q:e: F:e:cd Q::
104/495 F::ab F::ac F::cd Q:b: F:e:ed Q::
-463/99 F::ab F::ac F::cd Q:d: F:e:eb Q::
-1454/495 F::ab F::ac F::cd Q:e: F:d:be Q::
-257/495 F::ab F::ac F::cd Q:e: F:e:bd Q::
-1549/495 F::ab F::ac F::de Q:b: F:e:cd Q::
107/495 F::ab F::ac F::de Q:c: F:e:bd Q::
-1088/495 F::ab F::ac F::de Q:d: F:c:be Q::
2183/495 F::ab F::ac F::de Q:d: F:e:bc Q::
1063/495 F::ab F::cd F::ab Q:c: F:e:ed Q::
-40/99 F::ab F::cd F::ab Q:e: F:e:cd Q::
28/99 F::ab F::cd F::ac Q:b: F:e:ed Q::
86/33 F::ab F::cd F::ac Q:d: F:e:eb Q::
61/45 F::ab F::cd F::ac Q:e: F:d:be Q::
47/165 F::ab F::cd F::ac Q:e: F:e:bd Q::
58/495 F::ab F::cd F::ae Q:b: F:e:cd Q::
274/495 F::ab F::cd F::ae Q:c: F:d:be Q::
-1297/495 F::ab F::cd F::ae Q:c: F:e:bd Q::
-971/495 F::ab F::cd F::ae Q:e: F:d:bc Q::
-67/110 F::ab F::cd F::cd Q:a: F:e:eb Q::
887/1980 F::ab F::cd F::cd Q:e: F:e:ab Q::
997/495 F::ab F::cd F::ce Q:a: F:d:be Q::
-496/165 F::ab F::cd F::ce Q:a: F:e:bd Q::
-428/495 F::ab F::cd F::ce Q:d: F:e:ab Q::
161/990 F::ab F::cd F::ce Q:e: F:d:ab Q::
-2 F::ab F::ab F::cd Q:c: Q:: F:e:ed
137/110 F::ab F::ab F::cd Q:e: Q:: F:e:cd
-182/55 F::ab F::ac F::bc Q:d: Q:: F:e:ed
422/99 F::ab F::ac F::bd Q:c: Q:: F:e:ed
221/165 F::ab F::ac F::bd Q:d: Q:: F:e:ec
2929/495 F::ab F::ac F::bd Q:e: Q:: F:d:ce
-1072/495 F::ab F::ac F::bd Q:e: Q:: F:e:cd
-494/55 F::ab F::ac F::cd Q:b: Q:: F:e:ed
7567/495 F::ab F::ac F::cd Q:d: Q:: F:e:eb
3013/495 F::ab F::ac F::cd Q:e: Q:: F:d:be
472/165 F::ab F::ac F::cd Q:e: Q:: F:e:bd
1622/495 F::ab F::ac F::de Q:b: Q:: F:e:cd
106/33 F::ab F::ac F::de Q:c: Q:: F:e:bd
3356/495 F::ab F::ac F::de Q:d: Q:: F:c:be
-313/165 F::ab F::ac F::de Q:d: Q:: F:e:bc
95/99 F::ab F::cd F::ab Q:c: Q:: F:e:ed
59/990 F::ab F::cd F::ab Q:e: Q:: F:e:cd
842/165 F::ab F::cd F::ac Q:b: Q:: F:e:ed
-50/11 F::ab F::cd F::ac Q:d: Q:: F:e:eb
-2257/990 F::ab F::cd F::ae Q:b: Q:: F:e:cd
-3572/495 F::ab F::cd F::ae Q:c: Q:: F:d:be
409/165 F::ab F::cd F::ae Q:c: Q:: F:e:bd
-1174/495 F::ab F::cd F::ae Q:e: Q:: F:d:bc
86/165 F::ab F::cd F::cd Q:a: Q:: F:e:eb
-48/55 F::ab F::cd F::ce Q:a: Q:: F:e:bd
-1321/330 F::ab F::ab F:c:cd F::de Q:: Q:e:
-3053/1980 F::ab F::ab F:e:cd F::cd Q:: Q:e:
3398/495 F::ab F::ac F:c:bd F::de Q:: Q:e:
-203/99 F::ab F::ac F:d:bc F::de Q:: Q:e:
1288/495 F::ab F::ac F:d:db F::ce Q:: Q:e:
-8614/495 F::ab F::ac F:d:dc F::be Q:: Q:e:
1757/495 F::ab F::ac F:d:de F::bc Q:: Q:e:
4546/495 F::ab F::ac F:d:de F::be Q:: Q:c:
-2303/495 F::ab F::ac F:d:de F::ce Q:: Q:b:
433/45 F::ab F::ac F:e:bd F::cd Q:: Q:e:
-8/11 F::ab F::ac F:e:bd F::ce Q:: Q:d:
-809/99 F::ab F::ac F:e:bd F::de Q:: Q:c:
-8326/495 F::ab F::ac F:e:cd F::bd Q:: Q:e:
-1561/165 F::ab F::ac F:e:cd F::be Q:: Q:d:
247/495 F::ab F::ac F:e:cd F::de Q:: Q:b:
-1/99 F::ab F::cd F:c:ab F::de Q:: Q:e:
-118/165 F::ab F::cd F:d:ac F::be Q:: Q:e:
46/99 F::ab F::cd F:e:ab F::cd Q:: Q:e:
200/33 F::ab F::cd F:e:ac F::bd Q:: Q:e:
944/495 F::ab F::cd F:e:ac F::be Q:: Q:d:
41/66 F::ab F::cd F:e:cd F::ab Q:: Q:e:
-1423/495 F::ab F::cd F:e:ea F::bc Q:: Q:d:
202/495 F::ab F::cd F:e:ea F::cd Q:: Q:b:
152/165 F::ab F::cd F:e:ec F::ab Q:: Q:d:
106/45 F::ab F::cd F:e:ec F::ad Q:: Q:b:
-4957/990 F::ab F::ab F:c:cd F::de Q:e: Q::
-4201/1980 F::ab F::ab F:e:cd F::cd Q:e: Q::
4453/495 F::ab F::ac F:c:bd F::de Q:e: Q::
-1226/495 F::ab F::ac F:d:bc F::de Q:e: Q::
1172/495 F::ab F::ac F:d:db F::ce Q:e: Q::
-8686/495 F::ab F::ac F:d:dc F::be Q:e: Q::
290/99 F::ab F::ac F:d:de F::bc Q:e: Q::
1832/165 F::ab F::ac F:d:de F::be Q:c: Q::
-98/15 F::ab F::ac F:d:de F::ce Q:b: Q::
1724/165 F::ab F::ac F:e:bd F::cd Q:e: Q::
-994/495 F::ab F::ac F:e:bd F::ce Q:d: Q::
-5029/495 F::ab F::ac F:e:bd F::de Q:c: Q::
-2704/165 F::ab F::ac F:e:cd F::bd Q:e: Q::
-4816/495 F::ab F::ac F:e:cd F::be Q:d: Q::
16/165 F::ab F::cd F:c:ab F::de Q:e: Q::
-596/495 F::ab F::cd F:d:ac F::be Q:e: Q::
373/990 F::ab F::cd F:e:ab F::cd Q:e: Q::
656/99 F::ab F::cd F:e:ac F::bd Q:e: Q::
328/99 F::ab F::cd F:e:ac F::be Q:d: Q::
14/45 F::ab F::cd F:e:cd F::ab Q:e: Q::
-416/99 F::ab F::cd F:e:ea F::bc Q:d: Q::
97/495 F::ab F::cd F:e:ea F::cd Q:b: Q::
239/495 F::ab F::cd F:e:ec F::ab Q:d: Q::
2368/495 F::ab F::cd F:e:ec F::ad Q:b: Q::
14591/1980 F::ab F::ab F:c:cd F:e:ed Q:: Q::
-13817/3960 F::ab F::ab F:e:cd F:e:cd Q:: Q::
1822/165 F::ab F::ac F:c:bd F:e:ed Q:: Q::
-2416/165 F::ab F::ac F:d:bc F:e:ed Q:: Q::
-1357/165 F::ab F::ac F:d:db F:e:ec Q:: Q::
4852/165 F::ab F::ac F:d:dc F:e:eb Q:: Q::
356/33 F::ab F::ac F:d:de F:c:be Q:: Q::
247/55 F::ab F::ac F:d:de F:e:bc Q:: Q::
1757/198 F::ab F::ac F:e:bd F:d:ce Q:: Q::
-487/990 F::ab F::ac F:e:bd F:e:cd Q:: Q::
-9421/990 F::ab F::ac F:e:cd F:d:be Q:: Q::
-4117/198 F::ab F::ac F:e:cd F:e:bd Q:: Q::
-43/330 F::ab F::cd F:c:ab F:e:ed Q:: Q::
-37/30 F::ab F::cd F:d:ac F:e:eb Q:: Q::
7/132 F::ab F::cd F:e:ab F:e:cd Q:: Q::
-4/55 F::ab F::cd F:e:ac F:d:be Q:: Q::
1/11 F::ab F::cd F:e:ac F:e:bd Q:: Q::
-13/165 F::ab F::cd F:e:ea F:d:bc Q:: Q::
-7/132 F::ab F::cd F:e:ec F:d:ab Q:: Q::
79/99 F::ab F::ab F:c:cd Q:: F::de Q:e:
8/11 F::ab F::ab F:e:cd Q:: F::cd Q:e:
-2686/495 F::ab F::ac F:c:bd Q:: F::de Q:e:
203/45 F::ab F::ac F:d:bc Q:: F::de Q:e:
-1/15 F::ab F::ac F:d:db Q:: F::ce Q:e:
236/165 F::ab F::ac F:d:dc Q:: F::be Q:e:
-724/495 F::ab F::ac F:d:de Q:: F::bc Q:e:
2/3 F::ab F::ac F:d:de Q:: F::be Q:c:
1396/495 F::ab F::ac F:d:de Q:: F::ce Q:b:
-1036/495 F::ab F::ac F:e:bd Q:: F::cd Q:e:
376/165 F::ab F::ac F:e:bd Q:: F::ce Q:d:
992/495 F::ab F::ac F:e:bd Q:: F::de Q:c:
-14/33 F::ab F::ac F:e:cd Q:: F::bd Q:e:
137/55 F::ab F::ac F:e:cd Q:: F::be Q:d:
166/55 F::ab F::ac F:e:cd Q:: F::de Q:b:
-16/55 F::ab F::cd F:c:ab Q:: F::de Q:e:
7/45 F::ab F::cd F:c:ae Q:: F::bd Q:e:
164/55 F::ab F::cd F:c:ae Q:: F::be Q:d:
-3433/495 F::ab F::cd F:c:ae Q:: F::de Q:b:
551/495 F::ab F::cd F:d:ac Q:: F::be Q:e:
97/330 F::ab F::cd F:e:ab Q:: F::cd Q:e:
-427/495 F::ab F::cd F:e:ab Q:: F::ce Q:d:
43/495 F::ab F::cd F:e:ac Q:: F::bd Q:e:
-718/495 F::ab F::cd F:e:ac Q:: F::be Q:d:
839/165 F::ab F::cd F:e:ac Q:: F::de Q:b:
-5/66 F::ab F::cd F:e:cd Q:: F::ab Q:e:
139/330 F::ab F::cd F:e:cd Q:: F::ae Q:b:
-617/495 F::ab F::cd F:e:ea Q:: F::bc Q:d:
53/165 F::ab F::cd F:e:ea Q:: F::cd Q:b:
-142/165 F::ab F::cd F:e:ec Q:: F::ab Q:d:
137/495 F::ab F::cd F:e:ec Q:: F::ad Q:b:
353/495 F::ab F::ab F:c:cd Q:: F:e:ed Q::
-46/495 F::ab F::ab F:e:cd Q:: F:e:cd Q::
653/495 F::ab F::ac F:c:bd Q:: F:e:ed Q::
-103/495 F::ab F::ac F:d:bc Q:: F:e:ed Q::
-64/99 F::ab F::ac F:d:db Q:: F:e:ec Q::
124/99 F::ab F::ac F:d:dc Q:: F:e:eb Q::
629/495 F::ab F::ac F:d:de Q:: F:c:be Q::
458/495 F::ab F::ac F:d:de Q:: F:e:bc Q::
724/495 F::ab F::ac F:e:bd Q:: F:d:ce Q::
-266/495 F::ab F::ac F:e:bd Q:: F:e:cd Q::
-106/165 F::ab F::ac F:e:cd Q:: F:d:be Q::
-512/495 F::ab F::ac F:e:cd Q:: F:e:bd Q::
391/495 F::ab F::cd F:c:ab Q:: F:e:ed Q::
-856/495 F::ab F::cd F:c:ae Q:: F:d:be Q::
-136/99 F::ab F::cd F:c:ae Q:: F:e:bd Q::
-218/495 F::ab F::cd F:d:ac Q:: F:e:eb Q::
-217/990 F::ab F::cd F:e:ab Q:: F:e:cd Q::
776/495 F::ab F::cd F:e:ac Q:: F:d:be Q::
2/165 F::ab F::cd F:e:ac Q:: F:e:bd Q::
398/495 F::ab F::cd F:e:ea Q:: F:d:bc Q::
-2/99 F::ab F::cd F:e:ec Q:: F:d:ab Q::
79/132 F::ab F::ab F:c:cd Q:: Q:: F:e:ed
-9/88 F::ab F::ab F:e:cd Q:: Q:: F:e:cd
-221/15 F::ab F::ac F:c:bd Q:: Q:: F:e:ed
122/11 F::ab F::ac F:d:bc Q:: Q:: F:e:ed
1/11 F::ab F::ac F:d:db Q:: Q:: F:e:ec
-3/55 F::ab F::ac F:d:dc Q:: Q:: F:e:eb
849/55 F::ab F::ac F:d:de Q:: Q:: F:c:be
1/3 F::ab F::ac F:d:de Q:: Q:: F:e:bc
9/110 F::ab F::ac F:e:bd Q:: Q:: F:d:ce
1/110 F::ab F::ac F:e:bd Q:: Q:: F:e:cd
113/330 F::ab F::ac F:e:cd Q:: Q:: F:d:be
-7/66 F::ab F::ac F:e:cd Q:: Q:: F:e:bd
92/33 F::ab F::cd F:c:ab Q:: Q:: F:e:ed
607/110 F::ab F::cd F:d:ac Q:: Q:: F:e:eb
-59/660 F::ab F::cd F:e:ab Q:: Q:: F:e:cd
-43/165 F::ab F::cd F:e:ac Q:: Q:: F:e:bd
-518/165 F::ab F::cd F:e:ea Q:: Q:: F:d:bc
-2507/660 F::ab F::cd F:e:ec Q:: Q:: F:d:ab
40/99 F::ab F::ab F:c:cd Q:e: F::de Q::
-217/495 F::ab F::ab F:e:cd Q:c: F::de Q::
-212/99 F::ab F::ac F:c:bd Q:e: F::de Q::
-89/99 F::ab F::ac F:d:bc Q:e: F::de Q::
-389/165 F::ab F::ac F:d:db Q:e: F::ce Q::
443/165 F::ab F::ac F:d:dc Q:e: F::be Q::
1504/495 F::ab F::ac F:d:de Q:b: F::ce Q::
862/495 F::ab F::ac F:d:de Q:c: F::be Q::
-911/495 F::ab F::ac F:d:de Q:e: F::bc Q::
1064/495 F::ab F::ac F:e:bd Q:c: F::de Q::
548/495 F::ab F::ac F:e:bd Q:d: F::ce Q::
-162/55 F::ab F::ac F:e:bd Q:e: F::cd Q::
-68/99 F::ab F::ac F:e:cd Q:b: F::de Q::
1982/495 F::ab F::ac F:e:cd Q:d: F::be Q::
-62/33 F::ab F::ac F:e:cd Q:e: F::bd Q::
1049/990 F::ab F::cd F:c:ab Q:e: F::de Q::
-697/165 F::ab F::cd F:c:ae Q:b: F::de Q::
43/495 F::ab F::cd F:c:ae Q:d: F::be Q::
-46/45 F::ab F::cd F:c:ae Q:e: F::bd Q::
427/165 F::ab F::cd F:d:ac Q:e: F::be Q::
-92/165 F::ab F::cd F:e:ab Q:c: F::de Q::
17/99 F::ab F::cd F:e:ab Q:e: F::cd Q::
1378/495 F::ab F::cd F:e:ac Q:b: F::de Q::
-89/33 F::ab F::cd F:e:ac Q:d: F::be Q::
1747/495 F::ab F::cd F:e:ac Q:e: F::bd Q::
3/55 F::ab F::cd F:e:cd Q:a: F::be Q::
-283/990 F::ab F::cd F:e:cd Q:e: F::ab Q::
-41/330 F::ab F::cd F:e:ea Q:b: F::cd Q::
106/495 F::ab F::cd F:e:ea Q:c: F::bd Q::
-371/165 F::ab F::cd F:e:ec Q:a: F::bd Q::
-727/990 F::ab F::cd F:e:ec Q:d: F::ab Q::
-721/1980 F::ab F::ab Q:: F::cd F:e:cd Q:e:
-1403/990 F::ab F::ab Q:: F::cd F:e:ec Q:d:
-926/495 F::ab F::ac Q:: F::bc F:d:de Q:e:
-557/165 F::ab F::ac Q:: F::bd F:d:ce Q:e:
13/33 F::ab F::ac Q:: F::bd F:e:cd Q:e:
-127/165 F::ab F::ac Q:: F::bd F:e:ec Q:d:
-511/495 F::ab F::ac Q:: F::bd F:e:ed Q:c:
26/165 F::ab F::ac Q:: F::cd F:d:be Q:e:
-287/99 F::ab F::ac Q:: F::cd F:e:bd Q:e:
-128/55 F::ab F::ac Q:: F::cd F:e:eb Q:d:
179/165 F::ab F::ac Q:: F::cd F:e:ed Q:b:
52/99 F::ab F::ac Q:: F::de F:c:bd Q:e:
16/15 F::ab F::ac Q:: F::de F:d:bc Q:e:
-304/99 F::ab F::ac Q:: F::de F:e:bd Q:c:
56/33 F::ab F::ac Q:: F::de F:e:cd Q:b:
307/990 F::ab F::cd Q:: F::ab F:e:cd Q:e:
-41/990 F::ab F::cd Q:: F::ab F:e:ec Q:d:
401/495 F::ab F::cd Q:: F::ac F:d:be Q:e:
433/165 F::ab F::cd Q:: F::ac F:e:bd Q:e:
101/33 F::ab F::cd Q:: F::ac F:e:eb Q:d:
-7/45 F::ab F::cd Q:: F::ac F:e:ed Q:b:
-1286/495 F::ab F::cd Q:: F::ae F:c:be Q:d:
-163/495 F::ab F::cd Q:: F::ae F:d:bc Q:e:
-16/165 F::ab F::cd Q:: F::ae F:e:bc Q:d:
-157/990 F::ab F::cd Q:: F::ae F:e:cd Q:b:
19/30 F::ab F::cd Q:: F::cd F:e:ab Q:e:
251/198 F::ab F::cd Q:: F::cd F:e:ea Q:b:
-1051/495 F::ab F::cd Q:: F::ce F:d:ab Q:e:
49/15 F::ab F::cd Q:: F::ce F:d:ae Q:b:
1183/990 F::ab F::cd Q:: F::ce F:e:ab Q:d:
-88/45 F::ab F::cd Q:: F::ce F:e:ad Q:b:
349/330 F::ab F::ab Q:: F::cd Q:c: F:e:ed
-1547/1980 F::ab F::ab Q:: F::cd Q:e: F:e:cd
-776/165 F::ab F::ac Q:: F::bc Q:d: F:e:ed
866/495 F::ab F::ac Q:: F::bd Q:c: F:e:ed
-1168/495 F::ab F::ac Q:: F::bd Q:d: F:e:ec
908/495 F::ab F::ac Q:: F::bd Q:e: F:d:ce
-296/99 F::ab F::ac Q:: F::bd Q:e: F:e:cd
-1363/495 F::ab F::ac Q:: F::cd Q:b: F:e:ed
-178/165 F::ab F::ac Q:: F::cd Q:d: F:e:eb
-267/55 F::ab F::ac Q:: F::cd Q:e: F:d:be
1913/495 F::ab F::ac Q:: F::cd Q:e: F:e:bd
-457/165 F::ab F::ac Q:: F::de Q:b: F:e:cd
-134/165 F::ab F::ac Q:: F::de Q:c: F:e:bd
-91/33 F::ab F::ac Q:: F::de Q:d: F:c:be
-58/55 F::ab F::ac Q:: F::de Q:d: F:e:bc
25/99 F::ab F::cd Q:: F::ab Q:c: F:e:ed
59/495 F::ab F::cd Q:: F::ab Q:e: F:e:cd
-38/33 F::ab F::cd Q:: F::ac Q:b: F:e:ed
61/15 F::ab F::cd Q:: F::ac Q:d: F:e:eb
126/55 F::ab F::cd Q:: F::ac Q:e: F:d:be
1136/495 F::ab F::cd Q:: F::ac Q:e: F:e:bd
-152/165 F::ab F::cd Q:: F::ae Q:b: F:e:cd
32/33 F::ab F::cd Q:: F::ae Q:c: F:e:bd
593/990 F::ab F::cd Q:: F::cd Q:a: F:e:eb
4/165 F::ab F::cd Q:: F::cd Q:e: F:e:ab
1204/495 F::ab F::cd Q:: F::ce Q:a: F:e:bd
548/495 F::ab F::cd Q:: F::ce Q:d: F:e:ab
98/165 F::ab F::ab Q:: F:c:cd F::de Q:e:
20/33 F::ab F::ab Q:: F:e:cd F::cd Q:e:
-112/55 F::ab F::ac Q:: F:c:bd F::de Q:e:
-413/99 F::ab F::ac Q:: F:d:bc F::de Q:e:
217/495 F::ab F::ac Q:: F:d:db F::ce Q:e:
731/495 F::ab F::ac Q:: F:d:dc F::be Q:e:
857/495 F::ab F::ac Q:: F:d:de F::bc Q:e:
-632/495 F::ab F::ac Q:: F:d:de F::be Q:c:
518/495 F::ab F::ac Q:: F:d:de F::ce Q:b:
-76/99 F::ab F::ac Q:: F:e:bd F::cd Q:e:
93/55 F::ab F::ac Q:: F:e:bd F::ce Q:d:
48/55 F::ab F::ac Q:: F:e:bd F::de Q:c:
-304/495 F::ab F::ac Q:: F:e:cd F::bd Q:e:
487/165 F::ab F::ac Q:: F:e:cd F::be Q:d:
-158/495 F::ab F::cd Q:: F:c:ab F::de Q:e:
-171/55 F::ab F::cd Q:: F:c:ae F::bd Q:e:
1862/495 F::ab F::cd Q:: F:d:ac F::be Q:e:
182/495 F::ab F::cd Q:: F:e:ab F::cd Q:e:
-46/99 F::ab F::cd Q:: F:e:ab F::ce Q:d:
31/15 F::ab F::cd Q:: F:e:ac F::bd Q:e:
-382/99 F::ab F::cd Q:: F:e:ac F::be Q:d:
-1901/1980 F::ab F::cd Q:: F:e:cd F::ab Q:e:
52/33 F::ab F::cd Q:: F:e:ea F::bc Q:d:
334/495 F::ab F::cd Q:: F:e:ea F::cd Q:b:
-2597/990 F::ab F::cd Q:: F:e:ec F::ab Q:d:
343/165 F::ab F::cd Q:: F:e:ec F::ad Q:b:
722/495 F::ab F::ab Q:: F:c:cd F:e:ed Q::
-427/660 F::ab F::ab Q:: F:e:cd F:e:cd Q::
5/99 F::ab F::ac Q:: F:c:bd F:e:ed Q::
-254/495 F::ab F::ac Q:: F:d:bc F:e:ed Q::
56/495 F::ab F::ac Q:: F:d:db F:e:ec Q::
112/99 F::ab F::ac Q:: F:d:dc F:e:eb Q::
-235/99 F::ab F::ac Q:: F:d:de F:c:be Q::
-32/45 F::ab F::ac Q:: F:d:de F:e:bc Q::
-47/495 F::ab F::ac Q:: F:e:bd F:d:ce Q::
-23/55 F::ab F::ac Q:: F:e:bd F:e:cd Q::
-293/165 F::ab F::ac Q:: F:e:cd F:d:be Q::
571/495 F::ab F::ac Q:: F:e:cd F:e:bd Q::
83/990 F::ab F::cd Q:: F:c:ab F:e:ed Q::
-14/495 F::ab F::cd Q:: F:c:ae F:d:be Q::
-4/33 F::ab F::cd Q:: F:c:ae F:e:bd Q::
133/495 F::ab F::cd Q:: F:d:ac F:e:eb Q::
-97/495 F::ab F::cd Q:: F:e:ab F:e:cd Q::
416/495 F::ab F::cd Q:: F:e:ac F:d:be Q::
26/55 F::ab F::cd Q:: F:e:ac F:e:bd Q::
5/66 F::ab F::cd Q:: F:e:cd F:e:ab Q::
-61/495 F::ab F::cd Q:: F:e:ea F:d:bc Q::
91/990 F::ab F::cd Q:: F:e:ec F:d:ab Q::
41/990 F::ab F::ab Q:: F:c:cd Q:: F:e:ed
5/396 F::ab F::ab Q:: F:e:cd Q:: F:e:cd
169/99 F::ab F::ac Q:: F:c:bd Q:: F:e:ed
-127/165 F::ab F::ac Q:: F:d:bc Q:: F:e:ed
2/11 F::ab F::ac Q:: F:d:db Q:: F:e:ec
338/165 F::ab F::ac Q:: F:d:dc Q:: F:e:eb
917/495 F::ab F::ac Q:: F:d:de Q:: F:c:be
146/495 F::ab F::ac Q:: F:d:de Q:: F:e:bc
-461/495 F::ab F::ac Q:: F:e:bd Q:: F:d:ce
49/99 F::ab F::ac Q:: F:e:bd Q:: F:e:cd
97/33 F::ab F::ac Q:: F:e:cd Q:: F:d:be
-167/55 F::ab F::ac Q:: F:e:cd Q:: F:e:bd
2/165 F::ab F::cd Q:: F:c:ab Q:: F:e:ed
-101/165 F::ab F::cd Q:: F:d:ac Q:: F:e:eb
172/165 F::ab F::cd Q:: F:e:ea Q:: F:d:bc
-163/330 F::ab F::cd Q:: F:e:ec Q:: F:d:ab
-2891/495 F::ab F::ab Q:: Q:: F:c:cd F:e:ed
1163/396 F::ab F::ab Q:: Q:: F:e:cd F:e:cd
-1777/165 F::ab F::ac Q:: Q:: F:c:bd F:e:ed
15934/495 F::ab F::ac Q:: Q:: F:d:bc F:e:ed
97/11 F::ab F::ac Q:: Q:: F:d:db F:e:ec
-983/33 F::ab F::ac Q:: Q:: F:d:dc F:e:eb
-581/55 F::ab F::ac Q:: Q:: F:d:de F:c:be
-1568/165 F::ab F::ac Q:: Q:: F:d:de F:e:bc
-4391/495 F::ab F::ac Q:: Q:: F:e:bd F:d:ce
17/495 F::ab F::ac Q:: Q:: F:e:bd F:e:cd
367/45 F::ab F::ac Q:: Q:: F:e:cd F:d:be
10837/495 F::ab F::ac Q:: Q:: F:e:cd F:e:bd
-13/165 F::ab F::cd Q:: Q:: F:c:ab F:e:ed
-17/165 F::ab F::cd Q:: Q:: F:d:ac F:e:eb
2/55 F::ab F::cd Q:: Q:: F:e:ea F:d:bc
-41/66 F::ab F::cd Q:: Q:: F:e:ec F:d:ab
-6011/990 F::ab F::ab Q:: Q:c: F::cd F:e:ed
-6767/990 F::ab F::ab Q:: Q:c: F::de F:e:cd
-5452/495 F::ab F::ac Q:: Q:b: F::cd F:e:ed
-2261/495 F::ab F::ac Q:: Q:b: F::de F:e:cd
-229/165 F::ab F::ac Q:: Q:c: F::bd F:e:ed
1973/495 F::ab F::ac Q:: Q:c: F::de F:e:bd
3538/165 F::ab F::ac Q:: Q:d: F::bc F:e:ed
-1673/495 F::ab F::ac Q:: Q:d: F::bd F:e:ec
289/55 F::ab F::ac Q:: Q:d: F::be F:d:ce
-2324/495 F::ab F::ac Q:: Q:d: F::be F:e:cd
9799/495 F::ab F::ac Q:: Q:d: F::cd F:e:eb
1744/495 F::ab F::ac Q:: Q:d: F::ce F:d:be
449/55 F::ab F::ac Q:: Q:d: F::ce F:e:bd
631/165 F::ab F::ac Q:: Q:d: F::de F:e:bc
-608/165 F::ab F::cd Q:: Q:a: F::bc F:e:ed
-32/165 F::ab F::cd Q:: Q:a: F::be F:e:cd
-46/165 F::ab F::cd Q:: Q:a: F::cd F:e:eb
-48/55 F::ab F::cd Q:: Q:a: F::ce F:e:bd
64/165 F::ab F::cd Q:: Q:c: F::ab F:e:ed
212/55 F::ab F::cd Q:: Q:c: F::ad F:e:eb
179/110 F::ab F::ab Q:c: F::cd F::de Q:e:
-1871/990 F::ab F::ab Q:c: F::de F::cd Q:e:
133/792 F::ab F::ab Q:c: F::de F::de Q:c:
1321/495 F::ab F::ac Q:b: F::cd F::de Q:e:
-1051/990 F::ab F::ac Q:b: F::de F::cd Q:e:
133/330 F::ab F::ac Q:c: F::bd F::de Q:e:
94/495 F::ab F::ac Q:d: F::bc F::de Q:e:
-1751/495 F::ab F::ac Q:d: F::bd F::ce Q:e:
1091/495 F::ab F::ac Q:d: F::be F::cd Q:e:
205/198 F::ab F::ac Q:d: F::be F::ce Q:d:
-199/110 F::ab F::ac Q:d: F::be F::de Q:c:
316/165 F::ab F::ac Q:d: F::cd F::be Q:e:
184/165 F::ab F::ac Q:d: F::ce F::bd Q:e:
-203/198 F::ab F::ac Q:d: F::ce F::be Q:d:
221/99 F::ab F::ac Q:d: F::de F::bc Q:e:
377/165 F::ab F::ac Q:d: F::de F::be Q:c:
119/990 F::ab F::ac Q:d: F::de F::ce Q:b:
-86/99 F::ab F::cd Q:a: F::bc F::de Q:e:
-17/180 F::ab F::cd Q:a: F::be F::cd Q:e:
133/99 F::ab F::cd Q:a: F::cd F::be Q:e:
-1927/990 F::ab F::cd Q:a: F::ce F::bd Q:e:
-2251/1980 F::ab F::cd Q:c: F::ab F::de Q:e:
-2287/990 F::ab F::cd Q:c: F::ad F::be Q:e:
-109/264 F::ab F::cd Q:e: F::ab F::cd Q:e:
-69/220 F::ab F::cd Q:e: F::ab F::ce Q:d:
35/66 F::ab F::cd Q:e: F::ac F::bd Q:e:
-439/330 F::ab F::cd Q:e: F::ac F::be Q:d:
481/660 F::ab F::cd Q:e: F::ae F::cd Q:b:
139/264 F::ab F::cd Q:e: F::cd F::ab Q:e:
-559/330 F::ab F::cd Q:e: F::ce F::ad Q:b:
-1/10 F::ab F::ab Q:c: F::cd F:e:ed Q::
-131/110 F::ab F::ab Q:c: F::de F:e:cd Q::
-148/495 F::ab F::ac Q:b: F::cd F:e:ed Q::
-59/45 F::ab F::ac Q:b: F::de F:e:cd Q::
-46/165 F::ab F::ac Q:c: F::bd F:e:ed Q::
113/33 F::ab F::ac Q:c: F::de F:e:bd Q::
-1663/495 F::ab F::ac Q:d: F::bc F:e:ed Q::
199/99 F::ab F::ac Q:d: F::bd F:e:ec Q::
-238/165 F::ab F::ac Q:d: F::be F:d:ce Q::
295/99 F::ab F::ac Q:d: F::be F:e:cd Q::
-2113/495 F::ab F::ac Q:d: F::cd F:e:eb Q::
136/495 F::ab F::ac Q:d: F::ce F:d:be Q::
-199/45 F::ab F::ac Q:d: F::ce F:e:bd Q::
686/495 F::ab F::ac Q:d: F::de F:c:be Q::
-1/165 F::ab F::ac Q:d: F::de F:e:bc Q::
36/55 F::ab F::cd Q:a: F::bc F:e:ed Q::
-11/15 F::ab F::cd Q:a: F::be F:e:cd Q::
-361/198 F::ab F::cd Q:a: F::cd F:e:eb Q::
-283/55 F::ab F::cd Q:a: F::ce F:d:be Q::
-206/495 F::ab F::cd Q:a: F::ce F:e:bd Q::
22/15 F::ab F::cd Q:c: F::ab F:e:ed Q::
1204/495 F::ab F::cd Q:c: F::ad F:e:eb Q::
328/99 F::ab F::cd Q:c: F::ae F:d:be Q::
-266/165 F::ab F::cd Q:c: F::ae F:e:bd Q::
-178/495 F::ab F::cd Q:c: F::de F:e:ab Q::
-37/55 F::ab F::cd Q:e: F::ab F:e:cd Q::
-76/495 F::ab F::cd Q:e: F::ac F:d:be Q::
28/165 F::ab F::cd Q:e: F::ac F:e:bd Q::
-24/55 F::ab F::cd Q:e: F::ae F:d:bc Q::
2549/1980 F::ab F::cd Q:e: F::cd F:e:ab Q::
-2869/990 F::ab F::cd Q:e: F::ce F:d:ab Q::
424/495 F::ab F::ab Q:c: F::cd Q:: F:e:ed
3/55 F::ab F::ab Q:c: F::de Q:: F:e:cd
-94/99 F::ab F::ac Q:b: F::cd Q:: F:e:ed
-208/495 F::ab F::ac Q:b: F::de Q:: F:e:cd
998/495 F::ab F::ac Q:c: F::bd Q:: F:e:ed
56/165 F::ab F::ac Q:c: F::de Q:: F:e:bd
-1778/495 F::ab F::ac Q:d: F::bc Q:: F:e:ed
83/45 F::ab F::ac Q:d: F::bd Q:: F:e:ec
-80/99 F::ab F::ac Q:d: F::be Q:: F:d:ce
317/165 F::ab F::ac Q:d: F::be Q:: F:e:cd
-149/55 F::ab F::ac Q:d: F::cd Q:: F:e:eb
8/165 F::ab F::ac Q:d: F::ce Q:: F:d:be
-247/99 F::ab F::ac Q:d: F::ce Q:: F:e:bd
32/99 F::ab F::ac Q:d: F::de Q:: F:c:be
17/165 F::ab F::ac Q:d: F::de Q:: F:e:bc
-2/15 F::ab F::cd Q:a: F::bc Q:: F:e:ed
3/10 F::ab F::cd Q:a: F::be Q:: F:e:cd
-172/165 F::ab F::cd Q:a: F::cd Q:: F:e:eb
61/99 F::ab F::cd Q:a: F::ce Q:: F:e:bd
-91/990 F::ab F::cd Q:c: F::ab Q:: F:e:ed
-281/495 F::ab F::cd Q:c: F::ad Q:: F:e:eb
67/45 F::ab F::cd Q:c: F::ae Q:: F:e:bd
-31/66 F::ab F::cd Q:c: F::de Q:: F:e:ab
59/990 F::ab F::cd Q:e: F::ab Q:: F:e:cd
1076/495 F::ab F::cd Q:e: F::ac Q:: F:d:be
-32/99 F::ab F::cd Q:e: F::ac Q:: F:e:bd
206/495 F::ab F::cd Q:e: F::cd Q:: F:e:ab
562/495 F::ab F::ab Q:c: F:d:de F::ce Q::
70/99 F::ab F::ab Q:c: F:e:cd F::de Q::
646/495 F::ab F::ac Q:b: F:d:de F::ce Q::
-28/15 F::ab F::ac Q:b: F:e:cd F::de Q::
-26/45 F::ab F::ac Q:c: F:d:de F::be Q::
-497/495 F::ab F::ac Q:d: F:e:bd F::ce Q::
50/99 F::ab F::ac Q:d: F:e:cd F::be Q::
-28/15 F::ab F::ac Q:d: F:e:eb F::cd Q::
119/99 F::ab F::ac Q:d: F:e:ec F::bd Q::
-431/495 F::ab F::ac Q:d: F:e:ed F::bc Q::
226/165 F::ab F::cd Q:a: F:e:bc F::de Q::
101/165 F::ab F::cd Q:a: F:e:cd F::be Q::
-23/33 F::ab F::cd Q:a: F:e:eb F::cd Q::
196/495 F::ab F::cd Q:a: F:e:ec F::bd Q::
-17/495 F::ab F::cd Q:c: F:e:ea F::bd Q::
21/22 F::ab F::cd Q:c: F:e:ed F::ab Q::
-2107/330 F::ab F::ab Q:c: Q:: F::cd F:e:ed
-7087/990 F::ab F::ab Q:c: Q:: F::de F:e:cd
-3274/495 F::ab F::ac Q:b: Q:: F::cd F:e:ed
-80/99 F::ab F::ac Q:b: Q:: F::de F:e:cd
-2639/495 F::ab F::ac Q:c: Q:: F::bd F:e:ed
1416/55 F::ab F::ac Q:d: Q:: F::bc F:e:ed
-2444/495 F::ab F::ac Q:d: Q:: F::bd F:e:ec
4921/495 F::ab F::ac Q:d: Q:: F::be F:d:ce
-4483/495 F::ab F::ac Q:d: Q:: F::be F:e:cd
10336/495 F::ab F::ac Q:d: Q:: F::cd F:e:eb
2282/165 F::ab F::ac Q:d: Q:: F::ce F:e:bd
422/495 F::ab F::ac Q:d: Q:: F::de F:e:bc
-1654/495 F::ab F::cd Q:a: Q:: F::bc F:e:ed
8/99 F::ab F::cd Q:a: Q:: F::be F:e:cd
64/45 F::ab F::cd Q:a: Q:: F::cd F:e:eb
-136/99 F::ab F::cd Q:a: Q:: F::ce F:e:bd
191/330 F::ab F::cd Q:c: Q:: F::ab F:e:ed
185/99 F::ab F::cd Q:c: Q:: F::ad F:e:eb
3595/396 F::ab F:c:ab F::cd F:e:ed Q:: Q::
-1/3 F::ab F:c:ca F::bd F:e:ed Q:: Q::
-16391/990 F::ab F:c:ca F::de F:e:bd Q:: Q::
1/5 F::ab F:c:cd F::ab F:e:ed Q:: Q::
-7/33 F::ab F:c:cd F::ad F:e:eb Q:: Q::
6346/495 F::ab F:c:cd F::ae F:d:be Q:: Q::
739/165 F::ab F:c:cd F::ae F:e:bd Q:: Q::
1649/220 F::ab F:c:cd F::de F:e:ab Q:: Q::
667/165 F::ab F:d:ac F::bd F:e:ec Q:: Q::
-1777/110 F::ab F:d:ac F::cd F:e:eb Q:: Q::
-4/5 F::ab F:c:ab F::cd Q:: F::de Q:e:
76/33 F::ab F:c:ca F::bd Q:: F::de Q:e:
42/55 F::ab F:c:ca F::de Q:: F::bd Q:e:
-13/55 F::ab F:c:ca F::de Q:: F::de Q:b:
-12/55 F::ab F:c:cd F::ab Q:: F::de Q:e:
328/165 F::ab F:c:cd F::ad Q:: F::be Q:e:
-16/33 F::ab F:c:cd F::ae Q:: F::bd Q:e:
103/55 F::ab F:c:cd F::ae Q:: F::be Q:d:
-52/33 F::ab F:c:cd F::ae Q:: F::de Q:b:
-54/55 F::ab F:c:cd F::de Q:: F::ab Q:e:
-326/165 F::ab F:c:cd F::de Q:: F::ae Q:b:
32/165 F::ab F:d:ac F::be Q:: F::cd Q:e:
112/165 F::ab F:d:ac F::cd Q:: F::be Q:e:
331/330 F::ab F:c:ab F::cd Q:: F:e:ed Q::
-4/55 F::ab F:c:ca F::bd Q:: F:e:ed Q::
1/45 F::ab F:c:ca F::de Q:: F:e:bd Q::
86/45 F::ab F:c:cd F::ab Q:: F:e:ed Q::
32/495 F::ab F:c:cd F::ad Q:: F:e:eb Q::
-89/55 F::ab F:c:cd F::ae Q:: F:d:be Q::
-268/495 F::ab F:c:cd F::ae Q:: F:e:bd Q::
6/11 F::ab F:c:cd F::de Q:: F:e:ab Q::
4/165 F::ab F:d:ac F::bd Q:: F:e:ec Q::
-24/11 F::ab F:d:ac F::cd Q:: F:e:eb Q::
-1157/165 F::ab F:c:ab F::cd Q:: Q:: F:e:ed
5/11 F::ab F:c:ca F::bd Q:: Q:: F:e:ed
2506/165 F::ab F:c:ca F::de Q:: Q:: F:e:bd
13/55 F::ab F:c:cd F::ab Q:: Q:: F:e:ed
-19/55 F::ab F:c:cd F::ad Q:: Q:: F:e:eb
-689/165 F::ab F:c:cd F::ae Q:: Q:: F:e:bd
-8731/990 F::ab F:c:cd F::de Q:: Q:: F:e:ab
-761/165 F::ab F:d:ac F::bd Q:: Q:: F:e:ec
1559/99 F::ab F:d:ac F::cd Q:: Q:: F:e:eb
-2/165 F::ab F:c:ab F::cd Q:e: F::de Q::
70/33 F::ab F:c:ca F::bd Q:e: F::de Q::
-131/165 F::ab F:c:ca F::de Q:b: F::de Q::
8/165 F::ab F:c:ca F::de Q:d: F::be Q::
4/55 F::ab F:c:cd F::ab Q:e: F::de Q::
-326/165 F::ab F:c:cd F::ad Q:e: F::be Q::
-8/11 F::ab F:c:cd F::ae Q:b: F::de Q::
-458/495 F::ab F:c:cd F::ae Q:d: F::be Q::
38/165 F::ab F:c:cd F::ae Q:e: F::bd Q::
-214/165 F::ab F:c:cd F::de Q:a: F::be Q::
-39/55 F::ab F:c:cd F::de Q:e: F::ab Q::
224/165 F::ab F:d:ac F::be Q:e: F::cd Q::
-48/55 F::ab F:d:ac F::cd Q:e: F::be Q::
239/66 F::ab F:c:ab F:d:de F::ce Q:: Q::
-68/165 F::ab F:c:ca F:d:de F::be Q:: Q::
-339/55 F::ab F:c:ca F:e:bd F::de Q:: Q::
-697/330 F::ab F:c:cd F:e:ab F::de Q:: Q::
578/33 F::ab F:c:cd F:e:ad F::be Q:: Q::
37/165 F::ab F:c:cd F:e:ea F::bd Q:: Q::
34/99 F::ab F:c:cd F:e:ed F::ab Q:: Q::
683/165 F::ab F:d:ac F:e:eb F::cd Q:: Q::
-2482/165 F::ab F:d:ac F:e:ec F::bd Q:: Q::
-74/495 F::ab F:d:ac F:e:ed F::bc Q:: Q::
46/165 F::ab F:c:ab F:d:de Q:: F::ce Q::
-37/165 F::ab F:c:ca F:d:de Q:: F::be Q::
2/5 F::ab F:c:ca F:e:bd Q:: F::de Q::
848/495 F::ab F:c:cd F:d:ae Q:: F::be Q::
-26/165 F::ab F:c:cd F:e:ab Q:: F::de Q::
-403/165 F::ab F:c:cd F:e:ad Q:: F::be Q::
-17/165 F::ab F:c:cd F:e:ea Q:: F::bd Q::
13/495 F::ab F:c:cd F:e:ed Q:: F::ab Q::
2/5 F::ab F:d:ac F:e:bc Q:: F::de Q::
-24/55 F::ab F:d:ac F:e:eb Q:: F::cd Q::
49/165 F::ab F:d:ac F:e:ec Q:: F::bd Q::
188/495 F::ab F:d:ac F:e:ed Q:: F::bc Q::
62/99 F::ab F:c:ab Q:: F::cd F:e:ed Q::
-4/55 F::ab F:c:ca Q:: F::bd F:e:ed Q::
-68/495 F::ab F:c:cd Q:: F::ab F:e:ed Q::
-34/495 F::ab F:c:cd Q:: F::ad F:e:eb Q::
37/99 F::ab F:d:ac Q:: F::bc F:e:ed Q::
4/495 F::ab F:d:ac Q:: F::bd F:e:ec Q::
2/165 F::ab F:d:ac Q:: F::be F:d:ce Q::
-32/33 F::ab F:d:ac Q:: F::cd F:e:eb Q::
-10/33 F::ab F:e:cd Q:: F::ab F:e:cd Q::
146/165 F::ab F:e:cd Q:: F::ac F:e:bd Q::
6/11 F::ab F:c:ab Q:: F::cd Q:: F:e:ed
-14/33 F::ab F:c:ca Q:: F::bd Q:: F:e:ed
28/55 F::ab F:c:ca Q:: F::de Q:: F:e:bd
6/55 F::ab F:c:cd Q:: F::ab Q:: F:e:ed
142/165 F::ab F:c:cd Q:: F::ad Q:: F:e:eb
16/55 F::ab F:c:cd Q:: F::ae Q:: F:e:bd
-6/11 F::ab F:c:cd Q:: F::de Q:: F:e:ab
266/495 F::ab F:d:ac Q:: F::bc Q:: F:e:ed
-16/55 F::ab F:d:ac Q:: F::bd Q:: F:e:ec
-12/55 F::ab F:d:ac Q:: F::cd Q:: F:e:eb
23/30 F::ab F:c:ab Q:: F:d:de F::ce Q::
29/165 F::ab F:c:ca Q:: F:d:de F::be Q::
191/165 F::ab F:c:ca Q:: F:e:bd F::de Q::
-247/330 F::ab F:c:cd Q:: F:e:ab F::de Q::
43/55 F::ab F:c:cd Q:: F:e:ad F::be Q::
17/165 F::ab F:c:cd Q:: F:e:ea F::bd Q::
149/330 F::ab F:c:cd Q:: F:e:ed F::ab Q::
1/3 F::ab F:d:ac Q:: F:e:eb F::cd Q::
-1/5 F::ab F:d:ac Q:: F:e:ec F::bd Q::
-236/495 F::ab F:d:ac Q:: F:e:ed F::bc Q::
101/990 F::ab Q:: F::ab Q:: F:c:cd F:e:ed
-7/165 F::ab Q:: F::ac Q:: F:c:bd F:e:ed
8/165 F::ab Q:: F::ac Q:: F:d:db F:e:ec
142/165 F::ab Q:: F::ac Q:: F:d:dc F:e:eb
23/11 F::ab Q:: F::ac Q:: F:d:de F:c:be
17/165 F::ab Q:: F::cd Q:: F:c:ab F:e:ed
-6/55 F::ab Q:: F::cd Q:: F:d:ac F:e:eb
106/165 F::ab Q:: F::cd Q:: F:e:ea F:d:bc
-8/33 F::ab Q:: F::cd Q:: F:e:ec F:d:ab
8/45 F::ab Q:: F:c:ab F::cd Q:: F:e:ed
-34/165 F::ab Q:: F:c:ca F::bd Q:: F:e:ed
-353/495 F::ab Q:: F:c:cd F::ab Q:: F:e:ed
-256/495 F::ab Q:: F:c:cd F::ad Q:: F:e:eb
-8/9 F::ab Q:: F:d:ac F::bd Q:: F:e:ec
-52/33 F::ab Q:: F:d:ac F::cd Q:: F:e:eb
-53/99 F::ab F::ab F::cd F:de:ec Q:ff:
-686/495 F::ab F::ac F::bd F:ce:ed Q:ff:
458/495 F::ab F::ac F::bd F:de:ec Q:ff:
1558/495 F::ab F::ac F::cd F:be:ed Q:ff:
-1256/495 F::ab F::ac F::cd F:de:eb Q:ff:
-32/45 F::ab F::ac F::de F:ec:bd Q:ff:
13/165 F::ab F::cd F::ab F:de:ec Q:ff:
-886/495 F::ab F::cd F::ac F:be:ed Q:ff:
604/495 F::ab F::cd F::ac F:de:eb Q:ff:
16/495 F::ab F::cd F::ae F:ed:bc Q:ff:
-89/495 F::ab F::cd F::cd F:be:ea Q:ff:
14/165 F::ab F::cd F::ce F:ed:ab Q:ff:
-262/495 F::ab F::ab F::cd Q:ee: F:df:fc
-28/495 F::ab F::ac F::bd Q:ee: F:cf:fd
-326/495 F::ab F::ac F::bd Q:ee: F:df:fc
-1504/495 F::ab F::ac F::cd Q:ee: F:bf:fd
-998/495 F::ab F::ac F::cd Q:ee: F:df:fb
-28/165 F::ab F::ac F::de Q:cb: F:ef:fd
28/55 F::ab F::cd F::ab Q:ee: F:df:fc
956/495 F::ab F::cd F::ac Q:ee: F:bf:fd
568/495 F::ab F::cd F::ac Q:ee: F:df:fb
184/495 F::ab F::cd F::ae Q:cb: F:ef:fd
-61/99 F::ab F::cd F::cd Q:ee: F:bf:fa
152/495 F::ab F::cd F::ce Q:da: F:ef:fb
19/90 F::ab F::ab F:c:cd F:e:ed Q:ff:
-7/45 F::ab F::ab F:c:cd F:e:ef Q:fd:
3/22 F::ab F::ab F:c:cd F:f:de Q:fe:
9/44 F::ab F::ab F:e:cd F:e:cd Q:ff:
23/330 F::ab F::ab F:e:cd F:f:fc Q:ed:
4/495 F::ab F::ac F:c:bd F:e:ed Q:ff:
-82/495 F::ab F::ac F:c:bd F:e:ef Q:fd:
40/99 F::ab F::ac F:c:bd F:f:de Q:fe:
-14/15 F::ab F::ac F:d:bc F:e:ed Q:ff:
551/495 F::ab F::ac F:d:bc F:e:ef Q:fd:
-74/45 F::ab F::ac F:d:db F:e:ec Q:ff:
76/165 F::ab F::ac F:d:db F:e:ef Q:fc:
-1 F::ab F::ac F:d:db F:f:ce Q:fe:
712/495 F::ab F::ac F:d:dc F:e:eb Q:ff:
-268/495 F::ab F::ac F:d:dc F:e:ef Q:fb:
113/99 F::ab F::ac F:d:dc F:f:be Q:fe:
46/55 F::ab F::ac F:d:de F:c:be Q:ff:
58/495 F::ab F::ac F:d:de F:c:bf Q:fe:
-106/99 F::ab F::ac F:d:de F:e:bc Q:ff:
-10/99 F::ab F::ac F:d:de F:e:bf Q:fc:
-26/99 F::ab F::ac F:d:de F:e:cf Q:fb:
-83/495 F::ab F::ac F:d:de F:f:bc Q:fe:
5/99 F::ab F::ac F:d:de F:f:be Q:fc:
1/3 F::ab F::ac F:d:de F:f:ce Q:fb:
-18/55 F::ab F::ac F:d:de F:f:fb Q:ec:
208/495 F::ab F::ac F:d:de F:f:fc Q:eb:
-14/165 F::ab F::ac F:d:de F:f:fe Q:cb:
-106/165 F::ab F::ac F:e:bd F:d:ce Q:ff:
1213/495 F::ab F::ac F:e:bd F:e:cd Q:ff:
-149/495 F::ab F::ac F:e:bd F:f:fc Q:ed:
-1/15 F::ab F::ac F:e:bd F:f:fd Q:ec:
2/5 F::ab F::ac F:e:cd F:d:be Q:ff:
-1583/495 F::ab F::ac F:e:cd F:e:bd Q:ff:
3/55 F::ab F::ac F:e:cd F:f:fb Q:ed:
19/55 F::ab F::ac F:e:cd F:f:fd Q:eb:
104/495 F::ab F::ac F:f:de F:c:bd Q:fe:
182/495 F::ab F::cd F:c:ab F:e:ed Q:ff:
-32/495 F::ab F::cd F:c:ab F:e:ef Q:fd:
16/99 F::ab F::cd F:c:ab F:f:de Q:fe:
106/99 F::ab F::cd F:c:ae F:d:be Q:ff:
-4/33 F::ab F::cd F:c:ae F:d:bf Q:fe:
-134/99 F::ab F::cd F:c:ae F:e:bd Q:ff:
-16/165 F::ab F::cd F:c:ae F:f:fb Q:ed:
146/495 F::ab F::cd F:c:ae F:f:fd Q:eb:
-226/495 F::ab F::cd F:c:ae F:f:fe Q:db:
-6/11 F::ab F::cd F:d:ac F:e:eb Q:ff:
14/55 F::ab F::cd F:d:ac F:e:ef Q:fb:
-8/9 F::ab F::cd F:d:ac F:f:be Q:fe:
5/44 F::ab F::cd F:e:ab F:e:cd Q:ff:
-1/90 F::ab F::cd F:e:ab F:f:fc Q:ed:
-122/99 F::ab F::cd F:e:ac F:d:be Q:ff:
265/99 F::ab F::cd F:e:ac F:e:bd Q:ff:
29/495 F::ab F::cd F:e:ac F:f:fb Q:ed:
-323/495 F::ab F::cd F:e:ac F:f:fd Q:eb:
32/495 F::ab F::cd F:e:ac F:f:fe Q:db:
5/44 F::ab F::cd F:e:cd F:e:ab Q:ff:
17/990 F::ab F::cd F:e:cd F:f:fa Q:eb:
-94/495 F::ab F::cd F:e:ea F:c:bf Q:fd:
-38/55 F::ab F::cd F:e:ea F:d:bc Q:ff:
263/165 F::ab F::cd F:e:ea F:f:bc Q:fd:
1/66 F::ab F::cd F:e:ea F:f:cd Q:fb:
-178/495 F::ab F::cd F:e:ea F:f:fc Q:db:
-344/495 F::ab F::cd F:e:ec F:d:ab Q:ff:
8/165 F::ab F::cd F:e:ec F:d:af Q:fb:
3/22 F::ab F::cd F:e:ec F:f:ab Q:fd:
167/99 F::ab F::cd F:e:ec F:f:ad Q:fb:
56/495 F::ab F::cd F:e:ec F:f:fa Q:db:
31/495 F::ab F::cd F:e:ef F:c:ab Q:fd:
-26/99 F::ab F::cd F:e:ef F:c:af Q:db:
8/33 F::ab F::cd F:e:ef F:d:ac Q:fb:
-2/33 F::ab F::cd F:e:ef F:f:ac Q:db:
16/165 F::ab F::cd F:f:ae F:d:bc Q:fe:
-8/165 F::ab F::cd F:f:ce F:d:ab Q:fe:
-8/45 F::ab F::ab F:c:cd F:fe:ed Q:f:
-304/495 F::ab F::ac F:c:bd F:fe:ed Q:f:
10/33 F::ab F::ac F:d:db F:ce:ef Q:f:
347/495 F::ab F::ac F:d:db F:fe:ec Q:f:
8/495 F::ab F::ac F:d:dc F:be:ef Q:f:
-359/495 F::ab F::ac F:d:dc F:fe:eb Q:f:
4/165 F::ab F::ac F:d:de F:bf:fc Q:e:
-52/99 F::ab F::ac F:d:de F:bf:fe Q:c:
-2/165 F::ab F::ac F:d:de F:cf:fb Q:e:
268/495 F::ab F::ac F:d:de F:cf:fe Q:b:
232/495 F::ab F::ac F:d:de F:fc:be Q:f:
212/495 F::ab F::ac F:e:bd F:df:fe Q:c:
-136/495 F::ab F::ac F:e:cd F:df:fe Q:b:
58/495 F::ab F::cd F:c:ab F:fe:ed Q:f:
68/165 F::ab F::cd F:d:ac F:fe:eb Q:f:
-206/495 F::ab F::cd F:e:ea F:bf:fc Q:d:
28/165 F::ab F::cd F:e:ea F:cf:fb Q:d:
-2/495 F::ab F::cd F:e:ea F:df:fc Q:b:
24/55 F::ab F::cd F:e:ea F:fd:bc Q:f:
16/45 F::ab F::cd F:e:ec F:af:fd Q:b:
-31/99 F::ab F::cd F:e:ec F:bf:fa Q:d:
56/99 F::ab F::cd F:e:ec F:df:fa Q:b:
58/165 F::ab F::cd F:e:ec F:fd:ab Q:f:
-1/99 F::ab F::ab F:c:cd Q:e: F:df:fe
-3/22 F::ab F::ab F:c:cd Q:e: F:ef:fd
3/22 F::ab F::ab F:e:cd Q:c: F:ef:fd
34/165 F::ab F::ac F:c:bd Q:e: F:df:fe
16/165 F::ab F::ac F:c:bd Q:e: F:ef:fd
-433/495 F::ab F::ac F:d:bc Q:e: F:ef:fd
97/495 F::ab F::ac F:d:db Q:e: F:cf:fe
2359/495 F::ab F::ac F:d:db Q:e: F:ef:fc
19/99 F::ab F::ac F:d:dc Q:e: F:bf:fe
-1087/165 F::ab F::ac F:d:dc Q:e: F:ef:fb
4/15 F::ab F::ac F:d:de Q:b: F:cf:fe
2804/495 F::ab F::ac F:d:de Q:b: F:ef:fc
-4/9 F::ab F::ac F:d:de Q:c: F:bf:fe
-71/9 F::ab F::ac F:d:de Q:c: F:ef:fb
-246/55 F::ab F::ac F:d:de Q:e: F:bf:fc
3176/495 F::ab F::ac F:d:de Q:e: F:cf:fb
-2/495 F::ab F::ac F:d:de Q:f: F:ec:bf
-16/165 F::ab F::ac F:d:de Q:f: F:fc:be
-283/495 F::ab F::ac F:d:de Q:f: F:fe:bc
-698/495 F::ab F::ac F:e:bd Q:c: F:df:fe
47/99 F::ab F::ac F:e:bd Q:c: F:ef:fd
2419/495 F::ab F::ac F:e:bd Q:d: F:ef:fc
-14/165 F::ab F::ac F:e:cd Q:b: F:df:fe
7/495 F::ab F::ac F:e:cd Q:b: F:ef:fd
-369/55 F::ab F::ac F:e:cd Q:d: F:ef:fb
64/495 F::ab F::ac F:f:de Q:b: F:fe:cd
79/495 F::ab F::cd F:c:ab Q:e: F:df:fe
46/495 F::ab F::cd F:c:ab Q:e: F:ef:fd
-14/99 F::ab F::cd F:c:ae Q:b: F:df:fe
26/55 F::ab F::cd F:c:ae Q:b: F:ef:fd
1604/495 F::ab F::cd F:c:ae Q:d: F:ef:fb
4/55 F::ab F::cd F:c:ae Q:f: F:ed:bf
-238/165 F::ab F::cd F:d:ac Q:e: F:bf:fe
-292/495 F::ab F::cd F:d:ac Q:e: F:ef:fb
17/198 F::ab F::cd F:e:ab Q:c: F:ef:fd
-494/495 F::ab F::cd F:e:ac Q:b: F:df:fe
17/15 F::ab F::cd F:e:ac Q:b: F:ef:fd
637/495 F::ab F::cd F:e:ac Q:d: F:ef:fb
43/90 F::ab F::cd F:e:cd Q:a: F:ef:fb
-152/165 F::ab F::cd F:e:ea Q:b: F:df:fc
32/99 F::ab F::cd F:e:ea Q:c: F:bf:fd
-2131/495 F::ab F::cd F:e:ea Q:c: F:df:fb
-92/495 F::ab F::cd F:e:ea Q:f: F:fd:bc
337/495 F::ab F::cd F:e:ec Q:a: F:bf:fd
-28/495 F::ab F::cd F:e:ec Q:a: F:df:fb
112/495 F::ab F::cd F:e:ec Q:d: F:bf:fa
146/495 F::ab F::cd F:e:ec Q:f: F:fd:ab
32/55 F::ab F::cd F:e:ef Q:a: F:fd:bc
1/165 F::ab F::cd F:e:ef Q:c: F:fd:ab
-4/15 F::ab F::cd F:f:ae Q:b: F:fe:cd
-8/165 F::ab F::cd F:f:ce Q:a: F:fe:bd
-17/198 F::ab F::ab F:c:cd Q:ee: F:f:fd
13/90 F::ab F::ab F:c:cd Q:fe: F:f:de
5/132 F::ab F::ab F:e:cd Q:ff: F:e:cd
26/495 F::ab F::ac F:c:bd Q:ee: F:f:fd
104/495 F::ab F::ac F:c:bd Q:fe: F:f:de
1051/495 F::ab F::ac F:d:bc Q:ee: F:f:fd
-481/495 F::ab F::ac F:d:db Q:ec: F:f:fe
233/55 F::ab F::ac F:d:db Q:ee: F:f:fc
83/165 F::ab F::ac F:d:db Q:fe: F:f:ce
23/33 F::ab F::ac F:d:dc Q:eb: F:f:fe
-415/99 F::ab F::ac F:d:dc Q:ee: F:f:fb
-119/495 F::ab F::ac F:d:dc Q:fe: F:f:be
94/495 F::ab F::ac F:d:de Q:cb: F:f:fe
8/45 F::ab F::ac F:d:de Q:fb: F:e:cf
1/55 F::ab F::ac F:d:de Q:fb: F:f:ce
-52/165 F::ab F::ac F:d:de Q:fc: F:e:bf
-1/33 F::ab F::ac F:d:de Q:fc: F:f:be
34/99 F::ab F::ac F:d:de Q:ff: F:c:be
-884/495 F::ab F::ac F:d:de Q:ff: F:e:bc
-62/495 F::ab F::ac F:e:bd Q:ff: F:d:ce
5/3 F::ab F::ac F:e:bd Q:ff: F:e:cd
362/495 F::ab F::ac F:e:cd Q:ff: F:d:be
-2539/495 F::ab F::ac F:e:cd Q:ff: F:e:bd
173/495 F::ab F::cd F:c:ab Q:ee: F:f:fd
16/165 F::ab F::cd F:c:ab Q:fe: F:f:de
1214/495 F::ab F::cd F:c:ae Q:ff: F:d:be
-274/495 F::ab F::cd F:c:ae Q:ff: F:e:bd
-10/9 F::ab F::cd F:d:ac Q:ee: F:f:fb
-112/165 F::ab F::cd F:d:ac Q:fe: F:f:be
-19/660 F::ab F::cd F:e:ab Q:ff: F:e:cd
6/55 F::ab F::cd F:e:ac Q:ff: F:d:be
177/55 F::ab F::cd F:e:ac Q:ff: F:e:bd
37/660 F::ab F::cd F:e:cd Q:ff: F:e:ab
439/495 F::ab F::cd F:e:ea Q:cb: F:f:fd
-149/990 F::ab F::cd F:e:ea Q:fb: F:f:cd
10/33 F::ab F::cd F:e:ea Q:fc: F:d:bf
-199/495 F::ab F::cd F:e:ea Q:fc: F:f:bd
-62/165 F::ab F::cd F:e:ea Q:ff: F:d:bc
-46/99 F::ab F::cd F:e:ec Q:da: F:f:fb
-4/55 F::ab F::cd F:e:ec Q:fa: F:d:bf
-17/99 F::ab F::cd F:e:ec Q:fa: F:f:bd
11/30 F::ab F::cd F:e:ec Q:fd: F:f:ab
-158/495 F::ab F::cd F:e:ec Q:ff: F:d:ab
-38/495 F::ab F::cd F:e:ef Q:ca: F:d:bf
-34/165 F::ab F::cd F:e:ef Q:ca: F:f:bd
-9/22 F::ab F::ab F:ec:cd F::de Q:ff:
37/33 F::ab F::ac F:bd:de F::ce Q:ff:
-53/33 F::ab F::ac F:cd:de F::be Q:ff:
-20/33 F::ab F::ac F:ec:bd F::de Q:ff:
1/3 F::ab F::ac F:ed:db F::ce Q:ff:
-19/33 F::ab F::ac F:ed:dc F::be Q:ff:
41/33 F::ab F::cd F:ae:ec F::bd Q:ff:
1/66 F::ab F::cd F:be:ea F::cd Q:ff:
1/33 F::ab F::cd F:ce:ea F::bd Q:ff:
-31/66 F::ab F::cd F:de:ec F::ab Q:ff:
-28/99 F::ab F::cd F:ec:ab F::de Q:ff:
64/99 F::ab F::cd F:ed:ac F::be Q:ff:
59/495 F::ab F::ab F:ec:cd F:ef:fd Q::
38/165 F::ab F::ac F:bd:de F:cf:fe Q::
8/45 F::ab F::ac F:ed:db F:ef:fc Q::
-16/495 F::ab F::ac F:ed:dc F:ef:fb Q::
-214/495 F::ab F::cd F:ae:ec F:df:fb Q::
164/495 F::ab F::cd F:be:ea F:df:fc Q::
3/22 F::ab F::ab F:ec:cd Q:: F:ef:fd
10/33 F::ab F::ac F:bd:de Q:: F:cf:fe
23/99 F::ab F::ac F:ed:db Q:: F:ef:fc
-5/99 F::ab F::ac F:ed:dc Q:: F:ef:fb
-50/33 F::ab F::cd F:ae:ec Q:: F:df:fb
10/33 F::ab F::cd F:be:ea Q:: F:df:fc
103/990 F::ab F::ab Q:: F:ec:cd F:ef:fd
38/165 F::ab F::ac Q:: F:bd:de F:cf:fe
49/495 F::ab F::ac Q:: F:ed:db F:ef:fc
-112/495 F::ab F::ac Q:: F:ed:dc F:ef:fb
-98/165 F::ab F::cd Q:: F:ae:ec F:df:fb
4/45 F::ab F::cd Q:: F:be:ea F:df:fc
373/990 F::ab F::ab Q:c: F:d:de F:cf:fe
97/495 F::ab F::ab Q:c: F:d:de F:ef:fc
3/22 F::ab F::ab Q:c: F:e:cd F:ef:fd
1754/495 F::ab F::ac Q:b: F:d:de F:cf:fe
-1046/495 F::ab F::ac Q:b: F:d:de F:ef:fc
254/495 F::ab F::ac Q:b: F:e:cd F:df:fe
-229/495 F::ab F::ac Q:b: F:e:cd F:ef:fd
80/99 F::ab F::ac Q:b: F:f:de F:fe:cd
-1238/495 F::ab F::ac Q:c: F:d:de F:bf:fe
124/165 F::ab F::ac Q:c: F:d:de F:ef:fb
-268/165 F::ab F::ac Q:c: F:e:bd F:df:fe
149/45 F::ab F::ac Q:c: F:e:bd F:ef:fd
8/33 F::ab F::ac Q:d: F:c:be F:df:fe
-1/45 F::ab F::ac Q:d: F:e:bc F:ef:fd
-14/99 F::ab F::ac Q:d: F:e:bd F:cf:fe
23/165 F::ab F::ac Q:d: F:e:bd F:ef:fc
-139/495 F::ab F::ac Q:d: F:e:cd F:ef:fb
-134/165 F::ab F::ac Q:d: F:e:eb F:cf:fd
511/495 F::ab F::ac Q:d: F:e:eb F:df:fc
74/99 F::ab F::ac Q:d: F:e:ec F:bf:fd
-184/165 F::ab F::ac Q:d: F:e:ec F:df:fb
-461/495 F::ab F::ac Q:d: F:e:ed F:bf:fc
353/495 F::ab F::ac Q:d: F:e:ed F:cf:fb
-56/495 F::ab F::ac Q:d: F:e:ef F:dc:bf
34/495 F::ab F::ac Q:d: F:e:ef F:fc:bd
5/9 F::ab F::ac Q:d: F:e:ef F:fd:bc
26/11 F::ab F::cd Q:a: F:c:be F:df:fe
-46/55 F::ab F::cd Q:a: F:c:be F:ef:fd
-28/99 F::ab F::cd Q:a: F:e:bc F:df:fe
419/495 F::ab F::cd Q:a: F:e:bc F:ef:fd
2/15 F::ab F::cd Q:a: F:e:cd F:bf:fe
529/990 F::ab F::cd Q:a: F:e:cd F:ef:fb
-298/495 F::ab F::cd Q:a: F:e:eb F:df:fc
428/495 F::ab F::cd Q:a: F:e:ec F:bf:fd
-46/495 F::ab F::cd Q:a: F:e:ec F:df:fb
2218/495 F::ab F::cd Q:a: F:e:ef F:fd:bc
4/33 F::ab F::cd Q:a: F:f:ce F:ed:bf
12/11 F::ab F::cd Q:a: F:f:ce F:fe:bd
-56/495 F::ab F::cd Q:c: F:d:ae F:ef:fb
1/55 F::ab F::cd Q:c: F:e:ab F:df:fe
35/198 F::ab F::cd Q:c: F:e:ab F:ef:fd
67/165 F::ab F::cd Q:c: F:e:ad F:ef:fb
38/45 F::ab F::cd Q:c: F:e:ea F:bf:fd
-296/165 F::ab F::cd Q:c: F:e:ea F:df:fb
316/495 F::ab F::cd Q:c: F:e:ed F:bf:fa
8/55 F::ab F::cd Q:c: F:e:ef F:fd:ab
4/55 F::ab F::cd Q:e: F:c:ab F:ef:fd
-368/495 F::ab F::cd Q:e: F:d:ac F:ef:fb
-28/495 F::ab F::cd Q:e: F:f:fa F:ed:bc
16/495 F::ab F::cd Q:e: F:f:fc F:ed:ab
5/198 F::ab F::ab Q:c: F:fd:de F:f:ce
94/165 F::ab F::ac Q:b: F:cd:de F:f:fe
8/15 F::ab F::ac Q:b: F:ed:dc F:f:fe
844/495 F::ab F::ac Q:b: F:fd:de F:e:cf
113/99 F::ab F::ac Q:b: F:fd:de F:f:ce
40/99 F::ab F::ac Q:b: F:fe:cd F:f:de
214/495 F::ab F::ac Q:c: F:ed:db F:f:fe
-628/495 F::ab F::ac Q:c: F:fd:de F:e:bf
-77/45 F::ab F::ac Q:c: F:fd:de F:f:be
-149/165 F::ab F::ac Q:d: F:fe:eb F:f:cd
409/495 F::ab F::ac Q:d: F:fe:ec F:f:bd
10/9 F::ab F::cd Q:a: F:ce:eb F:f:fd
2/55 F::ab F::cd Q:a: F:ce:ef F:d:bf
-152/45 F::ab F::cd Q:a: F:ce:ef F:f:bd
-3/55 F::ab F::cd Q:a: F:de:ec F:f:fb
-116/165 F::ab F::cd Q:a: F:fe:bc F:f:de
46/495 F::ab F::cd Q:a: F:fe:cd F:f:be
53/990 F::ab F::cd Q:a: F:fe:eb F:f:cd
32/99 F::ab F::cd Q:a: F:fe:ec F:d:bf
-493/495 F::ab F::cd Q:a: F:fe:ec F:f:bd
578/495 F::ab F::cd Q:c: F:fe:ea F:d:bf
37/165 F::ab F::cd Q:c: F:fe:ea F:f:bd
79/990 F::ab F::cd Q:c: F:fe:ed F:f:ab
-9/22 F::ab F::ab Q:cc: F::de F:ef:fd
-20/33 F::ab F::ac Q:cb: F::de F:ef:fd
-49/99 F::ab F::ac Q:dd: F::be F:cf:fe
31/33 F::ab F::ac Q:dd: F::be F:ef:fc
1/99 F::ab F::ac Q:dd: F::ce F:bf:fe
-13/11 F::ab F::ac Q:dd: F::ce F:ef:fb
-16/99 F::ab F::cd Q:ca: F::be F:ef:fd
-104/99 F::ab F::cd Q:ca: F::de F:ef:fb
-47/198 F::ab F::cd Q:ee: F::ab F:df:fc
115/99 F::ab F::cd Q:ee: F::ac F:bf:fd
-5/99 F::ab F::cd Q:ee: F::ac F:df:fb
-43/198 F::ab F::cd Q:ee: F::cd F:bf:fa
57/110 F::ab F::ab Q:cc: F:d:de F:f:fe
9/44 F::ab F::ab Q:cc: F:f:de F:f:de
-64/99 F::ab F::ac Q:dd: F:c:be F:f:fe
94/99 F::ab F::ac Q:dd: F:e:bc F:f:fe
896/495 F::ab F::ac Q:dd: F:e:eb F:f:fc
-767/495 F::ab F::ac Q:dd: F:e:ec F:f:fb
112/99 F::ab F::ac Q:dd: F:e:ef F:c:bf
1304/495 F::ab F::ac Q:dd: F:e:ef F:f:bc
-38/165 F::ab F::ac Q:dd: F:f:be F:e:cf
1009/495 F::ab F::ac Q:dd: F:f:be F:f:ce
98/165 F::ab F::ac Q:dd: F:f:ce F:e:bf
-1679/495 F::ab F::ac Q:dd: F:f:ce F:f:be
29/55 F::ab F::cd Q:ee: F:c:ab F:f:fd
106/99 F::ab F::cd Q:ee: F:c:af F:d:bf
-914/495 F::ab F::cd Q:ee: F:c:af F:f:bd
-56/165 F::ab F::cd Q:ee: F:d:ac F:f:fb
5/44 F::ab F::cd Q:ee: F:f:ab F:f:cd
-112/99 F::ab F::cd Q:ee: F:f:ac F:d:bf
79/33 F::ab F::cd Q:ee: F:f:ac F:f:bd
179/1980 F::ab F::cd Q:ee: F:f:cd F:f:ab
-766/495 F::ab F::cd Q:ee: F:f:fa F:d:bc
-158/495 F::ab F::cd Q:ee: F:f:fc F:d:ab
73/495 F::ab F:c:ab F::cd F:e:ed Q:ff:
-2/45 F::ab F:c:ab F::cd F:e:ef Q:fd:
-8/33 F::ab F:c:ab F::cd F:f:de Q:fe:
-37/165 F::ab F:c:ab F::de F:e:cd Q:ff:
9/55 F::ab F:c:ab F::de F:f:fd Q:ec:
-161/495 F::ab F:c:ca F::bd F:e:ed Q:ff:
112/165 F::ab F:c:ca F::bd F:e:ef Q:fd:
8/165 F::ab F:c:ca F::de F:e:bd Q:ff:
-199/495 F::ab F:c:ca F::de F:f:fd Q:eb:
2/165 F::ab F:c:cd F::ab F:e:ed Q:ff:
-127/990 F::ab F:c:cd F::ab F:e:ef Q:fd:
14/99 F::ab F:c:cd F::ab F:f:de Q:fe:
287/495 F::ab F:c:cd F::ad F:e:eb Q:ff:
526/495 F::ab F:c:cd F::ad F:e:ef Q:fb:
4/33 F::ab F:c:cd F::ad F:f:be Q:fe:
424/495 F::ab F:c:cd F::ae F:d:be Q:ff:
-16/495 F::ab F:c:cd F::ae F:d:bf Q:fe:
-134/165 F::ab F:c:cd F::ae F:e:bd Q:ff:
-28/165 F::ab F:c:cd F::ae F:f:bd Q:fe:
-47/495 F::ab F:c:cd F::ae F:f:fb Q:ed:
182/495 F::ab F:c:cd F::ae F:f:fd Q:eb:
-152/495 F::ab F:c:cd F::ae F:f:fe Q:db:
-136/495 F::ab F:c:cd F::de F:e:ab Q:ff:
32/495 F::ab F:c:cd F::de F:f:ab Q:fe:
-664/495 F::ab F:c:cd F::de F:f:fa Q:eb:
-10/11 F::ab F:d:ac F::bc F:e:ed Q:ff:
238/495 F::ab F:d:ac F::bc F:e:ef Q:fd:
14/33 F::ab F:d:ac F::bd F:e:ec Q:ff:
8/33 F::ab F:d:ac F::bd F:e:ef Q:fc:
454/165 F::ab F:d:ac F::be F:d:ce Q:ff:
404/495 F::ab F:d:ac F::be F:e:cd Q:ff:
-8/99 F::ab F:d:ac F::be F:f:cd Q:fe:
-98/165 F::ab F:d:ac F::be F:f:fc Q:ed:
-2/9 F::ab F:d:ac F::be F:f:fe Q:dc:
32/99 F::ab F:d:ac F::cd F:e:eb Q:ff:
-316/495 F::ab F:d:ac F::cd F:e:ef Q:fb:
112/99 F::ab F:d:ac F::cd F:f:be Q:fe:
-2822/495 F::ab F:d:ac F::ce F:d:be Q:ff:
988/495 F::ab F:d:ac F::ce F:e:bd Q:ff:
118/495 F::ab F:d:ac F::ce F:f:fb Q:ed:
64/495 F::ab F:d:ac F::ce F:f:fd Q:eb:
46/99 F::ab F:d:ac F::ce F:f:fe Q:db:
1084/495 F::ab F:d:ac F::de F:c:be Q:ff:
-1808/495 F::ab F:d:ac F::de F:e:bc Q:ff:
-4/495 F::ab F:d:ac F::de F:f:fb Q:ec:
212/495 F::ab F:d:ac F::de F:f:fc Q:eb:
-68/165 F::ab F:d:ac F::de F:f:fe Q:cb:
16/33 F::ab F:d:ac F::ef F:c:be Q:fd:
8/55 F::ab F:d:ac F::ef F:e:cd Q:fb:
5/66 F::ab F:e:cd F::ab F:e:cd Q:ff:
-1/495 F::ab F:e:cd F::ab F:f:fc Q:ed:
-316/495 F::ab F:e:cd F::ac F:d:be Q:ff:
926/495 F::ab F:e:cd F::ac F:e:bd Q:ff:
2/55 F::ab F:e:cd F::ac F:f:fb Q:ed:
-70/99 F::ab F:e:cd F::ac F:f:fd Q:eb:
8/55 F::ab F:e:cd F::af F:d:bc Q:fe:
31/330 F::ab F:e:cd F::cd F:e:ab Q:ff:
1/9 F::ab F:e:cd F::cd F:f:fa Q:eb:
-4/55 F::ab F:e:cd F::cf F:d:ab Q:fe:
28/99 F::ab F:c:ab F::cd F:fe:ed Q:f:
5/11 F::ab F:c:ca F::bd F:de:ef Q:f:
1/99 F::ab F:c:ca F::bd F:fe:ed Q:f:
-16/33 F::ab F:c:ca F::de F:bf:fd Q:e:
-13/33 F::ab F:c:ca F::de F:df:fb Q:e:
1/11 F::ab F:c:ca F::de F:ef:fd Q:b:
-1/30 F::ab F:c:cd F::ab F:fe:ed Q:f:
164/165 F::ab F:c:cd F::ad F:be:ef Q:f:
137/495 F::ab F:c:cd F::ad F:fe:eb Q:f:
7/495 F::ab F:c:cd F::ae F:bf:fd Q:e:
-23/165 F::ab F:c:cd F::ae F:ef:fb Q:d:
61/495 F::ab F:c:cd F::ae F:ef:fd Q:b:
-43/55 F::ab F:c:cd F::de F:bf:fa Q:e:
437/495 F::ab F:c:cd F::de F:ef:fa Q:b:
16/165 F::ab F:d:ac F::be F:cf:fd Q:e:
-4/55 F::ab F:d:ac F::be F:ef:fc Q:d:
-92/99 F::ab F:d:ac F::cd F:fe:eb Q:f:
-4/495 F::ab F:e:cd F::ac F:df:fe Q:b:
16/55 F::ab F:c:ab F::cd Q:e: F:df:fe
-9/55 F::ab F:c:ab F::cd Q:e: F:ef:fd
-17/165 F::ab F:c:ab F::de Q:c: F:ef:fd
-19/33 F::ab F:c:ca F::bd Q:e: F:df:fe
17/495 F::ab F:c:ca F::bd Q:e: F:ef:fd
134/99 F::ab F:c:ca F::de Q:b: F:ef:fd
13/33 F::ab F:c:ca F::de Q:d: F:bf:fe
139/99 F::ab F:c:ca F::de Q:d: F:ef:fb
-40/99 F::ab F:c:ca F::de Q:f: F:fe:bd
191/990 F::ab F:c:cd F::ab Q:e: F:df:fe
-83/990 F::ab F:c:cd F::ab Q:e: F:ef:fd
-13/15 F::ab F:c:cd F::ad Q:e: F:bf:fe
331/165 F::ab F:c:cd F::ad Q:e: F:ef:fb
49/165 F::ab F:c:cd F::ae Q:b: F:df:fe
409/495 F::ab F:c:cd F::ae Q:b: F:ef:fd
-17/55 F::ab F:c:cd F::ae Q:d: F:bf:fe
-754/495 F::ab F:c:cd F::ae Q:d: F:ef:fb
947/495 F::ab F:c:cd F::ae Q:e: F:bf:fd
53/33 F::ab F:c:cd F::ae Q:e: F:df:fb
4/99 F::ab F:c:cd F::ae Q:f: F:ed:bf
4/55 F::ab F:c:cd F::ae Q:f: F:fd:be
-164/495 F::ab F:c:cd F::ae Q:f: F:fe:bd
-163/495 F::ab F:c:cd F::de Q:a: F:bf:fe
-323/495 F::ab F:c:cd F::de Q:a: F:ef:fb
-1691/495 F::ab F:c:cd F::de Q:e: F:bf:fa
8/33 F::ab F:c:cd F::de Q:f: F:fe:ab
56/495 F::ab F:c:cd F::ef Q:a: F:fd:be
-6/55 F::ab F:c:cd F::ef Q:e: F:fd:ab
-302/495 F::ab F:d:ac F::bc Q:e: F:ef:fd
-4/99 F::ab F:d:ac F::bd Q:e: F:ef:fc
2/45 F::ab F:d:ac F::be Q:c: F:df:fe
52/495 F::ab F:d:ac F::be Q:c: F:ef:fd
-12/55 F::ab F:d:ac F::be Q:e: F:cf:fd
254/165 F::ab F:d:ac F::be Q:e: F:df:fc
-476/495 F::ab F:d:ac F::cd Q:e: F:bf:fe
274/495 F::ab F:d:ac F::cd Q:e: F:ef:fb
122/495 F::ab F:d:ac F::ce Q:b: F:df:fe
-28/55 F::ab F:d:ac F::ce Q:b: F:ef:fd
-334/495 F::ab F:d:ac F::ce Q:d: F:ef:fb
-232/165 F::ab F:d:ac F::de Q:b: F:cf:fe
184/99 F::ab F:d:ac F::de Q:b: F:ef:fc
-512/495 F::ab F:d:ac F::de Q:c: F:ef:fb
32/165 F::ab F:d:ac F::ef Q:b: F:fd:ce
8/55 F::ab F:d:ac F::ef Q:e: F:fc:bd
5/99 F::ab F:e:cd F::ab Q:c: F:ef:fd
128/99 F::ab F:e:cd F::ac Q:b: F:df:fe
-46/495 F::ab F:e:cd F::ac Q:b: F:ef:fd
826/495 F::ab F:e:cd F::ac Q:d: F:ef:fb
-148/495 F::ab F:e:cd F::af Q:b: F:fe:cd
37/495 F::ab F:e:cd F::cd Q:a: F:ef:fb
64/495 F::ab F:e:cd F::cf Q:a: F:fe:bd
-4/45 F::ab F:c:ab F::cd Q:ee: F:f:fd
16/33 F::ab F:c:ab F::cd Q:fe: F:f:de
-17/165 F::ab F:c:ab F::de Q:ff: F:e:cd
-136/495 F::ab F:c:ca F::bd Q:ed: F:f:fe
-8/45 F::ab F:c:ca F::bd Q:ee: F:f:fd
-16/99 F::ab F:c:ca F::bd Q:fe: F:f:de
194/495 F::ab F:c:ca F::de Q:db: F:f:fe
26/495 F::ab F:c:ca F::de Q:fb: F:f:de
508/495 F::ab F:c:ca F::de Q:fd: F:e:bf
916/495 F::ab F:c:ca F::de Q:fd: F:f:be
958/495 F::ab F:c:ca F::de Q:ff: F:e:bd
-37/110 F::ab F:c:cd F::ab Q:ee: F:f:fd
10/99 F::ab F:c:cd F::ab Q:fe: F:f:de
-34/165 F::ab F:c:cd F::ad Q:eb: F:f:fe
-47/495 F::ab F:c:cd F::ad Q:ee: F:f:fb
158/165 F::ab F:c:cd F::ae Q:eb: F:f:fd
-12/55 F::ab F:c:cd F::ae Q:fb: F:e:df
4/33 F::ab F:c:cd F::ae Q:fb: F:f:de
-476/495 F::ab F:c:cd F::ae Q:fe: F:d:bf
1324/495 F::ab F:c:cd F::ae Q:fe: F:f:bd
-172/495 F::ab F:c:cd F::ae Q:ff: F:d:be
-712/495 F::ab F:c:cd F::ae Q:ff: F:e:bd
1307/495 F::ab F:c:cd F::de Q:ea: F:f:fb
4/495 F::ab F:c:cd F::de Q:fa: F:e:bf
4/99 F::ab F:c:cd F::de Q:fa: F:f:be
4/15 F::ab F:c:cd F::de Q:fe: F:f:ab
2/495 F::ab F:c:cd F::de Q:ff: F:e:ab
76/45 F::ab F:c:cd F::ef Q:ea: F:d:bf
-92/33 F::ab F:c:cd F::ef Q:ea: F:f:bd
316/165 F::ab F:d:ac F::bc Q:ee: F:f:fd
-128/495 F::ab F:d:ac F::bd Q:ee: F:f:fc
-40/99 F::ab F:d:ac F::be Q:fe: F:f:cd
122/99 F::ab F:d:ac F::be Q:ff: F:d:ce
232/495 F::ab F:d:ac F::be Q:ff: F:e:cd
-1556/495 F::ab F:d:ac F::cd Q:ee: F:f:fb
-8/11 F::ab F:d:ac F::cd Q:fe: F:f:be
-2678/495 F::ab F:d:ac F::ce Q:ff: F:d:be
788/495 F::ab F:d:ac F::ce Q:ff: F:e:bd
844/495 F::ab F:d:ac F::de Q:ff: F:c:be
-116/33 F::ab F:d:ac F::de Q:ff: F:e:bc
5/66 F::ab F:e:cd F::ab Q:ff: F:e:cd
-128/165 F::ab F:e:cd F::ac Q:ff: F:d:be
194/55 F::ab F:e:cd F::ac Q:ff: F:e:bd
37/330 F::ab F:e:cd F::cd Q:ff: F:e:ab
166/495 F::ab F:c:ab F:d:de F::ce Q:ff:
-2/45 F::ab F:c:ab F:d:de F::cf Q:fe:
47/165 F::ab F:c:ab F:d:de F::ef Q:fc:
-4/15 F::ab F:c:ab F:e:cd F::de Q:ff:
-4/11 F::ab F:c:ab F:e:cd F::df Q:fe:
17/45 F::ab F:c:ca F:d:de F::be Q:ff:
388/495 F::ab F:c:ca F:d:de F::bf Q:fe:
-227/495 F::ab F:c:ca F:d:de F::ef Q:fb:
16/55 F::ab F:c:ca F:e:bd F::de Q:ff:
14/33 F::ab F:c:ca F:e:bd F::df Q:fe:
8/495 F::ab F:c:ca F:e:bd F::ef Q:fd:
-6/55 F::ab F:c:ca F:f:de F::bd Q:fe:
37/165 F::ab F:c:ca F:f:de F::de Q:fb:
-34/45 F::ab F:c:cd F:d:ae F::be Q:ff:
28/99 F::ab F:c:cd F:d:ae F::bf Q:fe:
-64/99 F::ab F:c:cd F:d:ae F::ef Q:fb:
-71/495 F::ab F:c:cd F:e:ab F::de Q:ff:
-1/99 F::ab F:c:cd F:e:ab F::df Q:fe:
-74/495 F::ab F:c:cd F:e:ab F::ef Q:fd:
28/55 F::ab F:c:cd F:e:ad F::be Q:ff:
-26/99 F::ab F:c:cd F:e:ad F::bf Q:fe:
1016/495 F::ab F:c:cd F:e:ad F::ef Q:fb:
-181/495 F::ab F:c:cd F:e:ea F::bd Q:ff:
166/165 F::ab F:c:cd F:e:ea F::bf Q:fd:
124/165 F::ab F:c:cd F:e:ea F::df Q:fb:
26/165 F::ab F:c:cd F:e:ed F::ab Q:ff:
-94/55 F::ab F:c:cd F:e:ed F::af Q:fb:
8/45 F::ab F:c:cd F:e:ef F::ab Q:fd:
602/495 F::ab F:c:cd F:e:ef F::ad Q:fb:
-578/495 F::ab F:c:cd F:e:ef F::af Q:db:
-10/99 F::ab F:c:cd F:f:ae F::bd Q:fe:
-10/99 F::ab F:c:cd F:f:ae F::be Q:fd:
116/495 F::ab F:c:cd F:f:ae F::bf Q:ed:
-278/495 F::ab F:c:cd F:f:ae F::de Q:fb:
64/165 F::ab F:c:cd F:f:ae F::df Q:eb:
152/495 F::ab F:c:cd F:f:ae F::ef Q:db:
1/99 F::ab F:c:cd F:f:de F::ab Q:fe:
42/55 F::ab F:c:cd F:f:de F::ae Q:fb:
664/495 F::ab F:c:cd F:f:de F::af Q:eb:
-416/495 F::ab F:d:ac F:c:be F::de Q:ff:
-32/165 F::ab F:d:ac F:c:be F::df Q:fe:
16/33 F::ab F:d:ac F:c:be F::ef Q:fd:
1852/495 F::ab F:d:ac F:d:be F::ce Q:ff:
-1388/495 F::ab F:d:ac F:d:ce F::be Q:ff:
1072/495 F::ab F:d:ac F:e:bc F::de Q:ff:
-488/495 F::ab F:d:ac F:e:bd F::ce Q:ff:
-52/55 F::ab F:d:ac F:e:cd F::be Q:ff:
56/33 F::ab F:d:ac F:e:cd F::bf Q:fe:
856/495 F::ab F:d:ac F:e:eb F::cd Q:ff:
-926/495 F::ab F:d:ac F:e:eb F::cf Q:fd:
-1454/495 F::ab F:d:ac F:e:ec F::bd Q:ff:
1714/495 F::ab F:d:ac F:e:ec F::bf Q:fd:
68/495 F::ab F:d:ac F:e:ec F::df Q:fb:
22/45 F::ab F:d:ac F:e:ed F::bc Q:ff:
8/495 F::ab F:d:ac F:e:ed F::cf Q:fb:
-2/45 F::ab F:d:ac F:e:ef F::bc Q:fd:
-14/495 F::ab F:d:ac F:e:ef F::bf Q:dc:
4/99 F::ab F:d:ac F:e:ef F::cd Q:fb:
2/15 F::ab F:d:ac F:e:ef F::cf Q:db:
8/99 F::ab F:d:ac F:f:be F::cd Q:fe:
-4/11 F::ab F:e:cd F:c:ab F::de Q:ff:
4/33 F::ab F:e:cd F:c:ab F::df Q:fe:
20/33 F::ab F:e:cd F:d:ac F::be Q:ff:
-40/99 F::ab F:e:cd F:d:ac F::bf Q:fe:
20/33 F::ab F:e:cd F:e:ac F::bd Q:ff:
5/33 F::ab F:e:cd F:e:cd F::ab Q:ff:
-2/33 F::ab F:e:cd F:f:fa F::bc Q:ed:
1/9 F::ab F:e:cd F:f:fa F::cd Q:eb:
5/99 F::ab F:e:cd F:f:fc F::ab Q:ed:
-50/33 F::ab F:e:cd F:f:fc F::ad Q:eb:
-52/1485 F::ab F:c:ab F:d:dc F:e:ef Q:f:
-305/594 F::ab F:c:ab F:d:de F:e:cf Q:f:
383/2970 F::ab F:c:ab F:d:de F:f:ce Q:f:
-218/297 F::ab F:c:ab F:d:de F:f:fc Q:e:
-62/135 F::ab F:c:ab F:d:de F:f:fe Q:c:
32/1485 F::ab F:c:ab F:e:cd F:e:df Q:f:
-568/1485 F::ab F:c:ab F:e:cd F:f:de Q:f:
1589/2970 F::ab F:c:ab F:e:cd F:f:fd Q:e:
941/2970 F::ab F:c:ab F:e:cd F:f:fe Q:d:
731/1485 F::ab F:c:ab F:f:de F:e:cd Q:f:
-817/1485 F::ab F:c:ab F:f:de F:f:cd Q:e:
67/2970 F::ab F:c:ab F:f:de F:f:de Q:c:
329/297 F::ab F:c:ca F:d:db F:e:ef Q:f:
-97/1485 F::ab F:c:ca F:d:de F:e:bf Q:f:
-23/135 F::ab F:c:ca F:d:de F:f:be Q:f:
-1004/1485 F::ab F:c:ca F:d:de F:f:fb Q:e:
787/1485 F::ab F:c:ca F:d:de F:f:fe Q:b:
997/1485 F::ab F:c:ca F:e:bd F:e:df Q:f:
-734/1485 F::ab F:c:ca F:e:bd F:f:de Q:f:
46/135 F::ab F:c:ca F:e:bd F:f:fd Q:e:
70/297 F::ab F:c:ca F:e:bd F:f:fe Q:d:
472/1485 F::ab F:c:ca F:f:de F:e:bd Q:f:
-1373/1485 F::ab F:c:ca F:f:de F:f:bd Q:e:
1091/2970 F::ab F:c:ca F:f:de F:f:de Q:b:
-199/2970 F::ab F:c:cd F:d:ab F:e:ef Q:f:
-1508/495 F::ab F:c:cd F:d:ae F:e:bf Q:f:
1762/495 F::ab F:c:cd F:d:ae F:f:be Q:f:
523/495 F::ab F:c:cd F:d:ae F:f:fb Q:e:
728/495 F::ab F:c:cd F:d:ae F:f:fe Q:b:
59/594 F::ab F:c:cd F:e:ab F:e:df Q:f:
8/55 F::ab F:c:cd F:e:ab F:f:de Q:f:
1/135 F::ab F:c:cd F:e:ab F:f:fd Q:e:
-181/990 F::ab F:c:cd F:e:ab F:f:fe Q:d:
5989/1485 F::ab F:c:cd F:e:ad F:e:bf Q:f:
-4672/1485 F::ab F:c:cd F:e:ad F:f:be Q:f:
-626/495 F::ab F:c:cd F:e:ad F:f:fb Q:e:
-325/297 F::ab F:c:cd F:e:ad F:f:fe Q:b:
1066/1485 F::ab F:c:cd F:e:ea F:d:bf Q:f:
-742/1485 F::ab F:c:cd F:e:ea F:f:bd Q:f:
-142/165 F::ab F:c:cd F:e:ea F:f:fb Q:d:
64/1485 F::ab F:c:cd F:e:ea F:f:fd Q:b:
-1378/495 F::ab F:c:cd F:e:ed F:f:ab Q:f:
-14/55 F::ab F:c:cd F:e:ed F:f:fa Q:b:
-19/165 F::ab F:c:cd F:e:ef F:d:ab Q:f:
-178/99 F::ab F:c:cd F:e:ef F:d:af Q:b:
-298/495 F::ab F:c:cd F:e:ef F:f:ab Q:d:
226/165 F::ab F:c:cd F:e:ef F:f:ad Q:b:
-10/99 F::ab F:c:cd F:f:ae F:d:be Q:f:
1468/1485 F::ab F:c:cd F:f:ae F:d:bf Q:e:
14/165 F::ab F:c:cd F:f:ae F:e:bd Q:f:
-1508/1485 F::ab F:c:cd F:f:ae F:e:bf Q:d:
560/297 F::ab F:c:cd F:f:ae F:e:df Q:b:
-113/135 F::ab F:c:cd F:f:ae F:f:bd Q:e:
349/297 F::ab F:c:cd F:f:ae F:f:be Q:d:
-53/27 F::ab F:c:cd F:f:ae F:f:de Q:b:
1/9 F::ab F:c:cd F:f:de F:e:ab Q:f:
-2006/1485 F::ab F:c:cd F:f:de F:e:af Q:b:
-239/330 F::ab F:c:cd F:f:de F:f:ab Q:e:
-1843/1485 F::ab F:c:cd F:f:de F:f:ae Q:b:
-3518/1485 F::ab F:d:ac F:c:bd F:e:ef Q:f:
448/297 F::ab F:d:ac F:c:be F:e:df Q:f:
-16/99 F::ab F:d:ac F:c:be F:f:de Q:f:
478/297 F::ab F:d:ac F:c:be F:f:fd Q:e:
-124/495 F::ab F:d:ac F:c:be F:f:fe Q:d:
4801/1485 F::ab F:d:ac F:d:bc F:e:ef Q:f:
-766/1485 F::ab F:d:ac F:d:be F:e:cf Q:f:
46/1485 F::ab F:d:ac F:d:be F:f:ce Q:f:
1/99 F::ab F:d:ac F:d:be F:f:fc Q:e:
13/297 F::ab F:d:ac F:d:be F:f:fe Q:c:
-1102/1485 F::ab F:d:ac F:d:ce F:e:bf Q:f:
-298/1485 F::ab F:d:ac F:d:ce F:f:be Q:f:
-1553/1485 F::ab F:d:ac F:d:ce F:f:fb Q:e:
-647/1485 F::ab F:d:ac F:d:ce F:f:fe Q:b:
-1318/1485 F::ab F:d:ac F:e:bc F:e:df Q:f:
-200/297 F::ab F:d:ac F:e:bc F:f:de Q:f:
-1508/1485 F::ab F:d:ac F:e:bc F:f:fd Q:e:
208/1485 F::ab F:d:ac F:e:bc F:f:fe Q:d:
1388/1485 F::ab F:d:ac F:e:bd F:e:cf Q:f:
464/1485 F::ab F:d:ac F:e:bd F:f:ce Q:f:
200/297 F::ab F:d:ac F:e:bd F:f:fc Q:e:
68/297 F::ab F:d:ac F:e:bd F:f:fe Q:c:
556/165 F::ab F:d:ac F:e:cd F:e:bf Q:f:
-1174/1485 F::ab F:d:ac F:e:cd F:f:be Q:f:
-436/1485 F::ab F:d:ac F:e:cd F:f:fb Q:e:
1702/1485 F::ab F:d:ac F:e:cd F:f:fe Q:b:
1519/1485 F::ab F:d:ac F:e:eb F:d:cf Q:f:
-166/495 F::ab F:d:ac F:e:eb F:f:cd Q:f:
442/1485 F::ab F:d:ac F:e:eb F:f:fc Q:d:
502/495 F::ab F:d:ac F:e:eb F:f:fd Q:c:
223/135 F::ab F:d:ac F:e:ec F:d:bf Q:f:
-3998/1485 F::ab F:d:ac F:e:ec F:f:bd Q:f:
-244/165 F::ab F:d:ac F:e:ec F:f:fb Q:d:
464/1485 F::ab F:d:ac F:e:ec F:f:fd Q:b:
-364/495 F::ab F:d:ac F:e:ed F:c:bf Q:f:
3286/1485 F::ab F:d:ac F:e:ed F:f:bc Q:f:
208/1485 F::ab F:d:ac F:e:ed F:f:fb Q:c:
-784/1485 F::ab F:d:ac F:e:ed F:f:fc Q:b:
718/297 F::ab F:d:ac F:e:ef F:c:bd Q:f:
-4/165 F::ab F:d:ac F:e:ef F:c:bf Q:d:
-169/99 F::ab F:d:ac F:e:ef F:d:bc Q:f:
-541/1485 F::ab F:d:ac F:e:ef F:d:bf Q:c:
179/297 F::ab F:d:ac F:e:ef F:d:cf Q:b:
2/495 F::ab F:d:ac F:e:ef F:f:bc Q:d:
-134/297 F::ab F:d:ac F:e:ef F:f:bd Q:c:
-1618/1485 F::ab F:d:ac F:e:ef F:f:cd Q:b:
-214/1485 F::ab F:d:ac F:f:be F:d:ce Q:f:
76/135 F::ab F:d:ac F:f:be F:d:cf Q:e:
958/1485 F::ab F:d:ac F:f:be F:e:cd Q:f:
94/1485 F::ab F:d:ac F:f:be F:e:cf Q:d:
-98/99 F::ab F:d:ac F:f:be F:e:df Q:c:
-116/297 F::ab F:d:ac F:f:be F:f:cd Q:e:
-1016/1485 F::ab F:d:ac F:f:be F:f:ce Q:d:
604/495 F::ab F:d:ac F:f:be F:f:de Q:c:
118/1485 F::ab F:d:ac F:f:ce F:d:be Q:f:
1822/1485 F::ab F:d:ac F:f:ce F:d:bf Q:e:
22/27 F::ab F:d:ac F:f:ce F:e:bd Q:f:
-1484/1485 F::ab F:d:ac F:f:ce F:e:bf Q:d:
-602/1485 F::ab F:d:ac F:f:ce F:e:df Q:b:
-1124/495 F::ab F:d:ac F:f:ce F:f:bd Q:e:
1664/1485 F::ab F:d:ac F:f:ce F:f:be Q:d:
-188/165 F::ab F:d:ac F:f:ce F:f:de Q:b:
-52/495 F::ab F:d:ac F:f:de F:c:be Q:f:
-706/495 F::ab F:d:ac F:f:de F:c:bf Q:e:
-4/165 F::ab F:d:ac F:f:de F:e:bc Q:f:
274/165 F::ab F:d:ac F:f:de F:e:bf Q:c:
1552/1485 F::ab F:d:ac F:f:de F:f:bc Q:e:
-1252/1485 F::ab F:d:ac F:f:de F:f:be Q:c:
1636/1485 F::ab F:d:ac F:f:de F:f:ce Q:b:
-64/297 F::ab F:e:cd F:c:ab F:e:df Q:f:
2/165 F::ab F:e:cd F:c:ab F:f:de Q:f:
-17/594 F::ab F:e:cd F:c:ab F:f:fd Q:e:
59/990 F::ab F:e:cd F:c:ab F:f:fe Q:d:
8/495 F::ab F:e:cd F:c:af F:d:be Q:f:
4/99 F::ab F:e:cd F:c:af F:d:bf Q:e:
-12/55 F::ab F:e:cd F:c:af F:e:bd Q:f:
-28/495 F::ab F:e:cd F:c:af F:e:df Q:b:
8/55 F::ab F:e:cd F:c:af F:f:bd Q:e:
4/165 F::ab F:e:cd F:d:ac F:e:bf Q:f:
-292/495 F::ab F:e:cd F:d:ac F:f:be Q:f:
-298/495 F::ab F:e:cd F:d:ac F:f:fb Q:e:
2/11 F::ab F:e:cd F:d:ac F:f:fe Q:b:
164/297 F::ab F:e:cd F:e:ac F:d:bf Q:f:
-170/297 F::ab F:e:cd F:e:ac F:f:bd Q:f:
7/33 F::ab F:e:cd F:e:ac F:f:fb Q:d:
427/1485 F::ab F:e:cd F:e:ac F:f:fd Q:b:
13/165 F::ab F:e:cd F:e:cd F:f:ab Q:f:
29/330 F::ab F:e:cd F:e:cd F:f:fa Q:b:
-14/165 F::ab F:e:cd F:e:cf F:d:ab Q:f:
-196/1485 F::ab F:e:cd F:f:ab F:e:cd Q:f:
85/594 F::ab F:e:cd F:f:ab F:f:cd Q:e:
-152/297 F::ab F:e:cd F:f:ac F:d:be Q:f:
-784/1485 F::ab F:e:cd F:f:ac F:d:bf Q:e:
194/297 F::ab F:e:cd F:f:ac F:e:bd Q:f:
200/297 F::ab F:e:cd F:f:ac F:e:df Q:b:
664/1485 F::ab F:e:cd F:f:ac F:f:bd Q:e:
568/1485 F::ab F:e:cd F:f:ac F:f:de Q:b:
-1/99 F::ab F:e:cd F:f:cd F:e:ab Q:f:
-1/30 F::ab F:e:cd F:f:cd F:f:ab Q:e:
86/495 F::ab F:e:cd F:f:cd F:f:ae Q:b:
-994/1485 F::ab F:e:cd F:f:fa F:d:bc Q:e:
-13/99 F::ab F:e:cd F:f:fa F:e:bc Q:d:
-589/2970 F::ab F:e:cd F:f:fa F:e:cd Q:b:
-403/495 F::ab F:e:cd F:f:fc F:d:ab Q:e:
944/1485 F::ab F:e:cd F:f:fc F:d:ae Q:b:
59/990 F::ab F:e:cd F:f:fc F:e:ab Q:d:
721/1485 F::ab F:e:cd F:f:fc F:e:ad Q:b:
-26/495 F::ab F:c:ab F:d:de F:cf:fe Q::
-32/495 F::ab F:c:ab F:d:de F:ef:fc Q::
20/99 F::ab F:c:ab F:e:cd F:ef:fd Q::
49/55 F::ab F:c:ca F:d:de F:bf:fe Q::
-4/55 F::ab F:c:ca F:d:de F:ef:fb Q::
-50/99 F::ab F:c:ca F:e:bd F:df:fe Q::
-5/33 F::ab F:c:ca F:e:bd F:ef:fd Q::
-40/33 F::ab F:c:ca F:f:de F:fe:bd Q::
-64/45 F::ab F:c:cd F:d:ae F:bf:fe Q::
23/15 F::ab F:c:cd F:d:ae F:ef:fb Q::
-26/165 F::ab F:c:cd F:e:ab F:df:fe Q::
-8/99 F::ab F:c:cd F:e:ab F:ef:fd Q::
86/45 F::ab F:c:cd F:e:ad F:bf:fe Q::
-80/33 F::ab F:c:cd F:e:ad F:ef:fb Q::
4/15 F::ab F:c:cd F:e:ea F:bf:fd Q::
-29/45 F::ab F:c:cd F:e:ea F:df:fb Q::
-136/495 F::ab F:c:cd F:e:ed F:bf:fa Q::
-124/495 F::ab F:c:cd F:e:ef F:fd:ab Q::
-4/33 F::ab F:c:cd F:f:ae F:ed:bf Q::
68/165 F::ab F:c:cd F:f:ae F:fd:be Q::
-20/99 F::ab F:c:cd F:f:ae F:fe:bd Q::
47/495 F::ab F:c:cd F:f:de F:fe:ab Q::
8/33 F::ab F:d:ac F:c:be F:df:fe Q::
8/99 F::ab F:d:ac F:c:be F:ef:fd Q::
-2/45 F::ab F:d:ac F:e:bc F:ef:fd Q::
-46/165 F::ab F:d:ac F:e:bd F:ef:fc Q::
-344/495 F::ab F:d:ac F:e:cd F:ef:fb Q::
256/495 F::ab F:d:ac F:e:eb F:cf:fd Q::
-92/495 F::ab F:d:ac F:e:eb F:df:fc Q::
-439/495 F::ab F:d:ac F:e:ec F:bf:fd Q::
452/495 F::ab F:d:ac F:e:ec F:df:fb Q::
364/495 F::ab F:d:ac F:e:ed F:bf:fc Q::
20/99 F::ab F:d:ac F:e:ef F:dc:bf Q::
82/55 F::ab F:d:ac F:e:ef F:fc:bd Q::
-50/33 F::ab F:d:ac F:e:ef F:fd:bc Q::
16/99 F::ab F:e:cd F:c:ab F:ef:fd Q::
-32/55 F::ab F:e:cd F:d:ac F:ef:fb Q::
-56/165 F::ab F:e:cd F:f:fa F:ed:bc Q::
31/495 F::ab F:e:cd F:f:fc F:ed:ab Q::
3/110 F::ab F:c:ab F:d:de Q:: F:cf:fe
-2/5 F::ab F:c:ab F:d:de Q:: F:ef:fc
8/33 F::ab F:c:ab F:e:cd Q:: F:ef:fd
4/165 F::ab F:c:ca F:d:de Q:: F:bf:fe
-26/33 F::ab F:c:ca F:d:de Q:: F:ef:fb
2/99 F::ab F:c:ca F:e:bd Q:: F:df:fe
2/99 F::ab F:c:ca F:e:bd Q:: F:ef:fd
-4/9 F::ab F:c:ca F:f:de Q:: F:fe:bd
-134/495 F::ab F:c:cd F:d:ae Q:: F:bf:fe
2/3 F::ab F:c:cd F:d:ae Q:: F:ef:fb
6/55 F::ab F:c:cd F:e:ab Q:: F:df:fe
11/45 F::ab F:c:cd F:e:ab Q:: F:ef:fd
16/99 F::ab F:c:cd F:e:ad Q:: F:bf:fe
-178/495 F::ab F:c:cd F:e:ad Q:: F:ef:fb
148/495 F::ab F:c:cd F:e:ea Q:: F:bf:fd
-4/495 F::ab F:c:cd F:e:ea Q:: F:df:fb
76/99 F::ab F:c:cd F:e:ed Q:: F:bf:fa
8/165 F::ab F:c:cd F:e:ef Q:: F:fd:ab
104/495 F::ab F:c:cd F:f:ae Q:: F:ed:bf
-56/165 F::ab F:c:cd F:f:ae Q:: F:fd:be
-8/55 F::ab F:c:cd F:f:ae Q:: F:fe:bd
2/33 F::ab F:c:cd F:f:de Q:: F:fe:ab
8/33 F::ab F:d:ac F:c:be Q:: F:df:fe
16/45 F::ab F:d:ac F:c:be Q:: F:ef:fd
-212/495 F::ab F:d:ac F:e:bc Q:: F:ef:fd
-20/99 F::ab F:d:ac F:e:bd Q:: F:ef:fc
-16/11 F::ab F:d:ac F:e:cd Q:: F:ef:fb
-224/165 F::ab F:d:ac F:e:eb Q:: F:cf:fd
47/55 F::ab F:d:ac F:e:eb Q:: F:df:fc
22/45 F::ab F:d:ac F:e:ec Q:: F:bf:fd
-493/495 F::ab F:d:ac F:e:ec Q:: F:df:fb
4/45 F::ab F:d:ac F:e:ed Q:: F:bf:fc
-4/33 F::ab F:d:ac F:e:ef Q:: F:dc:bf
8/55 F::ab F:d:ac F:e:ef Q:: F:fc:bd
236/495 F::ab F:d:ac F:e:ef Q:: F:fd:bc
-4/99 F::ab F:e:cd F:c:ab Q:: F:ef:fd
-184/99 F::ab F:e:cd F:d:ac Q:: F:ef:fb
-4/9 F::ab F:e:cd F:f:fa Q:: F:ed:bc
10/99 F::ab F:e:cd F:f:fc Q:: F:ed:ab
515/594 F::ab F:c:ab F:d:dc Q:e: F:f:fe
-307/1485 F::ab F:c:ab F:d:de Q:c: F:f:fe
-4843/1485 F::ab F:c:ab F:d:de Q:e: F:f:fc
-1127/1485 F::ab F:c:ab F:d:de Q:f: F:e:cf
64/1485 F::ab F:c:ab F:d:de Q:f: F:f:ce
2531/2970 F::ab F:c:ab F:e:cd Q:d: F:f:fe
791/2970 F::ab F:c:ab F:e:cd Q:e: F:f:fd
1466/1485 F::ab F:c:ab F:e:cd Q:f: F:e:df
-1117/1485 F::ab F:c:ab F:e:cd Q:f: F:f:de
-203/2970 F::ab F:c:ab F:f:de Q:c: F:f:de
1691/1485 F::ab F:c:ab F:f:de Q:d: F:e:cf
-86/297 F::ab F:c:ab F:f:de Q:d: F:f:ce
131/495 F::ab F:c:ca F:d:db Q:e: F:f:fe
-824/1485 F::ab F:c:ca F:d:de Q:b: F:f:fe
-4778/495 F::ab F:c:ca F:d:de Q:e: F:f:fb
1624/1485 F::ab F:c:ca F:d:de Q:f: F:e:bf
-56/135 F::ab F:c:ca F:d:de Q:f: F:f:be
52/1485 F::ab F:c:ca F:e:bd Q:d: F:f:fe
56/1485 F::ab F:c:ca F:e:bd Q:e: F:f:fd
-82/165 F::ab F:c:ca F:e:bd Q:f: F:e:df
-44/135 F::ab F:c:ca F:e:bd Q:f: F:f:de
-64/297 F::ab F:c:ca F:f:de Q:b: F:f:de
-34/1485 F::ab F:c:ca F:f:de Q:d: F:e:bf
1684/1485 F::ab F:c:ca F:f:de Q:d: F:f:be
1/165 F::ab F:c:cd F:d:ab Q:e: F:f:fe
50/99 F::ab F:c:cd F:d:ae Q:b: F:f:fe
878/165 F::ab F:c:cd F:d:ae Q:e: F:f:fb
278/495 F::ab F:c:cd F:d:ae Q:f: F:e:bf
58/495 F::ab F:c:cd F:d:ae Q:f: F:f:be
2/45 F::ab F:c:cd F:e:ab Q:d: F:f:fe
316/495 F::ab F:c:cd F:e:ab Q:e: F:f:fd
-9/55 F::ab F:c:cd F:e:ab Q:f: F:e:df
71/495 F::ab F:c:cd F:e:ab Q:f: F:f:de
8/5 F::ab F:c:cd F:e:ad Q:b: F:f:fe
-1006/495 F::ab F:c:cd F:e:ad Q:e: F:f:fb
-548/495 F::ab F:c:cd F:e:ad Q:f: F:e:bf
4/11 F::ab F:c:cd F:e:ad Q:f: F:f:be
184/99 F::ab F:c:cd F:e:ea Q:b: F:f:fd
86/15 F::ab F:c:cd F:e:ea Q:d: F:f:fb
-62/165 F::ab F:c:cd F:e:ea Q:f: F:d:bf
-28/495 F::ab F:c:cd F:e:ea Q:f: F:f:bd
-73/495 F::ab F:c:cd F:e:ed Q:a: F:f:fb
-31/99 F::ab F:c:cd F:e:ed Q:f: F:f:ab
46/165 F::ab F:c:cd F:e:ef Q:a: F:d:bf
-4/3 F::ab F:c:cd F:e:ef Q:a: F:f:bd
-58/495 F::ab F:c:cd F:e:ef Q:d: F:f:ab
-2/11 F::ab F:c:cd F:e:ef Q:f: F:d:ab
-508/1485 F::ab F:c:cd F:f:ae Q:b: F:e:df
44/135 F::ab F:c:cd F:f:ae Q:b: F:f:de
292/1485 F::ab F:c:cd F:f:ae Q:d: F:e:bf
-68/297 F::ab F:c:cd F:f:ae Q:d: F:f:be
-2/3 F::ab F:c:cd F:f:ae Q:e: F:d:bf
38/45 F::ab F:c:cd F:f:ae Q:e: F:f:bd
-6/55 F::ab F:c:cd F:f:ae Q:f: F:d:be
-124/495 F::ab F:c:cd F:f:ae Q:f: F:e:bd
-334/1485 F::ab F:c:cd F:f:de Q:a: F:e:bf
124/1485 F::ab F:c:cd F:f:de Q:a: F:f:be
-13/495 F::ab F:c:cd F:f:de Q:e: F:f:ab
38/495 F::ab F:c:cd F:f:de Q:f: F:e:ab
1424/1485 F::ab F:d:ac F:c:bd Q:e: F:f:fe
94/165 F::ab F:d:ac F:c:be Q:d: F:f:fe
-2144/1485 F::ab F:d:ac F:c:be Q:e: F:f:fd
-34/135 F::ab F:d:ac F:c:be Q:f: F:e:df
-136/495 F::ab F:d:ac F:c:be Q:f: F:f:de
-2342/1485 F::ab F:d:ac F:d:bc Q:e: F:f:fe
-871/1485 F::ab F:d:ac F:d:be Q:c: F:f:fe
1147/165 F::ab F:d:ac F:d:be Q:e: F:f:fc
-346/1485 F::ab F:d:ac F:d:be Q:f: F:e:cf
1108/1485 F::ab F:d:ac F:d:be Q:f: F:f:ce
-491/1485 F::ab F:d:ac F:d:ce Q:b: F:f:fe
-4489/495 F::ab F:d:ac F:d:ce Q:e: F:f:fb
-4/297 F::ab F:d:ac F:d:ce Q:f: F:e:bf
-976/1485 F::ab F:d:ac F:d:ce Q:f: F:f:be
-311/495 F::ab F:d:ac F:e:bc Q:d: F:f:fe
29/1485 F::ab F:d:ac F:e:bc Q:e: F:f:fd
-26/297 F::ab F:d:ac F:e:bc Q:f: F:e:df
16/99 F::ab F:d:ac F:e:bc Q:f: F:f:de
-106/135 F::ab F:d:ac F:e:bd Q:c: F:f:fe
-34/55 F::ab F:d:ac F:e:bd Q:e: F:f:fc
-62/1485 F::ab F:d:ac F:e:bd Q:f: F:e:cf
-158/297 F::ab F:d:ac F:e:bd Q:f: F:f:ce
134/99 F::ab F:d:ac F:e:cd Q:b: F:f:fe
-128/495 F::ab F:d:ac F:e:cd Q:e: F:f:fb
-82/495 F::ab F:d:ac F:e:cd Q:f: F:e:bf
202/495 F::ab F:d:ac F:e:cd Q:f: F:f:be
-134/99 F::ab F:d:ac F:e:eb Q:c: F:f:fd
22/5 F::ab F:d:ac F:e:eb Q:d: F:f:fc
-34/495 F::ab F:d:ac F:e:eb Q:f: F:d:cf
-152/495 F::ab F:d:ac F:e:eb Q:f: F:f:cd
3397/1485 F::ab F:d:ac F:e:ec Q:b: F:f:fd
-266/45 F::ab F:d:ac F:e:ec Q:d: F:f:fb
-1214/1485 F::ab F:d:ac F:e:ec Q:f: F:d:bf
184/297 F::ab F:d:ac F:e:ec Q:f: F:f:bd
1787/495 F::ab F:d:ac F:e:ed Q:b: F:f:fc
-3259/495 F::ab F:d:ac F:e:ed Q:c: F:f:fb
50/99 F::ab F:d:ac F:e:ed Q:f: F:c:bf
-331/165 F::ab F:d:ac F:e:ed Q:f: F:f:bc
592/1485 F::ab F:d:ac F:e:ef Q:b: F:d:cf
-862/1485 F::ab F:d:ac F:e:ef Q:b: F:f:cd
68/1485 F::ab F:d:ac F:e:ef Q:c: F:d:bf
-362/1485 F::ab F:d:ac F:e:ef Q:c: F:f:bd
-146/495 F::ab F:d:ac F:e:ef Q:d: F:c:bf
376/495 F::ab F:d:ac F:e:ef Q:d: F:f:bc
-194/495 F::ab F:d:ac F:e:ef Q:f: F:c:bd
1552/495 F::ab F:d:ac F:e:ef Q:f: F:d:bc
-208/495 F::ab F:d:ac F:f:be Q:c: F:e:df
284/495 F::ab F:d:ac F:f:be Q:c: F:f:de
58/297 F::ab F:d:ac F:f:be Q:d: F:e:cf
-56/1485 F::ab F:d:ac F:f:be Q:d: F:f:ce
298/1485 F::ab F:d:ac F:f:be Q:e: F:d:cf
-292/1485 F::ab F:d:ac F:f:be Q:e: F:f:cd
-802/1485 F::ab F:d:ac F:f:be Q:f: F:d:ce
4/1485 F::ab F:d:ac F:f:be Q:f: F:e:cd
1142/1485 F::ab F:d:ac F:f:ce Q:b: F:e:df
-20/33 F::ab F:d:ac F:f:ce Q:b: F:f:de
196/1485 F::ab F:d:ac F:f:ce Q:d: F:e:bf
8/1485 F::ab F:d:ac F:f:ce Q:d: F:f:be
-442/495 F::ab F:d:ac F:f:ce Q:e: F:d:bf
-26/495 F::ab F:d:ac F:f:ce Q:e: F:f:bd
886/1485 F::ab F:d:ac F:f:ce Q:f: F:d:be
-92/297 F::ab F:d:ac F:f:ce Q:f: F:e:bd
524/1485 F::ab F:d:ac F:f:de Q:b: F:e:cf
-256/297 F::ab F:d:ac F:f:de Q:b: F:f:ce
-188/1485 F::ab F:d:ac F:f:de Q:c: F:e:bf
992/1485 F::ab F:d:ac F:f:de Q:c: F:f:be
-212/495 F::ab F:d:ac F:f:de Q:e: F:f:bc
8/99 F::ab F:d:ac F:f:de Q:f: F:c:be
224/495 F::ab F:d:ac F:f:de Q:f: F:e:bc
-53/990 F::ab F:e:cd F:c:ab Q:d: F:f:fe
5/22 F::ab F:e:cd F:c:ab Q:e: F:f:fd
82/495 F::ab F:e:cd F:c:ab Q:f: F:e:df
-4/99 F::ab F:e:cd F:c:af Q:b: F:e:df
22/45 F::ab F:e:cd F:c:af Q:b: F:f:de
6/55 F::ab F:e:cd F:c:af Q:d: F:f:be
116/495 F::ab F:e:cd F:c:af Q:e: F:d:bf
-104/495 F::ab F:e:cd F:c:af Q:e: F:f:bd
-14/99 F::ab F:e:cd F:c:af Q:f: F:e:bd
322/165 F::ab F:e:cd F:d:ac Q:b: F:f:fe
-952/165 F::ab F:e:cd F:d:ac Q:e: F:f:fb
-4/9 F::ab F:e:cd F:d:ac Q:f: F:e:bf
14/495 F::ab F:e:cd F:d:ac Q:f: F:f:be
371/495 F::ab F:e:cd F:e:ac Q:b: F:f:fd
203/33 F::ab F:e:cd F:e:ac Q:d: F:f:fb
-28/99 F::ab F:e:cd F:e:ac Q:f: F:d:bf
136/495 F::ab F:e:cd F:e:ac Q:f: F:f:bd
3/110 F::ab F:e:cd F:e:cd Q:a: F:f:fb
23/198 F::ab F:e:cd F:e:cd Q:f: F:f:ab
16/165 F::ab F:e:cd F:e:cf Q:a: F:f:bd
8/55 F::ab F:e:cd F:f:ab Q:c: F:f:de
89/990 F::ab F:e:cd F:f:ab Q:f: F:e:cd
-112/495 F::ab F:e:cd F:f:ac Q:b: F:e:df
-2/15 F::ab F:e:cd F:f:ac Q:b: F:f:de
-98/495 F::ab F:e:cd F:f:ac Q:d: F:f:be
20/99 F::ab F:e:cd F:f:ac Q:f: F:d:be
-16/495 F::ab F:e:cd F:f:ac Q:f: F:e:bd
-4/495 F::ab F:e:cd F:f:cd Q:a: F:f:be
17/990 F::ab F:e:cd F:f:cd Q:e: F:f:ab
32/495 F::ab F:e:cd F:f:fa Q:b: F:e:cd
4/33 F::ab F:e:cd F:f:fa Q:c: F:d:be
112/495 F::ab F:e:cd F:f:fa Q:c: F:e:bd
-4/165 F::ab F:e:cd F:f:fc Q:a: F:d:be
-2/495 F::ab F:e:cd F:f:fc Q:a: F:e:bd
8/165 F::ab F:e:cd F:f:fc Q:d: F:e:ab
2/165 F::ab F:e:cd F:f:fc Q:e: F:d:ab
94/495 F::ab F:c:ab F:fd:de F::ce Q:f:
-167/495 F::ab F:c:ca F:bd:de F::ef Q:f:
58/55 F::ab F:c:ca F:ed:db F::ef Q:f:
-4/165 F::ab F:c:ca F:fd:de F::be Q:f:
2/495 F::ab F:c:ca F:fd:de F::bf Q:e:
-83/495 F::ab F:c:ca F:fd:de F::ef Q:b:
-196/495 F::ab F:c:ca F:fe:bd F::de Q:f:
112/99 F::ab F:c:cd F:ae:ed F::bf Q:f:
2/15 F::ab F:c:cd F:ae:ef F::bd Q:f:
106/495 F::ab F:c:cd F:ae:ef F::bf Q:d:
-58/165 F::ab F:c:cd F:ae:ef F::df Q:b:
-4/99 F::ab F:c:cd F:be:ea F::df Q:f:
62/495 F::ab F:c:cd F:fe:ab F::de Q:f:
164/495 F::ab F:c:cd F:fe:ad F::be Q:f:
-1/55 F::ab F:c:cd F:fe:ea F::bd Q:f:
52/495 F::ab F:c:cd F:fe:ea F::bf Q:d:
172/495 F::ab F:c:cd F:fe:ea F::df Q:b:
-307/990 F::ab F:c:cd F:fe:ed F::ab Q:f:
-844/495 F::ab F:c:cd F:fe:ed F::af Q:b:
76/99 F::ab F:d:ac F:ce:eb F::df Q:f:
244/165 F::ab F:d:ac F:ce:ed F::bf Q:f:
-4/55 F::ab F:d:ac F:ce:ef F::bd Q:f:
32/165 F::ab F:d:ac F:ce:ef F::df Q:b:
28/495 F::ab F:d:ac F:fe:eb F::cd Q:f:
-172/495 F::ab F:d:ac F:fe:ec F::bd Q:f:
8/11 F::ab F:e:cd F:df:fc F::ae Q:b:
4/165 F::ab F:c:ab F:fd:de F:f:ce Q::
188/495 F::ab F:c:ca F:bd:de F:f:fe Q::
16/55 F::ab F:c:ca F:ed:db F:f:fe Q::
56/165 F::ab F:c:ca F:fd:de F:e:bf Q::
14/55 F::ab F:c:ca F:fd:de F:f:be Q::
-112/99 F::ab F:c:ca F:fe:bd F:f:de Q::
-289/495 F::ab F:c:cd F:ae:ed F:f:fb Q::
376/495 F::ab F:c:cd F:ae:ef F:d:bf Q::
26/495 F::ab F:c:cd F:ae:ef F:f:bd Q::
127/495 F::ab F:c:cd F:be:ea F:f:fd Q::
8/99 F::ab F:c:cd F:fe:ab F:f:de Q::
20/99 F::ab F:c:cd F:fe:ad F:f:be Q::
-328/495 F::ab F:c:cd F:fe:ea F:d:bf Q::
1/15 F::ab F:c:cd F:fe:ea F:f:bd Q::
1/18 F::ab F:c:cd F:fe:ed F:f:ab Q::
4/15 F::ab F:d:ac F:ce:ed F:f:fb Q::
4/495 F::ab F:d:ac F:fe:eb F:f:cd Q::
-4/33 F::ab F:d:ac F:fe:ec F:f:bd Q::
16/165 F::ab F:c:ab F:fd:de Q:: F:f:ce
-76/165 F::ab F:c:ca F:bd:de Q:: F:f:fe
-38/495 F::ab F:c:ca F:ed:db Q:: F:f:fe
2/33 F::ab F:c:ca F:fd:de Q:: F:e:bf
38/165 F::ab F:c:ca F:fd:de Q:: F:f:be
-256/495 F::ab F:c:ca F:fe:bd Q:: F:f:de
20/99 F::ab F:c:cd F:ae:ed Q:: F:f:fb
8/55 F::ab F:c:cd F:ae:ef Q:: F:d:bf
-116/165 F::ab F:c:cd F:ae:ef Q:: F:f:bd
41/495 F::ab F:c:cd F:be:ea Q:: F:f:fd
4/495 F::ab F:c:cd F:fe:ab Q:: F:f:de
-32/495 F::ab F:c:cd F:fe:ad Q:: F:f:be
12/55 F::ab F:c:cd F:fe:ea Q:: F:d:bf
-74/495 F::ab F:c:cd F:fe:ea Q:: F:f:bd
-56/495 F::ab F:c:cd F:fe:ed Q:: F:f:ab
56/495 F::ab F:d:ac F:ce:ed Q:: F:f:fb
-184/495 F::ab F:d:ac F:fe:eb Q:: F:f:cd
16/495 F::ab F:d:ac F:fe:ec Q:: F:f:bd
233/330 F::ab F:c:ab Q:: F:d:de F:cf:fe
7/55 F::ab F:c:ab Q:: F:d:de F:ef:fc
2/33 F::ab F:c:ab Q:: F:e:cd F:ef:fd
886/495 F::ab F:c:ca Q:: F:d:de F:bf:fe
-61/165 F::ab F:c:ca Q:: F:d:de F:ef:fb
52/99 F::ab F:c:ca Q:: F:e:bd F:df:fe
-52/45 F::ab F:c:ca Q:: F:e:bd F:ef:fd
-136/99 F::ab F:c:ca Q:: F:f:de F:fe:bd
-68/495 F::ab F:c:cd Q:: F:d:ae F:bf:fe
-46/165 F::ab F:c:cd Q:: F:d:ae F:ef:fb
29/495 F::ab F:c:cd Q:: F:e:ab F:df:fe
-46/495 F::ab F:c:cd Q:: F:e:ab F:ef:fd
34/99 F::ab F:c:cd Q:: F:e:ad F:bf:fe
-94/495 F::ab F:c:cd Q:: F:e:ad F:ef:fb
-2/9 F::ab F:c:cd Q:: F:e:ea F:bf:fd
14/495 F::ab F:c:cd Q:: F:e:ea F:df:fb
83/495 F::ab F:c:cd Q:: F:e:ed F:bf:fa
-7/33 F::ab F:c:cd Q:: F:e:ef F:fd:ab
16/495 F::ab F:c:cd Q:: F:f:ae F:ed:bf
16/45 F::ab F:c:cd Q:: F:f:ae F:fd:be
-12/55 F::ab F:c:cd Q:: F:f:ae F:fe:bd
8/33 F::ab F:c:cd Q:: F:f:de F:fe:ab
68/495 F::ab F:d:ac Q:: F:c:be F:df:fe
8/99 F::ab F:d:ac Q:: F:c:be F:ef:fd
12/55 F::ab F:d:ac Q:: F:e:bc F:ef:fd
-16/99 F::ab F:d:ac Q:: F:e:bd F:ef:fc
-4/11 F::ab F:d:ac Q:: F:e:cd F:ef:fb
566/495 F::ab F:d:ac Q:: F:e:eb F:cf:fd
-59/165 F::ab F:d:ac Q:: F:e:eb F:df:fc
-172/495 F::ab F:d:ac Q:: F:e:ec F:bf:fd
448/495 F::ab F:d:ac Q:: F:e:ec F:df:fb
-38/495 F::ab F:d:ac Q:: F:e:ed F:bf:fc
-8/495 F::ab F:d:ac Q:: F:e:ef F:dc:bf
-8/45 F::ab F:d:ac Q:: F:e:ef F:fc:bd
4/5 F::ab F:d:ac Q:: F:e:ef F:fd:bc
4/99 F::ab F:e:cd Q:: F:c:ab F:ef:fd
-152/495 F::ab F:e:cd Q:: F:d:ac F:ef:fb
-208/495 F::ab F:e:cd Q:: F:f:fa F:ed:bc
26/495 F::ab F:e:cd Q:: F:f:fc F:ed:ab
34/99 F::ab F:c:ab Q:: F:fd:de F:f:ce
-57/55 F::ab F:c:ca Q:: F:bd:de F:f:fe
2/165 F::ab F:c:ca Q:: F:ed:db F:f:fe
-1072/495 F::ab F:c:ca Q:: F:fd:de F:e:bf
1333/495 F::ab F:c:ca Q:: F:fd:de F:f:be
-136/99 F::ab F:c:ca Q:: F:fe:bd F:f:de
10/99 F::ab F:c:cd Q:: F:ae:ed F:f:fb
194/495 F::ab F:c:cd Q:: F:ae:ef F:d:bf
-136/495 F::ab F:c:cd Q:: F:ae:ef F:f:bd
-128/495 F::ab F:c:cd Q:: F:be:ea F:f:fd
20/99 F::ab F:c:cd Q:: F:fe:ab F:f:de
8/33 F::ab F:c:cd Q:: F:fe:ad F:f:be
-166/495 F::ab F:c:cd Q:: F:fe:ea F:d:bf
19/495 F::ab F:c:cd Q:: F:fe:ea F:f:bd
-19/110 F::ab F:c:cd Q:: F:fe:ed F:f:ab
-6/55 F::ab F:d:ac Q:: F:ce:ed F:f:fb
4/99 F::ab F:d:ac Q:: F:fe:eb F:f:cd
-4/33 F::ab F:d:ac Q:: F:fe:ec F:f:bd
-94/165 F::ab F:c:ab Q:c: F::de F:ef:fd
14/495 F::ab F:c:ab Q:d: F::ce F:df:fe
4/165 F::ab F:c:ab Q:d: F::ce F:ef:fd
1/33 F::ab F:c:ca Q:d: F::be F:ef:fd
611/495 F::ab F:c:ca Q:d: F::de F:ef:fb
-4/33 F::ab F:d:ac Q:b: F::ce F:df:fe
-16/15 F::ab F:d:ac Q:b: F::ce F:ef:fd
212/495 F::ab F:d:ac Q:b: F::de F:ef:fc
-8/99 F::ab F:d:ac Q:c: F::be F:df:fe
8/45 F::ab F:d:ac Q:c: F::be F:ef:fd
-52/495 F::ab F:d:ac Q:c: F::de F:bf:fe
-404/495 F::ab F:d:ac Q:c: F::de F:ef:fb
-4/11 F::ab F:d:ac Q:d: F::be F:ef:fc
8/165 F::ab F:d:ac Q:e: F::bc F:ef:fd
-232/165 F::ab F:d:ac Q:e: F::be F:cf:fd
304/495 F::ab F:d:ac Q:e: F::be F:df:fc
-772/495 F::ab F:d:ac Q:e: F::cd F:bf:fe
-128/99 F::ab F:d:ac Q:e: F::cd F:ef:fb
-1468/495 F::ab F:d:ac Q:e: F::ce F:df:fb
-386/495 F::ab F:c:ab Q:c: F:d:de F:f:fe
14/45 F::ab F:c:ab Q:c: F:f:de F:f:de
149/990 F::ab F:c:ab Q:d: F:d:ce F:f:fe
-829/2970 F::ab F:c:ab Q:d: F:e:cd F:f:fe
-398/1485 F::ab F:c:ab Q:d: F:e:ec F:f:fd
-422/495 F::ab F:c:ab Q:d: F:e:ed F:f:fc
145/99 F::ab F:c:ab Q:d: F:e:ef F:d:cf
-512/495 F::ab F:c:ab Q:d: F:e:ef F:f:cd
82/297 F::ab F:c:ab Q:d: F:f:ce F:e:df
-76/495 F::ab F:c:ab Q:d: F:f:ce F:f:de
28/165 F::ab F:c:ab Q:d: F:f:de F:e:cf
-161/495 F::ab F:c:ab Q:d: F:f:de F:f:ce
-56/33 F::ab F:c:ca Q:b: F:d:de F:f:fe
76/99 F::ab F:c:ca Q:b: F:f:de F:f:de
-16/165 F::ab F:c:ca Q:d: F:d:be F:f:fe
113/495 F::ab F:c:ca Q:d: F:e:bd F:f:fe
-202/165 F::ab F:c:ca Q:d: F:e:eb F:f:fd
-1751/1485 F::ab F:c:ca Q:d: F:e:ed F:f:fb
4034/495 F::ab F:c:ca Q:d: F:e:ef F:d:bf
-2042/1485 F::ab F:c:ca Q:d: F:e:ef F:f:bd
18/55 F::ab F:c:ca Q:d: F:f:be F:e:df
14/99 F::ab F:c:ca Q:d: F:f:be F:f:de
-1234/1485 F::ab F:c:ca Q:d: F:f:de F:e:bf
182/495 F::ab F:c:ca Q:d: F:f:de F:f:be
-119/495 F::ab F:c:cd Q:a: F:d:be F:f:fe
-521/495 F::ab F:c:cd Q:a: F:e:bd F:f:fe
76/99 F::ab F:c:cd Q:a: F:e:eb F:f:fd
-29/33 F::ab F:c:cd Q:a: F:e:ed F:f:fb
1472/495 F::ab F:c:cd Q:a: F:e:ef F:d:bf
563/495 F::ab F:c:cd Q:a: F:e:ef F:f:bd
-494/495 F::ab F:c:cd Q:a: F:f:be F:e:df
26/55 F::ab F:c:cd Q:a: F:f:be F:f:de
-2/165 F::ab F:c:cd Q:a: F:f:de F:e:bf
-68/99 F::ab F:c:cd Q:a: F:f:de F:f:be
-151/990 F::ab F:c:cd Q:d: F:e:ab F:f:fe
-2858/495 F::ab F:c:cd Q:d: F:e:ea F:f:fb
86/33 F::ab F:c:cd Q:d: F:e:ef F:f:ab
-644/495 F::ab F:c:cd Q:d: F:f:ae F:e:bf
1376/495 F::ab F:c:cd Q:d: F:f:ae F:f:be
-8/495 F::ab F:c:cd Q:e: F:d:ab F:f:fe
56/55 F::ab F:c:cd Q:e: F:d:ae F:f:fb
2/495 F::ab F:c:cd Q:e: F:d:af F:e:bf
406/495 F::ab F:c:cd Q:e: F:d:af F:f:be
-43/495 F::ab F:c:cd Q:e: F:e:ab F:f:fd
-80/99 F::ab F:c:cd Q:e: F:e:ad F:f:fb
-457/495 F::ab F:c:cd Q:e: F:e:af F:d:bf
328/495 F::ab F:c:cd Q:e: F:e:af F:f:bd
313/495 F::ab F:c:cd Q:e: F:e:df F:f:ab
-31/495 F::ab F:c:cd Q:e: F:f:ab F:e:df
-13/165 F::ab F:c:cd Q:e: F:f:ab F:f:de
-64/495 F::ab F:c:cd Q:e: F:f:ad F:e:bf
-4/9 F::ab F:c:cd Q:e: F:f:ad F:f:be
-28/495 F::ab F:c:cd Q:e: F:f:ae F:d:bf
-424/495 F::ab F:c:cd Q:e: F:f:ae F:f:bd
-203/495 F::ab F:c:cd Q:e: F:f:de F:f:ab
-3802/495 F::ab F:c:cd Q:e: F:f:fa F:d:be
-158/55 F::ab F:c:cd Q:e: F:f:fa F:e:bd
-47/165 F::ab F:c:cd Q:e: F:f:fd F:e:ab
83/990 F::ab F:c:cd Q:e: F:f:fe F:d:ab
-463/495 F::ab F:d:ac Q:b: F:d:ce F:f:fe
1084/297 F::ab F:d:ac Q:b: F:e:cd F:f:fe
2846/1485 F::ab F:d:ac Q:b: F:e:ec F:f:fd
-1018/1485 F::ab F:d:ac Q:b: F:e:ed F:f:fc
98/495 F::ab F:d:ac Q:b: F:e:ef F:d:cf
-2758/1485 F::ab F:d:ac Q:b: F:e:ef F:f:cd
-1004/1485 F::ab F:d:ac Q:b: F:f:ce F:e:df
-496/495 F::ab F:d:ac Q:b: F:f:ce F:f:de
466/1485 F::ab F:d:ac Q:b: F:f:de F:e:cf
376/495 F::ab F:d:ac Q:b: F:f:de F:f:ce
493/495 F::ab F:d:ac Q:c: F:d:be F:f:fe
-734/495 F::ab F:d:ac Q:c: F:e:bd F:f:fe
160/99 F::ab F:d:ac Q:c: F:e:eb F:f:fd
1018/1485 F::ab F:d:ac Q:c: F:e:ed F:f:fb
3368/495 F::ab F:d:ac Q:c: F:e:ef F:d:bf
-3722/1485 F::ab F:d:ac Q:c: F:e:ef F:f:bd
-394/495 F::ab F:d:ac Q:c: F:f:be F:e:df
412/495 F::ab F:d:ac Q:c: F:f:be F:f:de
-1006/1485 F::ab F:d:ac Q:c: F:f:de F:e:bf
-20/33 F::ab F:d:ac Q:c: F:f:de F:f:be
34/165 F::ab F:d:ac Q:d: F:c:be F:f:fe
28/99 F::ab F:d:ac Q:d: F:e:bc F:f:fe
-34/55 F::ab F:d:ac Q:d: F:e:eb F:f:fc
-1076/495 F::ab F:d:ac Q:d: F:e:ec F:f:fb
-184/495 F::ab F:d:ac Q:d: F:e:ef F:c:bf
331/165 F::ab F:d:ac Q:d: F:e:ef F:f:bc
722/495 F::ab F:d:ac Q:d: F:f:be F:e:cf
-104/99 F::ab F:d:ac Q:d: F:f:be F:f:ce
166/165 F::ab F:d:ac Q:d: F:f:ce F:f:be
-2792/1485 F::ab F:d:ac Q:e: F:c:bd F:f:fe
1304/1485 F::ab F:d:ac Q:e: F:c:be F:f:fd
-32/99 F::ab F:d:ac Q:e: F:c:bf F:e:df
2258/1485 F::ab F:d:ac Q:e: F:c:bf F:f:de
613/297 F::ab F:d:ac Q:e: F:d:bc F:f:fe
-949/1485 F::ab F:d:ac Q:e: F:d:be F:f:fc
-2224/1485 F::ab F:d:ac Q:e: F:d:bf F:f:ce
-1451/1485 F::ab F:d:ac Q:e: F:d:ce F:f:fb
58/495 F::ab F:d:ac Q:e: F:d:cf F:e:bf
346/1485 F::ab F:d:ac Q:e: F:d:cf F:f:be
-1598/1485 F::ab F:d:ac Q:e: F:e:bc F:f:fd
28/27 F::ab F:d:ac Q:e: F:e:bd F:f:fc
-82/495 F::ab F:d:ac Q:e: F:e:bf F:d:cf
-344/1485 F::ab F:d:ac Q:e: F:e:bf F:f:cd
-512/297 F::ab F:d:ac Q:e: F:e:cd F:f:fb
116/495 F::ab F:d:ac Q:e: F:e:cf F:d:bf
746/1485 F::ab F:d:ac Q:e: F:e:cf F:f:bd
124/495 F::ab F:d:ac Q:e: F:e:df F:c:bf
-652/495 F::ab F:d:ac Q:e: F:e:df F:f:bc
-8/45 F::ab F:d:ac Q:e: F:f:bc F:e:df
-2516/1485 F::ab F:d:ac Q:e: F:f:bc F:f:de
56/55 F::ab F:d:ac Q:e: F:f:bd F:e:cf
1162/1485 F::ab F:d:ac Q:e: F:f:bd F:f:ce
-116/495 F::ab F:d:ac Q:e: F:f:be F:d:cf
314/1485 F::ab F:d:ac Q:e: F:f:be F:f:cd
-1316/1485 F::ab F:d:ac Q:e: F:f:cd F:e:bf
-398/1485 F::ab F:d:ac Q:e: F:f:cd F:f:be
668/1485 F::ab F:d:ac Q:e: F:f:ce F:d:bf
-1774/1485 F::ab F:d:ac Q:e: F:f:ce F:f:bd
410/297 F::ab F:d:ac Q:e: F:f:de F:f:bc
-1066/495 F::ab F:d:ac Q:e: F:f:fb F:d:ce
-98/495 F::ab F:d:ac Q:e: F:f:fb F:e:cd
1334/1485 F::ab F:d:ac Q:e: F:f:fc F:d:be
-1772/1485 F::ab F:d:ac Q:e: F:f:fc F:e:bd
128/99 F::ab F:d:ac Q:e: F:f:fd F:c:be
-1238/1485 F::ab F:d:ac Q:e: F:f:fd F:e:bc
98/495 F::ab F:d:ac Q:e: F:f:fe F:c:bd
-2524/1485 F::ab F:d:ac Q:e: F:f:fe F:d:bc
4/99 F::ab F:e:cd Q:a: F:c:bf F:e:df
772/495 F::ab F:e:cd Q:a: F:c:bf F:f:de
-28/165 F::ab F:e:cd Q:a: F:d:bc F:f:fe
-29/495 F::ab F:e:cd Q:a: F:e:bc F:f:fd
133/990 F::ab F:e:cd Q:a: F:e:cd F:f:fb
-52/495 F::ab F:e:cd Q:a: F:e:cf F:d:bf
652/495 F::ab F:e:cd Q:a: F:e:cf F:f:bd
-64/99 F::ab F:e:cd Q:a: F:f:bc F:e:df
-12/11 F::ab F:e:cd Q:a: F:f:bc F:f:de
-112/495 F::ab F:e:cd Q:a: F:f:cd F:e:bf
-28/45 F::ab F:e:cd Q:a: F:f:cd F:f:be
-4/55 F::ab F:e:cd Q:a: F:f:fb F:e:cd
82/45 F::ab F:e:cd Q:a: F:f:fc F:d:be
-1016/495 F::ab F:e:cd Q:a: F:f:fc F:e:bd
91/495 F::ab F:e:cd Q:c: F:d:ab F:f:fe
-764/495 F::ab F:e:cd Q:c: F:d:ae F:f:fb
-692/495 F::ab F:e:cd Q:c: F:d:af F:f:be
47/330 F::ab F:e:cd Q:c: F:e:ab F:f:fd
827/495 F::ab F:e:cd Q:c: F:e:ad F:f:fb
-8/11 F::ab F:e:cd Q:c: F:e:df F:f:ab
4/495 F::ab F:e:cd Q:c: F:f:ab F:e:df
31/495 F::ab F:e:cd Q:c: F:f:ab F:f:de
136/99 F::ab F:e:cd Q:c: F:f:ad F:f:be
28/45 F::ab F:e:cd Q:c: F:f:ae F:d:bf
-272/495 F::ab F:e:cd Q:c: F:f:ae F:f:bd
131/495 F::ab F:e:cd Q:c: F:f:de F:f:ab
172/165 F::ab F:e:cd Q:c: F:f:fa F:d:be
2722/495 F::ab F:e:cd Q:c: F:f:fa F:e:bd
59/495 F::ab F:e:cd Q:c: F:f:fd F:e:ab
53/495 F::ab F:e:cd Q:c: F:f:fe F:d:ab
71/165 F::ab F:e:cd Q:f: F:c:ab F:f:de
-164/495 F::ab F:e:cd Q:f: F:c:af F:e:bd
-284/495 F::ab F:e:cd Q:f: F:d:ac F:f:be
61/990 F::ab F:e:cd Q:f: F:e:cd F:f:ab
7/99 F::ab F:e:cd Q:f: F:f:ab F:e:cd
-16/99 F::ab F:e:cd Q:f: F:f:ac F:d:be
22/45 F::ab F:e:cd Q:f: F:f:ac F:e:bd
-10/33 F::ab F:ac:cd F::be F:ef:fd Q::
-20/33 F::ab F:ac:cd F::de F:ef:fb Q::
40/33 F::ab F:bc:ca F::de F:ef:fd Q::
1/33 F::ab F:ec:cd F::ab F:ef:fd Q::
-1/33 F::ab F:ec:cd F::ad F:ef:fb Q::
-10/33 F::ab F:ac:cd F::be Q:: F:ef:fd
-40/33 F::ab F:ac:cd F::de Q:: F:ef:fb
20/33 F::ab F:bc:ca F::de Q:: F:ef:fd
-4/33 F::ab F:dc:ca F::be Q:: F:df:fe
4/33 F::ab F:ec:cd F::ab Q:: F:ef:fd
5/33 F::ab F:ec:cd F::ad Q:: F:ef:fb
-82/495 F::ab F:ac:cd F:fe:eb F::df Q::
2/55 F::ab F:ac:cd F:fe:ed F::bf Q::
14/15 F::ab F:bc:ca F:fd:de F::ef Q::
-12/55 F::ab F:dc:ca F:de:ef F::bf Q::
-1/165 F::ab F:ec:cd F:ef:fa F::bd Q::
-1/90 F::ab F:ec:cd F:ef:fd F::ab Q::
-353/990 F::ab Q:: F:c:ab F:d:de F:cf:fe
-167/495 F::ab Q:: F:c:ab F:d:de F:ef:fc
10/99 F::ab Q:: F:c:ab F:e:cd F:ef:fd
-542/495 F::ab Q:: F:c:ca F:d:de F:bf:fe
-844/495 F::ab Q:: F:c:ca F:d:de F:ef:fb
20/99 F::ab Q:: F:c:ca F:e:bd F:df:fe
113/99 F::ab Q:: F:c:ca F:e:bd F:ef:fd
-20/33 F::ab Q:: F:c:ca F:f:de F:fe:bd
6/5 F::ab Q:: F:c:cd F:d:ae F:bf:fe
-679/495 F::ab Q:: F:c:cd F:d:ae F:ef:fb
1/15 F::ab Q:: F:c:cd F:e:ab F:df:fe
-1/99 F::ab Q:: F:c:cd F:e:ab F:ef:fd
-76/45 F::ab Q:: F:c:cd F:e:ad F:bf:fe
64/33 F::ab Q:: F:c:cd F:e:ad F:ef:fb
-43/495 F::ab Q:: F:c:cd F:e:ea F:bf:fd
127/495 F::ab Q:: F:c:cd F:e:ea F:df:fb
32/495 F::ab Q:: F:c:cd F:e:ed F:bf:fa
-32/495 F::ab Q:: F:c:cd F:e:ef F:fd:ab
52/99 F::ab Q:: F:c:cd F:f:ae F:ed:bf
-164/495 F::ab Q:: F:c:cd F:f:ae F:fd:be
-16/99 F::ab Q:: F:c:cd F:f:ae F:fe:bd
103/495 F::ab Q:: F:c:cd F:f:de F:fe:ab
-4/99 F::ab Q:: F:d:ac F:c:be F:df:fe
32/99 F::ab Q:: F:d:ac F:c:be F:ef:fd
-178/495 F::ab Q:: F:d:ac F:e:bc F:ef:fd
-14/165 F::ab Q:: F:d:ac F:e:bd F:ef:fc
-556/495 F::ab Q:: F:d:ac F:e:cd F:ef:fb
-8/55 F::ab Q:: F:d:ac F:e:eb F:cf:fd
17/495 F::ab Q:: F:d:ac F:e:eb F:df:fc
127/165 F::ab Q:: F:d:ac F:e:ec F:bf:fd
-1036/495 F::ab Q:: F:d:ac F:e:ec F:df:fb
-64/99 F::ab Q:: F:d:ac F:e:ed F:bf:fc
-32/165 F::ab Q:: F:d:ac F:e:ef F:dc:bf
-74/55 F::ab Q:: F:d:ac F:e:ef F:fc:bd
14/9 F::ab Q:: F:d:ac F:e:ef F:fd:bc
8/99 F::ab Q:: F:e:cd F:c:ab F:ef:fd
-592/495 F::ab Q:: F:e:cd F:d:ac F:ef:fb
4/15 F::ab Q:: F:e:cd F:f:fa F:ed:bc
29/495 F::ab Q:: F:e:cd F:f:fc F:ed:ab
2/99 F::ab Q:: F:c:ab F:fd:de F:f:ce
-211/495 F::ab Q:: F:c:ca F:bd:de F:f:fe
-41/495 F::ab Q:: F:c:ca F:ed:db F:f:fe
-82/495 F::ab Q:: F:c:ca F:fd:de F:e:bf
-14/33 F::ab Q:: F:c:ca F:fd:de F:f:be
-40/99 F::ab Q:: F:c:ca F:fe:bd F:f:de
83/165 F::ab Q:: F:c:cd F:ae:ed F:f:fb
-322/495 F::ab Q:: F:c:cd F:ae:ef F:d:bf
-16/99 F::ab Q:: F:c:cd F:ae:ef F:f:bd
26/165 F::ab Q:: F:c:cd F:be:ea F:f:fd
16/99 F::ab Q:: F:c:cd F:fe:ab F:f:de
4/11 F::ab Q:: F:c:cd F:fe:ad F:f:be
32/33 F::ab Q:: F:c:cd F:fe:ea F:d:bf
1/55 F::ab Q:: F:c:cd F:fe:ea F:f:bd
-71/330 F::ab Q:: F:c:cd F:fe:ed F:f:ab
-898/495 F::ab Q:: F:d:ac F:ce:ed F:f:fb
-16/165 F::ab Q:: F:d:ac F:fe:eb F:f:cd
-8/99 F::ab Q:: F:d:ac F:fe:ec F:f:bd
-8/11 F::ab Q:a: F:c:cb F:d:de F:f:fe
-158/495 F::ab Q:a: F:c:cb F:f:de F:f:de
-356/165 F::ab Q:a: F:c:cd F:d:be F:f:fe
2/99 F::ab Q:a: F:c:cd F:e:bd F:f:fe
28/33 F::ab Q:a: F:c:cd F:e:eb F:f:fd
-2182/495 F::ab Q:a: F:c:cd F:e:ed F:f:fb
58/45 F::ab Q:a: F:c:cd F:e:ef F:d:bf
-692/495 F::ab Q:a: F:c:cd F:e:ef F:f:bd
-14/55 F::ab Q:a: F:c:cd F:f:be F:e:df
-812/495 F::ab Q:a: F:c:cd F:f:be F:f:de
892/495 F::ab Q:a: F:c:cd F:f:de F:e:bf
-1684/495 F::ab Q:a: F:c:cd F:f:de F:f:be
-19/165 F::ab Q:a: F:d:bc F:d:ce F:f:fe
26/33 F::ab Q:a: F:d:bc F:e:cd F:f:fe
17/165 F::ab Q:a: F:d:bc F:e:ec F:f:fd
-556/495 F::ab Q:a: F:d:bc F:e:ed F:f:fc
-128/495 F::ab Q:a: F:d:bc F:e:ef F:d:cf
-194/495 F::ab Q:a: F:d:bc F:e:ef F:f:cd
-34/165 F::ab Q:a: F:d:bc F:f:ce F:e:df
272/495 F::ab Q:a: F:d:bc F:f:ce F:f:de
832/495 F::ab Q:a: F:d:bc F:f:de F:e:cf
-52/55 F::ab Q:a: F:d:bc F:f:de F:f:ce
4/165 F::ab Q:a: F:e:cd F:c:bf F:e:df
-86/165 F::ab Q:a: F:e:cd F:c:bf F:f:de
538/495 F::ab Q:a: F:e:cd F:d:bc F:f:fe
-3/11 F::ab Q:a: F:e:cd F:e:bc F:f:fd
-643/990 F::ab Q:a: F:e:cd F:e:cd F:f:fb
4/495 F::ab Q:a: F:e:cd F:e:cf F:d:bf
-4/55 F::ab Q:a: F:e:cd F:e:cf F:f:bd
28/495 F::ab Q:a: F:e:cd F:f:bc F:e:df
98/495 F::ab Q:a: F:e:cd F:f:bc F:f:de
-133/495 F::ab Q:a: F:e:cd F:f:cd F:e:bf
35/99 F::ab Q:a: F:e:cd F:f:cd F:f:be
4/165 F::ab Q:a: F:e:cd F:f:fb F:e:cd
14/9 F::ab Q:a: F:e:cd F:f:fc F:d:be
98/45 F::ab Q:a: F:e:cd F:f:fc F:e:bd
-604/495 F::ab Q:c: F:c:ab F:d:de F:f:fe
4/33 F::ab Q:c: F:c:ab F:f:de F:f:de
42/55 F::ab Q:c: F:c:ad F:d:be F:f:fe
-142/495 F::ab Q:c: F:c:ad F:e:bd F:f:fe
-4/165 F::ab Q:c: F:c:ad F:e:eb F:f:fd
-608/495 F::ab Q:c: F:c:ad F:e:ed F:f:fb
8/55 F::ab Q:c: F:c:ad F:e:ef F:d:bf
-118/495 F::ab Q:c: F:c:ad F:e:ef F:f:bd
598/495 F::ab Q:c: F:c:ad F:f:be F:e:df
-82/99 F::ab Q:c: F:c:ad F:f:be F:f:de
4/99 F::ab Q:c: F:c:ad F:f:de F:f:be
-337/990 F::ab Q:c: F:d:ab F:d:ce F:f:fe
119/165 F::ab Q:c: F:d:ab F:e:cd F:f:fe
16/495 F::ab Q:c: F:d:ab F:e:ec F:f:fd
-226/495 F::ab Q:c: F:d:ab F:e:ed F:f:fc
92/99 F::ab Q:c: F:d:ab F:e:ef F:d:cf
-329/495 F::ab Q:c: F:d:ab F:e:ef F:f:cd
28/99 F::ab Q:c: F:d:ab F:f:ce F:e:df
-218/495 F::ab Q:c: F:d:ab F:f:ce F:f:de
299/495 F::ab Q:c: F:d:ab F:f:de F:f:ce
15/11 F::ab Q:c: F:d:ac F:d:be F:f:fe
-124/495 F::ab Q:c: F:d:ac F:e:bd F:f:fe
68/99 F::ab Q:c: F:d:ac F:e:eb F:f:fd
-1036/495 F::ab Q:c: F:d:ac F:e:ed F:f:fb
-944/495 F::ab Q:c: F:d:ac F:e:ef F:d:bf
452/495 F::ab Q:c: F:d:ac F:e:ef F:f:bd
-122/99 F::ab Q:c: F:d:ac F:f:be F:e:df
256/165 F::ab Q:c: F:d:ac F:f:be F:f:de
1096/495 F::ab Q:c: F:d:ac F:f:de F:e:bf
-808/495 F::ab Q:c: F:d:ac F:f:de F:f:be
-41/33 F::ab Q:c: F:d:da F:c:be F:f:fe
119/495 F::ab Q:c: F:d:da F:e:bc F:f:fe
-84/55 F::ab Q:c: F:d:da F:e:eb F:f:fc
-1303/495 F::ab Q:c: F:d:da F:e:ec F:f:fb
72/55 F::ab Q:c: F:d:da F:e:ef F:c:bf
-206/165 F::ab Q:c: F:d:da F:e:ef F:f:bc
166/495 F::ab Q:c: F:d:da F:f:be F:e:cf
94/165 F::ab Q:c: F:d:da F:f:be F:f:ce
-12/55 F::ab Q:c: F:d:da F:f:ce F:e:bf
574/495 F::ab Q:c: F:d:da F:f:ce F:f:be
214/495 F::ab Q:c: F:d:dc F:e:ab F:f:fe
416/495 F::ab Q:c: F:d:dc F:e:ea F:f:fb
-21/55 F::ab Q:c: F:d:dc F:e:ef F:f:ab
-92/495 F::ab Q:c: F:d:dc F:f:ae F:e:bf
-31/33 F::ab Q:c: F:d:dc F:f:ae F:f:be
26/495 F::ab Q:c: F:d:de F:c:ab F:f:fe
734/495 F::ab Q:c: F:d:de F:c:ae F:f:fb
-263/495 F::ab Q:c: F:d:de F:c:af F:e:bf
908/495 F::ab Q:c: F:d:de F:c:af F:f:be
-647/990 F::ab Q:c: F:d:de F:e:ab F:f:fc
304/165 F::ab Q:c: F:d:de F:e:ac F:f:fb
-718/165 F::ab Q:c: F:d:de F:e:af F:c:bf
1612/495 F::ab Q:c: F:d:de F:e:af F:f:bc
4/55 F::ab Q:c: F:d:de F:e:cf F:f:ab
-10/99 F::ab Q:c: F:d:de F:f:ab F:e:cf
-13/495 F::ab Q:c: F:d:de F:f:ab F:f:ce
794/495 F::ab Q:c: F:d:de F:f:ac F:e:bf
-656/495 F::ab Q:c: F:d:de F:f:ac F:f:be
82/495 F::ab Q:c: F:d:de F:f:ae F:c:bf
-32/99 F::ab Q:c: F:d:de F:f:ae F:f:bc
23/165 F::ab Q:c: F:d:de F:f:ce F:f:ab
-412/495 F::ab Q:c: F:d:de F:f:fa F:c:be
-28/495 F::ab Q:c: F:d:de F:f:fa F:e:bc
25/99 F::ab Q:c: F:d:de F:f:fc F:e:ab
413/165 F::ab Q:c: F:d:de F:f:fe F:c:ab
-466/495 F::ab Q:c: F:e:ad F:c:bd F:f:fe
-38/55 F::ab Q:c: F:e:ad F:c:be F:f:fd
62/495 F::ab Q:c: F:e:ad F:c:bf F:e:df
-116/165 F::ab Q:c: F:e:ad F:c:bf F:f:de
52/165 F::ab Q:c: F:e:ad F:d:bc F:f:fe
-2/15 F::ab Q:c: F:e:ad F:d:be F:f:fc
-652/495 F::ab Q:c: F:e:ad F:d:bf F:e:cf
68/55 F::ab Q:c: F:e:ad F:d:bf F:f:ce
-98/495 F::ab Q:c: F:e:ad F:d:ce F:f:fb
28/45 F::ab Q:c: F:e:ad F:d:cf F:e:bf
-284/495 F::ab Q:c: F:e:ad F:d:cf F:f:be
-107/495 F::ab Q:c: F:e:ad F:e:bc F:f:fd
503/495 F::ab Q:c: F:e:ad F:e:bd F:f:fc
-74/165 F::ab Q:c: F:e:ad F:e:bf F:f:cd
337/495 F::ab Q:c: F:e:ad F:e:cd F:f:fb
-8/55 F::ab Q:c: F:e:ad F:e:cf F:d:bf
124/165 F::ab Q:c: F:e:ad F:e:cf F:f:bd
-74/165 F::ab Q:c: F:e:ad F:e:df F:c:bf
-20/99 F::ab Q:c: F:e:ad F:e:df F:f:bc
-388/495 F::ab Q:c: F:e:ad F:f:bc F:e:df
50/99 F::ab Q:c: F:e:ad F:f:bc F:f:de
16/99 F::ab Q:c: F:e:ad F:f:bd F:e:cf
6/55 F::ab Q:c: F:e:ad F:f:bd F:f:ce
152/99 F::ab Q:c: F:e:ad F:f:be F:f:cd
-46/99 F::ab Q:c: F:e:ad F:f:cd F:e:bf
178/165 F::ab Q:c: F:e:ad F:f:cd F:f:be
100/99 F::ab Q:c: F:e:ad F:f:de F:f:bc
104/495 F::ab Q:c: F:e:ad F:f:fb F:d:ce
272/495 F::ab Q:c: F:e:ad F:f:fb F:e:cd
-224/165 F::ab Q:c: F:e:ad F:f:fc F:d:be
106/55 F::ab Q:c: F:e:ad F:f:fc F:e:bd
202/99 F::ab Q:c: F:e:ad F:f:fd F:c:be
-8/55 F::ab Q:c: F:e:ad F:f:fd F:e:bc
-178/45 F::ab Q:c: F:e:ad F:f:fe F:c:bd
664/495 F::ab Q:c: F:e:ad F:f:fe F:d:bc
7/55 F::ab Q:c: F:e:cd F:d:ab F:f:fe
-694/495 F::ab Q:c: F:e:cd F:d:ae F:f:fb
166/495 F::ab Q:c: F:e:cd F:d:af F:f:be
-23/110 F::ab Q:c: F:e:cd F:e:ab F:f:fd
89/55 F::ab Q:c: F:e:cd F:e:ad F:f:fb
164/495 F::ab Q:c: F:e:cd F:e:df F:f:ab
23/495 F::ab Q:c: F:e:cd F:f:ab F:e:df
-1/11 F::ab Q:c: F:e:cd F:f:ab F:f:de
-4/9 F::ab Q:c: F:e:cd F:f:ad F:f:be
-4/45 F::ab Q:c: F:e:cd F:f:ae F:d:bf
82/495 F::ab Q:c: F:e:cd F:f:ae F:f:bd
23/99 F::ab Q:c: F:e:cd F:f:de F:f:ab
-166/495 F::ab Q:c: F:e:cd F:f:fa F:d:be
-4/495 F::ab Q:c: F:e:cd F:f:fa F:e:bd
-299/495 F::ab Q:c: F:e:cd F:f:fd F:e:ab
57/55 F::ab Q:c: F:e:cd F:f:fe F:d:ab
-2/495 F::ab Q:c: F:f:de F:c:ab F:f:de
64/495 F::ab Q:c: F:f:de F:c:ad F:f:be
43/495 F::ab Q:c: F:f:de F:d:ab F:f:ce
8/495 F::ab Q:c: F:f:de F:d:ac F:e:bf
-26/165 F::ab Q:c: F:f:de F:d:ac F:f:be
-6/11 F::ab Q:c: F:f:de F:e:ad F:f:bc
-17/165 F::ab Q:c: F:f:de F:e:cd F:f:ab
29/990 F:a:ab F:c:cb F:d:de F:f:fe Q::
9/55 F:a:ab F:c:cb F:f:de F:f:de Q::
28/165 F:a:ab F:c:cd F:d:be F:f:fe Q::
-47/495 F:a:ab F:c:cd F:e:bd F:f:fe Q::
-137/330 F:a:ab F:c:cd F:e:eb F:f:fd Q::
1409/990 F:a:ab F:c:cd F:e:ed F:f:fb Q::
-118/165 F:a:ab F:c:cd F:e:ef F:d:bf Q::
-94/99 F:a:ab F:c:cd F:e:ef F:f:bd Q::
-64/45 F:a:ab F:c:cd F:f:be F:e:df Q::
68/55 F:a:ab F:c:cd F:f:be F:f:de Q::
698/495 F:a:ab F:c:cd F:f:de F:e:bf Q::
-118/495 F:a:ab F:c:cd F:f:de F:f:be Q::
1978/495 F:a:ab F:d:bc F:d:ce F:f:fe Q::
-98/45 F:a:ab F:d:bc F:e:cd F:f:fe Q::
128/165 F:a:ab F:d:bc F:e:ec F:f:fd Q::
-191/495 F:a:ab F:d:bc F:e:ed F:f:fc Q::
728/495 F:a:ab F:d:bc F:e:ef F:d:cf Q::
-868/495 F:a:ab F:d:bc F:e:ef F:f:cd Q::
724/495 F:a:ab F:d:bc F:f:ce F:e:df Q::
-328/495 F:a:ab F:d:bc F:f:ce F:f:de Q::
974/495 F:a:ab F:d:bc F:f:de F:e:cf Q::
-262/99 F:a:ab F:d:bc F:f:de F:f:ce Q::
2/495 F:a:ab F:e:cd F:c:bf F:e:df Q::
-2/165 F:a:ab F:e:cd F:c:bf F:f:de Q::
818/495 F:a:ab F:e:cd F:d:bc F:f:fe Q::
-172/495 F:a:ab F:e:cd F:e:bc F:f:fd Q::
-268/495 F:a:ab F:e:cd F:e:cd F:f:fb Q::
-94/495 F:a:ab F:e:cd F:e:cf F:d:bf Q::
4/495 F:a:ab F:e:cd F:e:cf F:f:bd Q::
62/495 F:a:ab F:e:cd F:f:bc F:e:df Q::
-398/495 F:a:ab F:e:cd F:f:bc F:f:de Q::
-193/495 F:a:ab F:e:cd F:f:cd F:e:bf Q::
203/495 F:a:ab F:e:cd F:f:cd F:f:be Q::
1/9 F:a:ab F:e:cd F:f:fb F:e:cd Q::
-34/45 F:a:ab F:e:cd F:f:fc F:d:be Q::
-92/165 F:a:ab F:e:cd F:f:fc F:e:bd Q::
-599/495 F:c:ab F:c:ab F:d:de F:f:fe Q::
167/495 F:c:ab F:c:ab F:f:de F:f:de Q::
-26/495 F:c:ab F:c:ad F:d:be F:f:fe Q::
14/165 F:c:ab F:c:ad F:e:bd F:f:fe Q::
-8/99 F:c:ab F:c:ad F:e:eb F:f:fd Q::
-346/495 F:c:ab F:c:ad F:e:ed F:f:fb Q::
-14/99 F:c:ab F:c:ad F:e:ef F:d:bf Q::
4/33 F:c:ab F:c:ad F:e:ef F:f:bd Q::
4/99 F:c:ab F:c:ad F:f:de F:f:be Q::
94/495 F:c:ab F:d:ab F:d:ce F:f:fe Q::
-139/495 F:c:ab F:d:ab F:e:cd F:f:fe Q::
-13/165 F:c:ab F:d:ab F:e:ec F:f:fd Q::
38/99 F:c:ab F:d:ab F:e:ed F:f:fc Q::
127/99 F:c:ab F:d:ab F:e:ef F:d:cf Q::
-226/495 F:c:ab F:d:ab F:e:ef F:f:cd Q::
-13/165 F:c:ab F:d:ab F:f:ce F:e:df Q::
14/165 F:c:ab F:d:ab F:f:ce F:f:de Q::
-59/495 F:c:ab F:d:ab F:f:de F:f:ce Q::
-494/495 F:c:ab F:d:da F:c:be F:f:fe Q::
42/55 F:c:ab F:d:da F:e:bc F:f:fe Q::
379/495 F:c:ab F:d:da F:e:eb F:f:fc Q::
-53/165 F:c:ab F:d:da F:e:ec F:f:fb Q::
58/55 F:c:ab F:d:da F:e:ef F:c:bf Q::
4/45 F:c:ab F:d:da F:e:ef F:f:bc Q::
32/495 F:c:ab F:d:da F:f:be F:e:cf Q::
562/495 F:c:ab F:d:da F:f:be F:f:ce Q::
-4/45 F:c:ab F:d:da F:f:ce F:e:bf Q::
106/495 F:c:ab F:d:da F:f:ce F:f:be Q::
-124/495 F:c:ab F:d:de F:c:ab F:f:fe Q::
-184/165 F:c:ab F:d:de F:c:ae F:f:fb Q::
2/99 F:c:ab F:d:de F:c:af F:e:bf Q::
16/99 F:c:ab F:d:de F:c:af F:f:be Q::
4/11 F:c:ab F:d:de F:e:ab F:f:fc Q::
56/55 F:c:ab F:d:de F:e:af F:c:bf Q::
104/495 F:c:ab F:d:de F:e:af F:f:bc Q::
39/55 F:c:ab F:d:de F:f:ab F:e:cf Q::
-7/165 F:c:ab F:d:de F:f:ab F:f:ce Q::
-26/495 F:c:ab F:d:de F:f:ae F:c:bf Q::
-14/45 F:c:ab F:d:de F:f:ae F:f:bc Q::
2/15 F:c:ab F:d:de F:f:fa F:c:be Q::
26/45 F:c:ab F:d:de F:f:fa F:e:bc Q::
-49/33 F:c:ab F:d:de F:f:fe F:c:ab Q::
172/495 F:c:ab F:e:ad F:c:bd F:f:fe Q::
-28/495 F:c:ab F:e:ad F:c:be F:f:fd Q::
8/495 F:c:ab F:e:ad F:c:bf F:e:df Q::
32/495 F:c:ab F:e:ad F:c:bf F:f:de Q::
206/495 F:c:ab F:e:ad F:d:bc F:f:fe Q::
16/45 F:c:ab F:e:ad F:d:be F:f:fc Q::
4/165 F:c:ab F:e:ad F:d:bf F:f:ce Q::
-464/495 F:c:ab F:e:ad F:d:ce F:f:fb Q::
-4/495 F:c:ab F:e:ad F:d:cf F:f:be Q::
-14/495 F:c:ab F:e:ad F:e:bc F:f:fd Q::
10/99 F:c:ab F:e:ad F:e:bd F:f:fc Q::
-2/33 F:c:ab F:e:ad F:e:bf F:d:cf Q::
2/45 F:c:ab F:e:ad F:e:bf F:f:cd Q::
362/495 F:c:ab F:e:ad F:e:cd F:f:fb Q::
2/33 F:c:ab F:e:ad F:e:df F:c:bf Q::
-4/495 F:c:ab F:e:ad F:e:df F:f:bc Q::
-4/99 F:c:ab F:e:ad F:f:bc F:e:df Q::
38/495 F:c:ab F:e:ad F:f:bc F:f:de Q::
4/99 F:c:ab F:e:ad F:f:bd F:e:cf Q::
-4/99 F:c:ab F:e:ad F:f:bd F:f:ce Q::
-8/55 F:c:ab F:e:ad F:f:be F:f:cd Q::
-4/99 F:c:ab F:e:ad F:f:cd F:f:be Q::
-4/99 F:c:ab F:e:ad F:f:de F:f:bc Q::
4/99 F:c:ab F:e:ad F:f:fb F:d:ce Q::
-8/55 F:c:ab F:e:ad F:f:fb F:e:cd Q::
514/495 F:c:ab F:e:ad F:f:fc F:d:be Q::
-664/495 F:c:ab F:e:ad F:f:fc F:e:bd Q::
-18/11 F:c:ab F:e:ad F:f:fd F:c:be Q::
194/495 F:c:ab F:e:ad F:f:fd F:e:bc Q::
698/495 F:c:ab F:e:ad F:f:fe F:c:bd Q::
-76/165 F:c:ab F:e:ad F:f:fe F:d:bc Q::
-13/990 F:c:ab F:f:de F:c:ab F:f:de Q::
26/495 F:c:ab F:f:de F:d:ab F:f:ce Q::
-4/165 F:c:ab F:f:de F:e:ad F:f:bc Q::
-2/99 F:c:ab F:f:de F:f:ad F:c:be Q::
29/330 F:c:ab F:f:de F:f:de F:c:ab Q::
-6949/495 F::ab F::ab F::cd F::ce F::de Q:: Q::
9863/990 F::ab F::ac F::bc F::de F::de Q:: Q::
-23/165 F::ab F::ac F::bd F::ce F::de Q:: Q::
8879/495 F::ab F::ac F::bd F::de F::ce Q:: Q::
-773/99 F::ab F::ac F::cd F::be F::de Q:: Q::
16/165 F::ab F::ac F::cd F::de F::be Q:: Q::
-6397/1980 F::ab F::ac F::de F::bc F::de Q:: Q::
-1021/495 F::ab F::ac F::de F::bd F::ce Q:: Q::
-15649/495 F::ab F::ac F::de F::cd F::be Q:: Q::
2821/396 F::ab F::ac F::de F::de F::bc Q:: Q::
167/66 F::ab F::cd F::ab F::ce F::de Q:: Q::
-38/55 F::ab F::cd F::ac F::be F::de Q:: Q::
841/33 F::ab F::cd F::ac F::de F::be Q:: Q::
-337/495 F::ab F::cd F::ae F::bc F::de Q:: Q::
174/55 F::ab F::cd F::ae F::be F::cd Q:: Q::
-28/99 F::ab F::cd F::ae F::cd F::be Q:: Q::
-118/55 F::ab F::cd F::ae F::ce F::bd Q:: Q::
-2597/495 F::ab F::cd F::cd F::ae F::be Q:: Q::
-1069/660 F::ab F::cd F::ce F::ab F::de Q:: Q::
772/165 F::ab F::cd F::ce F::ad F::be Q:: Q::
497/495 F::ab F::cd F::ce F::ae F::bd Q:: Q::
-11/180 F::ab F::cd F::ce F::de F::ab Q:: Q::
81/55 F::ab F::ab F::cd F::ce Q:: F::de Q::
-601/990 F::ab F::ac F::bc F::de Q:: F::de Q::
-193/165 F::ab F::ac F::bd F::ce Q:: F::de Q::
-617/495 F::ab F::ac F::bd F::de Q:: F::ce Q::
-1883/495 F::ab F::ac F::cd F::be Q:: F::de Q::
1054/495 F::ab F::ac F::cd F::de Q:: F::be Q::
-373/990 F::ab F::ac F::de F::bc Q:: F::de Q::
-2/45 F::ab F::ac F::de F::bd Q:: F::ce Q::
-776/495 F::ab F::ac F::de F::cd Q:: F::be Q::
-2089/990 F::ab F::ac F::de F::de Q:: F::bc Q::
-71/330 F::ab F::cd F::ab F::ce Q:: F::de Q::
-86/495 F::ab F::cd F::ac F::be Q:: F::de Q::
162/55 F::ab F::cd F::ac F::de Q:: F::be Q::
194/99 F::ab F::cd F::ae F::bc Q:: F::de Q::
-1319/990 F::ab F::cd F::ae F::be Q:: F::cd Q::
-326/495 F::ab F::cd F::ae F::cd Q:: F::be Q::
316/165 F::ab F::cd F::ae F::ce Q:: F::bd Q::
907/495 F::ab F::cd F::cd F::ae Q:: F::be Q::
-59/330 F::ab F::cd F::ce F::ab Q:: F::de Q::
-928/495 F::ab F::cd F::ce F::ad Q:: F::be Q::
1/9 F::ab F::cd F::ce F::ae Q:: F::bd Q::
-433/330 F::ab F::cd F::ce F::de Q:: F::ab Q::
-592/495 F::ab F::ab F::cd Q:: F::ce F::de Q::
-1724/495 F::ab F::ac F::bc Q:: F::de F::de Q::
50/33 F::ab F::ac F::bd Q:: F::ce F::de Q::
43/165 F::ab F::ac F::bd Q:: F::de F::ce Q::
-155/33 F::ab F::ac F::cd Q:: F::be F::de Q::
283/495 F::ab F::ac F::cd Q:: F::de F::be Q::
-1022/495 F::ab F::ac F::de Q:: F::bc F::de Q::
91/495 F::ab F::ac F::de Q:: F::bd F::ce Q::
709/495 F::ab F::ac F::de Q:: F::cd F::be Q::
73/330 F::ab F::ac F::de Q:: F::de F::bc Q::
491/495 F::ab F::cd F::ab Q:: F::ce F::de Q::
-10/3 F::ab F::cd F::ac Q:: F::be F::de Q::
-337/165 F::ab F::cd F::ac Q:: F::de F::be Q::
-190/99 F::ab F::cd F::ae Q:: F::bc F::de Q::
3701/990 F::ab F::cd F::ae Q:: F::be F::cd Q::
-1588/495 F::ab F::cd F::ae Q:: F::cd F::be Q::
-1864/495 F::ab F::cd F::ae Q:: F::ce F::bd Q::
58/55 F::ab F::cd F::cd Q:: F::ae F::be Q::
457/990 F::ab F::cd F::ce Q:: F::ab F::de Q::
181/45 F::ab F::cd F::ce Q:: F::ad F::be Q::
-41/55 F::ab F::cd F::ce Q:: F::ae F::bd Q::
-40/99 F::ab F::cd F::ce Q:: F::de F::ab Q::
5491/5940 F::ab F::ab F::cd F::cd F:e:ef Q:f:
-238/495 F::ab F::ab F::cd F::ce F:e:df Q:f:
-5711/2970 F::ab F::ab F::cd F::ce F:f:de Q:f:
-4661/2970 F::ab F::ab F::cd F::ce F:f:fd Q:e:
3413/2970 F::ab F::ab F::cd F::ce F:f:fe Q:d:
241/2970 F::ab F::ab F::cd F::ef F:e:cd Q:f:
6769/5940 F::ab F::ab F::cd F::ef F:f:ce Q:d:
-3259/5940 F::ab F::ac F::bc F::de F:f:de Q:f:
3833/2970 F::ab F::ac F::bc F::de F:f:fd Q:e:
-16/297 F::ab F::ac F::bd F::cd F:e:ef Q:f:
-3154/1485 F::ab F::ac F::bd F::ce F:e:df Q:f:
-1099/135 F::ab F::ac F::bd F::ce F:f:de Q:f:
-3701/495 F::ab F::ac F::bd F::ce F:f:fd Q:e:
8927/1485 F::ab F::ac F::bd F::ce F:f:fe Q:d:
-59/45 F::ab F::ac F::bd F::de F:e:cf Q:f:
4006/495 F::ab F::ac F::bd F::de F:f:ce Q:f:
1301/495 F::ab F::ac F::bd F::de F:f:fc Q:e:
-258/55 F::ab F::ac F::bd F::de F:f:fe Q:c:
-4184/1485 F::ab F::ac F::bd F::ef F:d:ce Q:f:
689/297 F::ab F::ac F::bd F::ef F:e:cd Q:f:
29/198 F::ab F::ac F::bd F::ef F:f:ce Q:d:
13033/2970 F::ab F::ac F::bd F::ef F:f:de Q:c:
-9824/1485 F::ab F::ac F::cd F::bd F:e:ef Q:f:
4073/1485 F::ab F::ac F::cd F::be F:e:df Q:f:
9593/1485 F::ab F::ac F::cd F::be F:f:de Q:f:
7498/1485 F::ab F::ac F::cd F::be F:f:fd Q:e:
-4427/1485 F::ab F::ac F::cd F::be F:f:fe Q:d:
-2534/495 F::ab F::ac F::cd F::de F:e:bf Q:f:
251/297 F::ab F::ac F::cd F::de F:f:be Q:f:
2569/1485 F::ab F::ac F::cd F::de F:f:fb Q:e:
-9367/1485 F::ab F::ac F::cd F::de F:f:fe Q:b:
161/1485 F::ab F::ac F::cd F::ef F:d:be Q:f:
-184/45 F::ab F::ac F::cd F::ef F:e:bd Q:f:
-923/990 F::ab F::ac F::cd F::ef F:f:be Q:d:
-3109/2970 F::ab F::ac F::cd F::ef F:f:de Q:b:
899/2970 F::ab F::ac F::de F::bc F:f:de Q:f:
1613/1485 F::ab F::ac F::de F::bc F:f:fd Q:e:
-899/1485 F::ab F::ac F::de F::bd F:e:cf Q:f:
-6428/1485 F::ab F::ac F::de F::bd F:f:ce Q:f:
-3319/1485 F::ab F::ac F::de F::bd F:f:fc Q:e:
3308/1485 F::ab F::ac F::de F::bd F:f:fe Q:c:
356/297 F::ab F::ac F::de F::bf F:d:cf Q:e:
2831/1485 F::ab F::ac F::de F::bf F:e:cd Q:f:
-161/297 F::ab F::ac F::de F::bf F:f:cd Q:e:
614/1485 F::ab F::ac F::de F::bf F:f:de Q:c:
-6067/1485 F::ab F::ac F::de F::cd F:e:bf Q:f:
316/495 F::ab F::ac F::de F::cd F:f:be Q:f:
-1487/297 F::ab F::ac F::de F::cd F:f:fb Q:e:
28/33 F::ab F::ac F::de F::cd F:f:fe Q:b:
-1781/1485 F::ab F::ac F::de F::cf F:d:bf Q:e:
-5629/1485 F::ab F::ac F::de F::cf F:e:bd Q:f:
2564/495 F::ab F::ac F::de F::cf F:f:bd Q:e:
2129/2970 F::ab F::ac F::de F::cf F:f:de Q:b:
-5893/2970 F::ab F::ac F::de F::de F:c:bf Q:f:
-91/495 F::ab F::ac F::de F::de F:f:bc Q:f:
-6553/2970 F::ab F::ac F::de F::de F:f:fb Q:c:
46/495 F::ab F::ac F::de F::de F:f:fc Q:b:
-524/1485 F::ab F::ac F::de F::df F:c:be Q:f:
1486/1485 F::ab F::ac F::de F::df F:c:bf Q:e:
253/135 F::ab F::ac F::de F::df F:e:bc Q:f:
919/495 F::ab F::ac F::de F::df F:e:bf Q:c:
-809/297 F::ab F::ac F::de F::df F:e:cf Q:b:
-1121/1485 F::ab F::ac F::de F::df F:f:bc Q:e:
-481/135 F::ab F::ac F::de F::df F:f:be Q:c:
1289/297 F::ab F::ac F::de F::df F:f:ce Q:b:
1189/2970 F::ab F::cd F::ab F::cd F:e:ef Q:f:
13/55 F::ab F::cd F::ab F::ce F:e:df Q:f:
-1597/1485 F::ab F::cd F::ab F::ce F:f:de Q:f:
-472/1485 F::ab F::cd F::ab F::ce F:f:fd Q:e:
1168/1485 F::ab F::cd F::ab F::ce F:f:fe Q:d:
-313/1485 F::ab F::cd F::ab F::ef F:e:cd Q:f:
331/1980 F::ab F::cd F::ab F::ef F:f:ce Q:d:
926/1485 F::ab F::cd F::ac F::bd F:e:ef Q:f:
-2477/1485 F::ab F::cd F::ac F::be F:e:df Q:f:
-5204/1485 F::ab F::cd F::ac F::be F:f:de Q:f:
-407/135 F::ab F::cd F::ac F::be F:f:fd Q:e:
2528/1485 F::ab F::cd F::ac F::be F:f:fe Q:d:
2489/1485 F::ab F::cd F::ac F::de F:e:bf Q:f:
544/135 F::ab F::cd F::ac F::de F:f:be Q:f:
5593/1485 F::ab F::cd F::ac F::de F:f:fb Q:e:
-286/135 F::ab F::cd F::ac F::de F:f:fe Q:b:
3494/1485 F::ab F::cd F::ac F::ef F:d:be Q:f:
247/495 F::ab F::cd F::ac F::ef F:e:bd Q:f:
-5249/2970 F::ab F::cd F::ac F::ef F:f:be Q:d:
59/270 F::ab F::cd F::ac F::ef F:f:de Q:b:
224/1485 F::ab F::cd F::ae F::bc F:e:df Q:f:
-16/297 F::ab F::cd F::ae F::bc F:f:de Q:f:
34/99 F::ab F::cd F::ae F::bc F:f:fd Q:e:
-112/1485 F::ab F::cd F::ae F::bc F:f:fe Q:d:
53/2970 F::ab F::cd F::ae F::be F:f:cd Q:f:
1664/1485 F::ab F::cd F::ae F::be F:f:fc Q:d:
-49/270 F::ab F::cd F::ae F::bf F:e:cd Q:f:
214/297 F::ab F::cd F::ae F::bf F:e:cf Q:d:
-1952/1485 F::ab F::cd F::ae F::bf F:f:cd Q:e:
659/297 F::ab F::cd F::ae F::bf F:f:ce Q:d:
1357/2970 F::ab F::cd F::ae F::cd F:e:bf Q:f:
-721/2970 F::ab F::cd F::ae F::cd F:f:be Q:f:
23/99 F::ab F::cd F::ae F::cd F:f:fb Q:e:
289/2970 F::ab F::cd F::ae F::cd F:f:fe Q:b:
661/297 F::ab F::cd F::ae F::ce F:d:bf Q:f:
-83/297 F::ab F::cd F::ae F::ce F:f:bd Q:f:
812/297 F::ab F::cd F::ae F::ce F:f:fb Q:d:
-181/297 F::ab F::cd F::ae F::ce F:f:fd Q:b:
-3281/1485 F::ab F::cd F::ae F::cf F:d:be Q:f:
56/1485 F::ab F::cd F::ae F::cf F:d:bf Q:e:
-463/297 F::ab F::cd F::ae F::cf F:e:bd Q:f:
-1102/1485 F::ab F::cd F::ae F::cf F:e:bf Q:d:
368/1485 F::ab F::cd F::ae F::cf F:e:df Q:b:
1291/1485 F::ab F::cd F::ae F::cf F:f:bd Q:e:
4637/1485 F::ab F::cd F::ae F::cf F:f:be Q:d:
-122/165 F::ab F::cd F::ae F::cf F:f:de Q:b:
-2344/1485 F::ab F::cd F::ae F::ef F:c:bf Q:d:
721/1485 F::ab F::cd F::ae F::ef F:d:bc Q:f:
-47/45 F::ab F::cd F::ae F::ef F:f:bc Q:d:
-304/1485 F::ab F::cd F::ae F::ef F:f:cd Q:b:
37/198 F::ab F::cd F::cd F::ab F:e:ef Q:f:
-199/2970 F::ab F::cd F::cd F::ae F:e:bf Q:f:
-431/2970 F::ab F::cd F::cd F::ae F:f:be Q:f:
-2/99 F::ab F::cd F::cd F::ae F:f:fb Q:e:
-107/594 F::ab F::cd F::cd F::ae F:f:fe Q:b:
23/54 F::ab F::cd F::cd F::ef F:e:ab Q:f:
529/660 F::ab F::cd F::cd F::ef F:f:ae Q:b:
-116/165 F::ab F::cd F::ce F::ab F:e:df Q:f:
172/495 F::ab F::cd F::ce F::ab F:f:de Q:f:
-18/55 F::ab F::cd F::ce F::ab F:f:fd Q:e:
-278/495 F::ab F::cd F::ce F::ab F:f:fe Q:d:
356/297 F::ab F::cd F::ce F::ad F:e:bf Q:f:
-2416/1485 F::ab F::cd F::ce F::ad F:f:be Q:f:
26/99 F::ab F::cd F::ce F::ad F:f:fb Q:e:
1066/1485 F::ab F::cd F::ce F::ad F:f:fe Q:b:
-2714/1485 F::ab F::cd F::ce F::ae F:d:bf Q:f:
922/297 F::ab F::cd F::ce F::ae F:f:bd Q:f:
-22/45 F::ab F::cd F::ce F::ae F:f:fb Q:d:
-1898/1485 F::ab F::cd F::ce F::ae F:f:fd Q:b:
2654/1485 F::ab F::cd F::ce F::af F:d:be Q:f:
-65/297 F::ab F::cd F::ce F::af F:d:bf Q:e:
-268/297 F::ab F::cd F::ce F::af F:e:bd Q:f:
-163/1485 F::ab F::cd F::ce F::af F:e:bf Q:d:
554/1485 F::ab F::cd F::ce F::af F:e:df Q:b:
-1679/1485 F::ab F::cd F::ce F::af F:f:bd Q:e:
191/297 F::ab F::cd F::ce F::af F:f:be Q:d:
-1253/495 F::ab F::cd F::ce F::af F:f:de Q:b:
-7121/2970 F::ab F::cd F::ce F::de F:f:ab Q:f:
-4496/1485 F::ab F::cd F::ce F::de F:f:fa Q:b:
2471/2970 F::ab F::cd F::ce F::df F:e:ab Q:f:
-10/33 F::ab F::cd F::ce F::df F:e:af Q:b:
941/1485 F::ab F::cd F::ce F::df F:f:ab Q:e:
-159/55 F::ab F::cd F::ce F::df F:f:ae Q:b:
-7111/2970 F::ab F::cd F::ce F::ef F:d:ab Q:f:
512/297 F::ab F::cd F::ce F::ef F:d:af Q:b:
1231/1485 F::ab F::cd F::ce F::ef F:f:ab Q:d:
2623/1485 F::ab F::cd F::ce F::ef F:f:ad Q:b:
571/1485 F::ab F::cd F::ef F::ab F:e:cd Q:f:
-236/165 F::ab F::cd F::ef F::ab F:f:ce Q:d:
-34/165 F::ab F::cd F::ef F::ac F:d:be Q:f:
58/55 F::ab F::cd F::ef F::ac F:e:bd Q:f:
724/1485 F::ab F::cd F::ef F::ac F:f:be Q:d:
-32/135 F::ab F::cd F::ef F::ac F:f:de Q:b:
848/1485 F::ab F::cd F::ef F::ae F:c:bf Q:d:
19/165 F::ab F::cd F::ef F::ae F:d:bc Q:f:
-208/297 F::ab F::cd F::ef F::ae F:f:bc Q:d:
-983/2970 F::ab F::cd F::ef F::ae F:f:cd Q:b:
-103/660 F::ab F::cd F::ef F::cd F:e:ab Q:f:
2977/2970 F::ab F::cd F::ef F::cd F:f:ae Q:b:
475/594 F::ab F::cd F::ef F::ce F:d:ab Q:f:
-1439/1485 F::ab F::cd F::ef F::ce F:d:af Q:b:
2891/2970 F::ab F::cd F::ef F::ce F:f:ab Q:d:
-3821/1485 F::ab F::cd F::ef F::ce F:f:ad Q:b:
7831/5940 F::ab F::cd F::ef F::ef F:c:ab Q:d:
127/594 F::ab F::cd F::ef F::ef F:d:ac Q:b:
-59/135 F::ab F::ab F::cd F::cd Q:e: F:f:fe
-68/297 F::ab F::ab F::cd F::ce Q:d: F:f:fe
661/594 F::ab F::ab F::cd F::ce Q:e: F:f:fd
271/330 F::ab F::ab F::cd F::ce Q:f: F:e:df
-179/1485 F::ab F::ab F::cd F::ce Q:f: F:f:de
3049/2970 F::ab F::ab F::cd F::ef Q:c: F:f:de
-7/45 F::ab F::ab F::cd F::ef Q:e: F:f:cd
-6527/1485 F::ab F::ac F::bc F::de Q:d: F:f:fe
2461/1485 F::ab F::ac F::bc F::de Q:f: F:f:de
-16199/1485 F::ab F::ac F::bd F::cd Q:e: F:f:fe
1967/1485 F::ab F::ac F::bd F::ce Q:d: F:f:fe
217/55 F::ab F::ac F::bd F::ce Q:e: F:f:fd
5798/1485 F::ab F::ac F::bd F::ce Q:f: F:e:df
-3269/1485 F::ab F::ac F::bd F::ce Q:f: F:f:de
-4178/1485 F::ab F::ac F::bd F::de Q:c: F:f:fe
-905/297 F::ab F::ac F::bd F::de Q:e: F:f:fc
133/495 F::ab F::ac F::bd F::de Q:f: F:e:cf
6026/1485 F::ab F::ac F::bd F::de Q:f: F:f:ce
-389/297 F::ab F::ac F::bd F::ef Q:c: F:f:de
5008/1485 F::ab F::ac F::bd F::ef Q:d: F:f:ce
269/165 F::ab F::ac F::bd F::ef Q:e: F:d:cf
997/495 F::ab F::ac F::bd F::ef Q:e: F:f:cd
61/1485 F::ab F::ac F::cd F::bd Q:e: F:f:fe
217/1485 F::ab F::ac F::cd F::be Q:d: F:f:fe
-1351/297 F::ab F::ac F::cd F::be Q:e: F:f:fd
-122/297 F::ab F::ac F::cd F::be Q:f: F:e:df
481/297 F::ab F::ac F::cd F::be Q:f: F:f:de
151/99 F::ab F::ac F::cd F::de Q:b: F:f:fe
9239/1485 F::ab F::ac F::cd F::de Q:e: F:f:fb
-458/135 F::ab F::ac F::cd F::de Q:f: F:e:bf
-821/165 F::ab F::ac F::cd F::de Q:f: F:f:be
-3067/1485 F::ab F::ac F::cd F::ef Q:b: F:f:de
553/165 F::ab F::ac F::cd F::ef Q:d: F:f:be
2852/1485 F::ab F::ac F::cd F::ef Q:e: F:d:bf
208/1485 F::ab F::ac F::cd F::ef Q:e: F:f:bd
-662/1485 F::ab F::ac F::de F::bc Q:d: F:f:fe
-151/2970 F::ab F::ac F::de F::bc Q:f: F:f:de
4687/1485 F::ab F::ac F::de F::bd Q:c: F:f:fe
4811/1485 F::ab F::ac F::de F::bd Q:e: F:f:fc
-8/55 F::ab F::ac F::de F::bd Q:f: F:e:cf
-6139/1485 F::ab F::ac F::de F::bd Q:f: F:f:ce
901/495 F::ab F::ac F::de F::bf Q:c: F:f:de
4693/1485 F::ab F::ac F::de F::bf Q:d: F:e:cf
-1541/495 F::ab F::ac F::de F::bf Q:d: F:f:ce
23/11 F::ab F::ac F::de F::bf Q:f: F:e:cd
-2381/297 F::ab F::ac F::de F::cd Q:b: F:f:fe
623/1485 F::ab F::ac F::de F::cd Q:e: F:f:fb
3118/1485 F::ab F::ac F::de F::cd Q:f: F:e:bf
14809/1485 F::ab F::ac F::de F::cd Q:f: F:f:be
208/165 F::ab F::ac F::de F::cf Q:b: F:f:de
-2719/1485 F::ab F::ac F::de F::cf Q:d: F:e:bf
3506/1485 F::ab F::ac F::de F::cf Q:d: F:f:be
5228/1485 F::ab F::ac F::de F::cf Q:f: F:e:bd
175/99 F::ab F::ac F::de F::de Q:b: F:f:fc
-182/297 F::ab F::ac F::de F::de Q:c: F:f:fb
1379/1485 F::ab F::ac F::de F::de Q:f: F:c:bf
-1033/495 F::ab F::ac F::de F::de Q:f: F:f:bc
-398/1485 F::ab F::ac F::de F::df Q:b: F:e:cf
-1258/1485 F::ab F::ac F::de F::df Q:b: F:f:ce
904/1485 F::ab F::ac F::de F::df Q:c: F:e:bf
-461/297 F::ab F::ac F::de F::df Q:c: F:f:be
-64/135 F::ab F::ac F::de F::df Q:e: F:c:bf
-2803/1485 F::ab F::ac F::de F::df Q:e: F:f:bc
3677/1485 F::ab F::ac F::de F::df Q:f: F:c:be
-31/297 F::ab F::ac F::de F::df Q:f: F:e:bc
79/1980 F::ab F::cd F::ab F::cd Q:e: F:f:fe
-289/495 F::ab F::cd F::ab F::ce Q:d: F:f:fe
-113/990 F::ab F::cd F::ab F::ce Q:e: F:f:fd
-841/990 F::ab F::cd F::ab F::ce Q:f: F:e:df
202/165 F::ab F::cd F::ab F::ce Q:f: F:f:de
1493/1485 F::ab F::cd F::ab F::ef Q:c: F:f:de
-59/132 F::ab F::cd F::ab F::ef Q:e: F:f:cd
59/33 F::ab F::cd F::ac F::bd Q:e: F:f:fe
122/99 F::ab F::cd F::ac F::be Q:d: F:f:fe
239/1485 F::ab F::cd F::ac F::be Q:e: F:f:fd
-2347/1485 F::ab F::cd F::ac F::be Q:f: F:e:df
-244/99 F::ab F::cd F::ac F::be Q:f: F:f:de
458/495 F::ab F::cd F::ac F::de Q:b: F:f:fe
-26/33 F::ab F::cd F::ac F::de Q:e: F:f:fb
6818/1485 F::ab F::cd F::ac F::ef Q:b: F:f:de
-1252/297 F::ab F::cd F::ac F::ef Q:d: F:f:be
20/99 F::ab F::cd F::ae F::bc Q:d: F:f:fe
3517/495 F::ab F::cd F::ae F::bc Q:e: F:f:fd
277/99 F::ab F::cd F::ae F::bc Q:f: F:e:df
-4/165 F::ab F::cd F::ae F::bc Q:f: F:f:de
-82/99 F::ab F::cd F::ae F::be Q:c: F:f:fd
-8/99 F::ab F::cd F::ae F::be Q:f: F:f:cd
119/99 F::ab F::cd F::ae F::bf Q:c: F:e:df
443/1485 F::ab F::cd F::ae F::bf Q:c: F:f:de
-191/270 F::ab F::cd F::ae F::bf Q:e: F:f:cd
1201/990 F::ab F::cd F::ae F::bf Q:f: F:e:cd
-53/45 F::ab F::cd F::ae F::cd Q:b: F:f:fe
262/495 F::ab F::cd F::ae F::cd Q:e: F:f:fb
-94/495 F::ab F::cd F::ae F::ce Q:b: F:f:fd
516/55 F::ab F::cd F::ae F::ce Q:d: F:f:fb
259/135 F::ab F::cd F::ae F::cf Q:b: F:e:df
2683/1485 F::ab F::cd F::ae F::cf Q:b: F:f:de
227/495 F::ab F::cd F::ae F::cf Q:d: F:e:bf
-254/495 F::ab F::cd F::ae F::cf Q:d: F:f:be
-4652/1485 F::ab F::cd F::ae F::cf Q:e: F:d:bf
6172/1485 F::ab F::cd F::ae F::cf Q:e: F:f:bd
-1987/1485 F::ab F::cd F::ae F::cf Q:f: F:d:be
-10/27 F::ab F::cd F::ae F::cf Q:f: F:e:bd
2213/1485 F::ab F::cd F::ae F::ef Q:b: F:f:cd
-298/1485 F::ab F::cd F::ae F::ef Q:c: F:d:bf
-127/135 F::ab F::cd F::ae F::ef Q:c: F:f:bd
193/135 F::ab F::cd F::ae F::ef Q:f: F:d:bc
-11/30 F::ab F::cd F::cd F::ab Q:e: F:f:fe
-59/495 F::ab F::cd F::cd F::ae Q:b: F:f:fe
199/495 F::ab F::cd F::cd F::ae Q:e: F:f:fb
118/495 F::ab F::cd F::ce F::ab Q:d: F:f:fe
358/495 F::ab F::cd F::ce F::ab Q:e: F:f:fd
53/45 F::ab F::cd F::ce F::ab Q:f: F:e:df
-232/495 F::ab F::cd F::ce F::ab Q:f: F:f:de
-316/495 F::ab F::cd F::ce F::ad Q:b: F:f:fe
316/33 F::ab F::cd F::ce F::ad Q:e: F:f:fb
34/55 F::ab F::cd F::ce F::ae Q:b: F:f:fd
-6562/495 F::ab F::cd F::ce F::ae Q:d: F:f:fb
419/495 F::ab F::cd F::ce F::af Q:b: F:e:df
-139/135 F::ab F::cd F::ce F::af Q:b: F:f:de
-59/165 F::ab F::cd F::ce F::af Q:d: F:e:bf
-289/1485 F::ab F::cd F::ce F::af Q:d: F:f:be
394/1485 F::ab F::cd F::ce F::af Q:e: F:f:bd
-196/165 F::ab F::cd F::ce F::de Q:a: F:f:fb
18/55 F::ab F::cd F::ce F::df Q:a: F:f:be
-74/165 F::ab F::cd F::ce F::ef Q:a: F:f:bd
947/1485 F::ab F::cd F::ef F::ab Q:c: F:f:de
133/198 F::ab F::cd F::ef F::ab Q:e: F:f:cd
817/297 F::ab F::cd F::ef F::ac Q:b: F:f:de
-469/135 F::ab F::cd F::ef F::ac Q:d: F:f:be
-1/15 F::ab F::cd F::ef F::ae Q:b: F:f:cd
122/495 F::ab F::cd F::ef F::ce Q:a: F:f:bd
1211/5940 F::ab F::ab F::cd F:e:cd F::ef Q:f:
-254/99 F::ab F::ab F::cd F:e:ec F::df Q:f:
719/594 F::ab F::ab F::cd F:e:ef F::cd Q:f:
-5431/1485 F::ab F::ab F::cd F:e:ef F::cf Q:d:
-7006/1485 F::ab F::ab F::cd F:f:ce F::de Q:f:
1987/1485 F::ab F::ab F::cd F:f:ce F::df Q:e:
-775/1188 F::ab F::ab F::cd F:f:ce F::ef Q:d:
1553/2970 F::ab F::ac F::bc F:d:de F::ef Q:f:
-10327/5940 F::ab F::ac F::bc F:f:de F::de Q:f:
49/99 F::ab F::ac F::bd F:d:ce F::ef Q:f:
-2719/1485 F::ab F::ac F::bd F:e:cd F::ef Q:f:
-4403/1485 F::ab F::ac F::bd F:e:ec F::df Q:f:
179/33 F::ab F::ac F::bd F:e:ed F::cf Q:f:
-839/1485 F::ab F::ac F::bd F:e:ef F::cd Q:f:
-4616/1485 F::ab F::ac F::bd F:e:ef F::cf Q:d:
586/297 F::ab F::ac F::bd F:e:ef F::df Q:c:
-6548/1485 F::ab F::ac F::bd F:f:ce F::de Q:f:
-587/495 F::ab F::ac F::bd F:f:ce F::df Q:e:
3281/2970 F::ab F::ac F::bd F:f:ce F::ef Q:d:
2116/297 F::ab F::ac F::bd F:f:de F::ce Q:f:
2623/1485 F::ab F::ac F::bd F:f:de F::cf Q:e:
793/2970 F::ab F::ac F::bd F:f:de F::ef Q:c:
-115/33 F::ab F::ac F::cd F:d:be F::ef Q:f:
1654/297 F::ab F::ac F::cd F:e:bd F::ef Q:f:
9314/1485 F::ab F::ac F::cd F:e:eb F::df Q:f:
-6041/1485 F::ab F::ac F::cd F:e:ed F::bf Q:f:
-3623/1485 F::ab F::ac F::cd F:e:ef F::bd Q:f:
-13/9 F::ab F::ac F::cd F:e:ef F::bf Q:d:
-1640/297 F::ab F::ac F::cd F:e:ef F::df Q:b:
12682/1485 F::ab F::ac F::cd F:f:be F::de Q:f:
40/27 F::ab F::ac F::cd F:f:be F::df Q:e:
-11677/2970 F::ab F::ac F::cd F:f:be F::ef Q:d:
-2071/495 F::ab F::ac F::cd F:f:de F::be Q:f:
-4394/1485 F::ab F::ac F::cd F:f:de F::bf Q:e:
17203/2970 F::ab F::ac F::cd F:f:de F::ef Q:b:
-3713/1485 F::ab F::ac F::de F:c:bd F::ef Q:f:
-137/110 F::ab F::ac F::de F:c:bf F::de Q:f:
1594/1485 F::ab F::ac F::de F:c:bf F::df Q:e:
2681/1485 F::ab F::ac F::de F:d:bc F::ef Q:f:
3484/1485 F::ab F::ac F::de F:d:bf F::ce Q:f:
-1174/1485 F::ab F::ac F::de F:d:bf F::cf Q:e:
10364/1485 F::ab F::ac F::de F:d:bf F::ef Q:c:
1123/495 F::ab F::ac F::de F:d:cf F::be Q:f:
794/495 F::ab F::ac F::de F:d:cf F::bf Q:e:
-1790/297 F::ab F::ac F::de F:d:cf F::ef Q:b:
5254/1485 F::ab F::ac F::de F:e:bd F::cf Q:f:
-718/297 F::ab F::ac F::de F:e:cd F::bf Q:f:
-23/55 F::ab F::ac F::de F:f:bc F::de Q:f:
512/297 F::ab F::ac F::de F:f:bc F::df Q:e:
-2584/495 F::ab F::ac F::de F:f:bd F::ce Q:f:
-631/495 F::ab F::ac F::de F:f:bd F::cf Q:e:
-598/165 F::ab F::ac F::de F:f:bd F::ef Q:c:
-401/1485 F::ab F::ac F::de F:f:cd F::be Q:f:
431/297 F::ab F::ac F::de F:f:cd F::bf Q:e:
8627/1485 F::ab F::ac F::de F:f:cd F::ef Q:b:
-23/55 F::ab F::ac F::de F:f:de F::bc Q:f:
-2719/2970 F::ab F::ac F::de F:f:de F::bf Q:c:
6997/2970 F::ab F::ac F::de F:f:de F::cf Q:b:
716/1485 F::ab F::ac F::de F:f:fb F::cd Q:e:
-1237/990 F::ab F::ac F::de F:f:fb F::de Q:c:
-1528/1485 F::ab F::ac F::de F:f:fc F::bd Q:e:
3/55 F::ab F::ac F::de F:f:fc F::de Q:b:
-764/495 F::ab F::ac F::de F:f:fd F::bc Q:e:
47/27 F::ab F::ac F::de F:f:fd F::be Q:c:
1118/495 F::ab F::ac F::de F:f:fd F::ce Q:b:
-62/135 F::ab F::cd F::ab F:e:cd F::ef Q:f:
-877/495 F::ab F::cd F::ab F:e:ec F::df Q:f:
-791/990 F::ab F::cd F::ab F:e:ef F::cd Q:f:
-874/1485 F::ab F::cd F::ab F:e:ef F::cf Q:d:
-1348/1485 F::ab F::cd F::ab F:f:ce F::de Q:f:
-331/297 F::ab F::cd F::ab F:f:ce F::df Q:e:
1889/5940 F::ab F::cd F::ab F:f:ce F::ef Q:d:
718/1485 F::ab F::cd F::ac F:d:be F::ef Q:f:
173/495 F::ab F::cd F::ac F:e:bd F::ef Q:f:
-1781/1485 F::ab F::cd F::ac F:e:eb F::df Q:f:
107/45 F::ab F::cd F::ac F:e:ed F::bf Q:f:
1676/495 F::ab F::cd F::ac F:e:ef F::bd Q:f:
-1024/1485 F::ab F::cd F::ac F:e:ef F::bf Q:d:
802/297 F::ab F::cd F::ac F:e:ef F::df Q:b:
-6554/1485 F::ab F::cd F::ac F:f:be F::de Q:f:
83/165 F::ab F::cd F::ac F:f:be F::df Q:e:
-311/270 F::ab F::cd F::ac F:f:be F::ef Q:d:
338/135 F::ab F::cd F::ac F:f:de F::be Q:f:
-1153/1485 F::ab F::cd F::ac F:f:de F::bf Q:e:
3929/2970 F::ab F::cd F::ac F:f:de F::ef Q:b:
-1981/1485 F::ab F::cd F::ae F:c:be F::df Q:f:
641/297 F::ab F::cd F::ae F:c:bf F::de Q:f:
238/297 F::ab F::cd F::ae F:c:bf F::df Q:e:
-592/1485 F::ab F::cd F::ae F:c:bf F::ef Q:d:
-3427/1485 F::ab F::cd F::ae F:d:bc F::ef Q:f:
301/99 F::ab F::cd F::ae F:e:bc F::df Q:f:
16/15 F::ab F::cd F::ae F:e:bf F::cd Q:f:
32/297 F::ab F::cd F::ae F:e:bf F::cf Q:d:
193/99 F::ab F::cd F::ae F:e:cd F::bf Q:f:
-1894/495 F::ab F::cd F::ae F:e:cf F::bd Q:f:
-2192/1485 F::ab F::cd F::ae F:e:cf F::bf Q:d:
62/1485 F::ab F::cd F::ae F:e:cf F::df Q:b:
-1613/495 F::ab F::cd F::ae F:f:bc F::de Q:f:
-23/33 F::ab F::cd F::ae F:f:bc F::df Q:e:
-73/165 F::ab F::cd F::ae F:f:bc F::ef Q:d:
-172/165 F::ab F::cd F::ae F:f:be F::cd Q:f:
623/495 F::ab F::cd F::ae F:f:be F::cf Q:d:
-1747/1485 F::ab F::cd F::ae F:f:cd F::be Q:f:
-25/198 F::ab F::cd F::ae F:f:cd F::bf Q:e:
-1916/1485 F::ab F::cd F::ae F:f:cd F::ef Q:b:
808/495 F::ab F::cd F::ae F:f:ce F::bd Q:f:
-2371/1485 F::ab F::cd F::ae F:f:ce F::bf Q:d:
3958/1485 F::ab F::cd F::ae F:f:ce F::df Q:b:
23/495 F::ab F::cd F::ae F:f:fb F::cd Q:e:
1538/1485 F::ab F::cd F::ae F:f:fb F::ce Q:d:
-68/45 F::ab F::cd F::ae F:f:fc F::bd Q:e:
-754/297 F::ab F::cd F::ae F:f:fc F::be Q:d:
1471/495 F::ab F::cd F::ae F:f:fc F::de Q:b:
1154/495 F::ab F::cd F::ae F:f:fe F::bc Q:d:
42/55 F::ab F::cd F::ae F:f:fe F::cd Q:b:
422/1485 F::ab F::cd F::cd F:e:ab F::ef Q:f:
-89/990 F::ab F::cd F::cd F:e:ea F::bf Q:f:
307/495 F::ab F::cd F::cd F:e:ef F::ab Q:f:
-1423/2970 F::ab F::cd F::cd F:e:ef F::af Q:b:
-221/594 F::ab F::cd F::cd F:f:ae F::be Q:f:
-23/297 F::ab F::cd F::cd F:f:ae F::bf Q:e:
3517/5940 F::ab F::cd F::cd F:f:ae F::ef Q:b:
-293/330 F::ab F::cd F::ce F:d:ab F::ef Q:f:
2543/1485 F::ab F::cd F::ce F:d:ae F::bf Q:f:
-3647/1485 F::ab F::cd F::ce F:d:af F::be Q:f:
109/1485 F::ab F::cd F::ce F:d:af F::bf Q:e:
556/1485 F::ab F::cd F::ce F:d:af F::ef Q:b:
-269/594 F::ab F::cd F::ce F:e:ab F::df Q:f:
-2207/1485 F::ab F::cd F::ce F:e:ad F::bf Q:f:
541/495 F::ab F::cd F::ce F:e:af F::bd Q:f:
1039/1485 F::ab F::cd F::ce F:e:af F::bf Q:d:
908/1485 F::ab F::cd F::ce F:e:af F::df Q:b:
-160/99 F::ab F::cd F::ce F:e:df F::ab Q:f:
232/297 F::ab F::cd F::ce F:e:df F::af Q:b:
-707/2970 F::ab F::cd F::ce F:f:ab F::de Q:f:
754/1485 F::ab F::cd F::ce F:f:ab F::df Q:e:
1126/1485 F::ab F::cd F::ce F:f:ab F::ef Q:d:
2627/1485 F::ab F::cd F::ce F:f:ad F::be Q:f:
-274/1485 F::ab F::cd F::ce F:f:ad F::bf Q:e:
49/165 F::ab F::cd F::ce F:f:ad F::ef Q:b:
293/495 F::ab F::cd F::ce F:f:ae F::bd Q:f:
-958/1485 F::ab F::cd F::ce F:f:ae F::bf Q:d:
-91/165 F::ab F::cd F::ce F:f:ae F::df Q:b:
-16/55 F::ab F::cd F::ce F:f:de F::ab Q:f:
1357/1485 F::ab F::cd F::ce F:f:de F::af Q:b:
122/495 F::ab F::cd F::ce F:f:fa F::bd Q:e:
-82/495 F::ab F::cd F::ce F:f:fa F::be Q:d:
61/1485 F::ab F::cd F::ce F:f:fa F::de Q:b:
-94/99 F::ab F::cd F::ce F:f:fd F::ab Q:e:
4583/1485 F::ab F::cd F::ce F:f:fd F::ae Q:b:
-86/165 F::ab F::cd F::ce F:f:fe F::ab Q:d:
-91/45 F::ab F::cd F::ce F:f:fe F::ad Q:b:
-1333/990 F::ab F::cd F::ef F:c:ab F::de Q:f:
1169/1980 F::ab F::cd F::ef F:c:ab F::ef Q:d:
463/495 F::ab F::cd F::ef F:c:ae F::bd Q:f:
-481/297 F::ab F::cd F::ef F:c:ae F::bf Q:d:
2323/1485 F::ab F::cd F::ef F:c:ae F::df Q:b:
-97/55 F::ab F::cd F::ef F:d:ac F::be Q:f:
3409/2970 F::ab F::cd F::ef F:d:ac F::ef Q:b:
128/297 F::ab F::cd F::ef F:e:ab F::cd Q:f:
191/594 F::ab F::cd F::ef F:e:ab F::cf Q:d:
503/495 F::ab F::cd F::ef F:e:ac F::bd Q:f:
481/297 F::ab F::cd F::ef F:e:ac F::bf Q:d:
-1513/495 F::ab F::cd F::ef F:e:ac F::df Q:b:
457/495 F::ab F::cd F::ef F:e:cd F::ab Q:f:
-2458/1485 F::ab F::cd F::ef F:e:cd F::af Q:b:
421/165 F::ab F::cd F::ef F:f:ae F::bc Q:d:
-76/99 F::ab F::cd F::ef F:f:ce F::ab Q:d:
-1292/495 F::ab F::cd F::ef F:f:ce F::ad Q:b:
10159/5940 F::ab F::ab F::cd F:e:cd F:f:fe Q::
3031/594 F::ab F::ab F::cd F:e:ec F:f:fd Q::
-3407/2970 F::ab F::ab F::cd F:e:ef F:f:cd Q::
-2458/1485 F::ab F::ab F::cd F:f:ce F:e:df Q::
-229/66 F::ab F::ab F::cd F:f:ce F:f:de Q::
-49/33 F::ab F::ac F::bc F:d:de F:f:fe Q::
1/110 F::ab F::ac F::bc F:f:de F:f:de Q::
2446/1485 F::ab F::ac F::bd F:d:ce F:f:fe Q::
3653/1485 F::ab F::ac F::bd F:e:cd F:f:fe Q::
15124/1485 F::ab F::ac F::bd F:e:ec F:f:fd Q::
-3944/495 F::ab F::ac F::bd F:e:ed F:f:fc Q::
68/55 F::ab F::ac F::bd F:e:ef F:d:cf Q::
-6442/1485 F::ab F::ac F::bd F:e:ef F:f:cd Q::
1456/1485 F::ab F::ac F::bd F:f:ce F:e:df Q::
-16292/1485 F::ab F::ac F::bd F:f:ce F:f:de Q::
-2122/1485 F::ab F::ac F::bd F:f:de F:e:cf Q::
12754/1485 F::ab F::ac F::bd F:f:de F:f:ce Q::
-53/9 F::ab F::ac F::cd F:d:be F:f:fe Q::
-4673/1485 F::ab F::ac F::cd F:e:bd F:f:fe Q::
-19658/1485 F::ab F::ac F::cd F:e:eb F:f:fd Q::
986/1485 F::ab F::ac F::cd F:e:ed F:f:fb Q::
-1960/297 F::ab F::ac F::cd F:e:ef F:d:bf Q::
3503/495 F::ab F::ac F::cd F:e:ef F:f:bd Q::
406/495 F::ab F::ac F::cd F:f:be F:e:df Q::
18464/1485 F::ab F::ac F::cd F:f:be F:f:de Q::
-151/297 F::ab F::ac F::cd F:f:de F:e:bf Q::
439/495 F::ab F::ac F::cd F:f:de F:f:be Q::
3823/1485 F::ab F::ac F::de F:c:bd F:f:fe Q::
586/495 F::ab F::ac F::de F:c:bf F:f:de Q::
-806/495 F::ab F::ac F::de F:d:bc F:f:fe Q::
373/135 F::ab F::ac F::de F:d:bf F:e:cf Q::
-56/99 F::ab F::ac F::de F:d:bf F:f:ce Q::
-592/297 F::ab F::ac F::de F:d:cf F:e:bf Q::
-1322/1485 F::ab F::ac F::de F:d:cf F:f:be Q::
-7001/1485 F::ab F::ac F::de F:e:bd F:f:fc Q::
194/135 F::ab F::ac F::de F:e:cd F:f:fb Q::
236/1485 F::ab F::ac F::de F:f:bc F:f:de Q::
-4793/1485 F::ab F::ac F::de F:f:bd F:e:cf Q::
-1669/495 F::ab F::ac F::de F:f:bd F:f:ce Q::
-592/1485 F::ab F::ac F::de F:f:cd F:e:bf Q::
-3881/1485 F::ab F::ac F::de F:f:cd F:f:be Q::
-1049/990 F::ab F::ac F::de F:f:de F:c:bf Q::
-2164/1485 F::ab F::ac F::de F:f:de F:f:bc Q::
104/297 F::ab F::ac F::de F:f:fb F:e:cd Q::
587/1485 F::ab F::ac F::de F:f:fc F:e:bd Q::
887/297 F::ab F::ac F::de F:f:fd F:c:be Q::
-6167/1485 F::ab F::ac F::de F:f:fd F:e:bc Q::
899/1485 F::ab F::cd F::ab F:e:cd F:f:fe Q::
1876/1485 F::ab F::cd F::ab F:e:ec F:f:fd Q::
-724/1485 F::ab F::cd F::ab F:e:ef F:f:cd Q::
-35/297 F::ab F::cd F::ab F:f:ce F:e:df Q::
-167/165 F::ab F::cd F::ab F:f:ce F:f:de Q::
-686/1485 F::ab F::cd F::ac F:d:be F:f:fe Q::
3967/1485 F::ab F::cd F::ac F:e:bd F:f:fe Q::
8702/1485 F::ab F::cd F::ac F:e:eb F:f:fd Q::
-928/165 F::ab F::cd F::ac F:e:ed F:f:fb Q::
-452/1485 F::ab F::cd F::ac F:e:ef F:d:bf Q::
-7/99 F::ab F::cd F::ac F:e:ef F:f:bd Q::
-122/45 F::ab F::cd F::ac F:f:be F:e:df Q::
-5318/1485 F::ab F::cd F::ac F:f:be F:f:de Q::
62/495 F::ab F::cd F::ac F:f:de F:e:bf Q::
728/165 F::ab F::cd F::ac F:f:de F:f:be Q::
-1/15 F::ab F::cd F::ae F:c:be F:f:fd Q::
-22/45 F::ab F::cd F::ae F:c:bf F:e:df Q::
-202/297 F::ab F::cd F::ae F:c:bf F:f:de Q::
3026/1485 F::ab F::cd F::ae F:d:bc F:f:fe Q::
-290/297 F::ab F::cd F::ae F:e:bc F:f:fd Q::
-922/1485 F::ab F::cd F::ae F:e:bf F:f:cd Q::
16/33 F::ab F::cd F::ae F:e:cd F:f:fb Q::
4/11 F::ab F::cd F::ae F:e:cf F:d:bf Q::
-344/1485 F::ab F::cd F::ae F:e:cf F:f:bd Q::
58/495 F::ab F::cd F::ae F:f:bc F:e:df Q::
-2036/1485 F::ab F::cd F::ae F:f:bc F:f:de Q::
-119/495 F::ab F::cd F::ae F:f:be F:f:cd Q::
-1004/1485 F::ab F::cd F::ae F:f:cd F:e:bf Q::
1699/1485 F::ab F::cd F::ae F:f:cd F:f:be Q::
628/495 F::ab F::cd F::ae F:f:ce F:d:bf Q::
-1492/1485 F::ab F::cd F::ae F:f:ce F:f:bd Q::
673/2970 F::ab F::cd F::ae F:f:fb F:e:cd Q::
640/297 F::ab F::cd F::ae F:f:fc F:d:be Q::
-134/135 F::ab F::cd F::ae F:f:fc F:e:bd Q::
1469/1485 F::ab F::cd F::ae F:f:fe F:d:bc Q::
-269/1980 F::ab F::cd F::cd F:e:ab F:f:fe Q::
307/990 F::ab F::cd F::cd F:e:ea F:f:fb Q::
19/132 F::ab F::cd F::cd F:e:ef F:f:ab Q::
-1531/2970 F::ab F::cd F::cd F:f:ae F:e:bf Q::
419/1485 F::ab F::cd F::cd F:f:ae F:f:be Q::
2441/2970 F::ab F::cd F::ce F:d:ab F:f:fe Q::
205/297 F::ab F::cd F::ce F:d:ae F:f:fb Q::
1228/1485 F::ab F::cd F::ce F:d:af F:e:bf Q::
191/297 F::ab F::cd F::ce F:d:af F:f:be Q::
-827/2970 F::ab F::cd F::ce F:e:ab F:f:fd Q::
-2489/1485 F::ab F::cd F::ce F:e:ad F:f:fb Q::
-194/297 F::ab F::cd F::ce F:e:af F:d:bf Q::
-511/297 F::ab F::cd F::ce F:e:af F:f:bd Q::
10/99 F::ab F::cd F::ce F:e:df F:f:ab Q::
46/55 F::ab F::cd F::ce F:f:ab F:e:df Q::
-1696/1485 F::ab F::cd F::ce F:f:ab F:f:de Q::
-701/1485 F::ab F::cd F::ce F:f:ad F:e:bf Q::
-433/495 F::ab F::cd F::ce F:f:ad F:f:be Q::
-1807/1485 F::ab F::cd F::ce F:f:ae F:d:bf Q::
2899/1485 F::ab F::cd F::ce F:f:ae F:f:bd Q::
-359/297 F::ab F::cd F::ce F:f:de F:f:ab Q::
-1547/1485 F::ab F::cd F::ce F:f:fa F:d:be Q::
181/297 F::ab F::cd F::ce F:f:fa F:e:bd Q::
-1381/1485 F::ab F::cd F::ce F:f:fd F:e:ab Q::
562/495 F::ab F::cd F::ce F:f:fe F:d:ab Q::
-664/1485 F::ab F::cd F::ef F:c:ab F:f:de Q::
493/495 F::ab F::cd F::ef F:c:ae F:d:bf Q::
31/33 F::ab F::cd F::ef F:c:ae F:f:bd Q::
-211/135 F::ab F::cd F::ef F:d:ac F:f:be Q::
643/2970 F::ab F::cd F::ef F:e:ab F:f:cd Q::
-2699/1485 F::ab F::cd F::ef F:e:ac F:d:bf Q::
763/1485 F::ab F::cd F::ef F:e:ac F:f:bd Q::
1493/1485 F::ab F::cd F::ef F:e:cd F:f:ab Q::
211/135 F::ab F::cd F::ef F:f:ae F:d:bc Q::
4021/11880 F::ab F::ab F::cd F:e:cd Q:: F:f:fe
-203/1485 F::ab F::ab F::cd F:e:ec Q:: F:f:fd
-263/594 F::ab F::ab F::cd F:e:ef Q:: F:f:cd
197/594 F::ab F::ab F::cd F:f:ce Q:: F:e:df
67/990 F::ab F::ab F::cd F:f:ce Q:: F:f:de
-4123/1485 F::ab F::ac F::bc F:d:de Q:: F:f:fe
541/2970 F::ab F::ac F::bc F:f:de Q:: F:f:de
-434/165 F::ab F::ac F::bd F:d:ce Q:: F:f:fe
-10619/1485 F::ab F::ac F::bd F:e:cd Q:: F:f:fe
-77/45 F::ab F::ac F::bd F:e:ec Q:: F:f:fd
-97/11 F::ab F::ac F::bd F:e:ed Q:: F:f:fc
-80/33 F::ab F::ac F::bd F:e:ef Q:: F:d:cf
1141/495 F::ab F::ac F::bd F:e:ef Q:: F:f:cd
-4/9 F::ab F::ac F::bd F:f:ce Q:: F:e:df
923/495 F::ab F::ac F::bd F:f:ce Q:: F:f:de
96/55 F::ab F::ac F::bd F:f:de Q:: F:e:cf
323/99 F::ab F::ac F::bd F:f:de Q:: F:f:ce
181/135 F::ab F::ac F::cd F:d:be Q:: F:f:fe
-386/135 F::ab F::ac F::cd F:e:bd Q:: F:f:fe
-89/99 F::ab F::ac F::cd F:e:eb Q:: F:f:fd
746/297 F::ab F::ac F::cd F:e:ed Q:: F:f:fb
851/1485 F::ab F::ac F::cd F:e:ef Q:: F:d:bf
-1282/297 F::ab F::ac F::cd F:e:ef Q:: F:f:bd
1948/495 F::ab F::ac F::cd F:f:be Q:: F:e:df
-161/55 F::ab F::ac F::cd F:f:be Q:: F:f:de
631/495 F::ab F::ac F::cd F:f:de Q:: F:e:bf
2477/1485 F::ab F::ac F::cd F:f:de Q:: F:f:be
-6254/1485 F::ab F::ac F::de F:c:bd Q:: F:f:fe
2582/1485 F::ab F::ac F::de F:c:bf Q:: F:f:de
193/45 F::ab F::ac F::de F:d:bc Q:: F:f:fe
346/165 F::ab F::ac F::de F:d:bf Q:: F:e:cf
-4966/1485 F::ab F::ac F::de F:d:bf Q:: F:f:ce
-126/55 F::ab F::ac F::de F:d:cf Q:: F:e:bf
2548/1485 F::ab F::ac F::de F:d:cf Q:: F:f:be
-16429/2970 F::ab F::ac F::de F:e:bd Q:: F:f:fc
34297/2970 F::ab F::ac F::de F:e:cd Q:: F:f:fb
-1/22 F::ab F::ac F::de F:f:bc Q:: F:f:de
-2747/1485 F::ab F::ac F::de F:f:bd Q:: F:e:cf
-5336/1485 F::ab F::ac F::de F:f:bd Q:: F:f:ce
608/297 F::ab F::ac F::de F:f:cd Q:: F:e:bf
1828/165 F::ab F::ac F::de F:f:cd Q:: F:f:be
-1967/2970 F::ab F::ac F::de F:f:de Q:: F:c:bf
-877/495 F::ab F::ac F::de F:f:de Q:: F:f:bc
3574/1485 F::ab F::ac F::de F:f:fb Q:: F:e:cd
-11758/1485 F::ab F::ac F::de F:f:fc Q:: F:e:bd
-1150/297 F::ab F::ac F::de F:f:fd Q:: F:c:be
-905/594 F::ab F::ac F::de F:f:fd Q:: F:e:bc
17/594 F::ab F::cd F::ab F:e:cd Q:: F:f:fe
577/1485 F::ab F::cd F::ab F:e:ec Q:: F:f:fd
59/1188 F::ab F::cd F::ab F:e:ef Q:: F:f:cd
29/110 F::ab F::cd F::ab F:f:ce Q:: F:e:df
-1349/2970 F::ab F::cd F::ab F:f:ce Q:: F:f:de
-1634/1485 F::ab F::cd F::ac F:d:be Q:: F:f:fe
86/33 F::ab F::cd F::ac F:e:bd Q:: F:f:fe
1532/1485 F::ab F::cd F::ac F:e:eb Q:: F:f:fd
-1798/495 F::ab F::cd F::ac F:e:ed Q:: F:f:fb
5153/1485 F::ab F::cd F::ac F:e:ef Q:: F:d:bf
907/1485 F::ab F::cd F::ac F:f:be Q:: F:e:df
-113/55 F::ab F::cd F::ac F:f:be Q:: F:f:de
-1946/495 F::ab F::cd F::ae F:c:be Q:: F:f:fd
58/99 F::ab F::cd F::ae F:c:bf Q:: F:e:df
1856/1485 F::ab F::cd F::ae F:c:bf Q:: F:f:de
872/1485 F::ab F::cd F::ae F:d:bc Q:: F:f:fe
583/135 F::ab F::cd F::ae F:e:bc Q:: F:f:fd
941/1485 F::ab F::cd F::ae F:e:bf Q:: F:f:cd
10261/2970 F::ab F::cd F::ae F:e:cd Q:: F:f:fb
2314/1485 F::ab F::cd F::ae F:e:cf Q:: F:d:bf
-826/1485 F::ab F::cd F::ae F:e:cf Q:: F:f:bd
2599/1485 F::ab F::cd F::ae F:f:bc Q:: F:e:df
-31/15 F::ab F::cd F::ae F:f:bc Q:: F:f:de
-2116/1485 F::ab F::cd F::ae F:f:be Q:: F:f:cd
-8/15 F::ab F::cd F::ae F:f:cd Q:: F:e:bf
419/594 F::ab F::cd F::ae F:f:cd Q:: F:f:be
1123/495 F::ab F::cd F::ae F:f:ce Q:: F:d:bf
-3554/1485 F::ab F::cd F::ae F:f:ce Q:: F:f:bd
-229/270 F::ab F::cd F::ae F:f:fb Q:: F:e:cd
5492/1485 F::ab F::cd F::ae F:f:fc Q:: F:d:be
-977/135 F::ab F::cd F::ae F:f:fc Q:: F:e:bd
-10192/1485 F::ab F::cd F::ae F:f:fe Q:: F:d:bc
-2701/5940 F::ab F::cd F::cd F:e:ab Q:: F:f:fe
-61/165 F::ab F::cd F::cd F:e:ea Q:: F:f:fb
-3371/2970 F::ab F::cd F::ce F:d:ab Q:: F:f:fe
-3497/495 F::ab F::cd F::ce F:d:ae Q:: F:f:fb
3958/1485 F::ab F::cd F::ce F:e:ab Q:: F:f:fd
9457/1485 F::ab F::cd F::ce F:e:ad Q:: F:f:fb
3403/2970 F::ab F::cd F::ce F:f:ab Q:: F:e:df
-107/198 F::ab F::cd F::ce F:f:ab Q:: F:f:de
-3284/1485 F::ab F::cd F::ce F:f:fa Q:: F:d:be
806/297 F::ab F::cd F::ce F:f:fa Q:: F:e:bd
-9589/2970 F::ab F::cd F::ce F:f:fd Q:: F:e:ab
433/110 F::ab F::cd F::ce F:f:fe Q:: F:d:ab
1514/1485 F::ab F::cd F::ef F:c:ab Q:: F:f:de
56/33 F::ab F::cd F::ef F:c:ae Q:: F:d:bf
-3898/1485 F::ab F::cd F::ef F:c:ae Q:: F:f:bd
-52/27 F::ab F::cd F::ef F:d:ac Q:: F:f:be
1201/1485 F::ab F::cd F::ef F:e:ab Q:: F:f:cd
512/495 F::ab F::cd F::ef F:e:ac Q:: F:d:bf
-8/99 F::ab F::cd F::ef F:e:ac Q:: F:f:bd
-497/2970 F::ab F::ab F::cd Q:: F:e:cd F:f:fe
-3793/2970 F::ab F::ab F::cd Q:: F:e:ec F:f:fd
1159/2970 F::ab F::ab F::cd Q:: F:e:ef F:f:cd
-53/2970 F::ab F::ab F::cd Q:: F:f:ce F:e:df
1187/990 F::ab F::ab F::cd Q:: F:f:ce F:f:de
-19582/1485 F::ab F::ac F::bc Q:: F:d:de F:f:fe
18859/2970 F::ab F::ac F::bc Q:: F:f:de F:f:de
-1304/297 F::ab F::ac F::bd Q:: F:d:ce F:f:fe
1192/495 F::ab F::ac F::bd Q:: F:e:cd F:f:fe
-5908/1485 F::ab F::ac F::bd Q:: F:e:ec F:f:fd
-3649/1485 F::ab F::ac F::bd Q:: F:e:ed F:f:fc
-3646/1485 F::ab F::ac F::bd Q:: F:e:ef F:d:cf
-277/1485 F::ab F::ac F::bd Q:: F:e:ef F:f:cd
3008/1485 F::ab F::ac F::bd Q:: F:f:ce F:e:df
2897/1485 F::ab F::ac F::bd Q:: F:f:ce F:f:de
-127/135 F::ab F::ac F::bd Q:: F:f:de F:e:cf
1831/495 F::ab F::ac F::bd Q:: F:f:de F:f:ce
809/165 F::ab F::ac F::cd Q:: F:d:be F:f:fe
-391/297 F::ab F::ac F::cd Q:: F:e:bd F:f:fe
2468/297 F::ab F::ac F::cd Q:: F:e:eb F:f:fd
-2627/1485 F::ab F::ac F::cd Q:: F:e:ed F:f:fb
2149/1485 F::ab F::ac F::cd Q:: F:e:ef F:d:bf
-9512/1485 F::ab F::ac F::cd Q:: F:e:ef F:f:bd
-2564/1485 F::ab F::ac F::cd Q:: F:f:be F:e:df
-9899/1485 F::ab F::ac F::cd Q:: F:f:be F:f:de
-3497/1485 F::ab F::ac F::cd Q:: F:f:de F:e:bf
3409/1485 F::ab F::ac F::cd Q:: F:f:de F:f:be
7/27 F::ab F::ac F::de Q:: F:c:bd F:f:fe
-271/1485 F::ab F::ac F::de Q:: F:c:bf F:f:de
10/11 F::ab F::ac F::de Q:: F:d:bc F:f:fe
-626/1485 F::ab F::ac F::de Q:: F:d:bf F:e:cf
-493/1485 F::ab F::ac F::de Q:: F:d:bf F:f:ce
68/1485 F::ab F::ac F::de Q:: F:d:cf F:e:bf
137/135 F::ab F::ac F::de Q:: F:d:cf F:f:be
98/135 F::ab F::ac F::de Q:: F:e:bd F:f:fc
1033/1485 F::ab F::ac F::de Q:: F:e:cd F:f:fb
-17/110 F::ab F::ac F::de Q:: F:f:bc F:f:de
1748/1485 F::ab F::ac F::de Q:: F:f:bd F:e:cf
-1834/1485 F::ab F::ac F::de Q:: F:f:bd F:f:ce
-752/1485 F::ab F::ac F::de Q:: F:f:cd F:e:bf
112/297 F::ab F::ac F::de Q:: F:f:cd F:f:be
-178/495 F::ab F::ac F::de Q:: F:f:de F:c:bf
208/297 F::ab F::ac F::de Q:: F:f:de F:f:bc
9/11 F::ab F::ac F::de Q:: F:f:fb F:e:cd
-112/495 F::ab F::ac F::de Q:: F:f:fc F:e:bd
967/1485 F::ab F::ac F::de Q:: F:f:fd F:c:be
593/297 F::ab F::ac F::de Q:: F:f:fd F:e:bc
127/5940 F::ab F::cd F::ab Q:: F:e:cd F:f:fe
767/1485 F::ab F::cd F::ab Q:: F:e:ec F:f:fd
-5/132 F::ab F::cd F::ab Q:: F:e:ef F:f:cd
599/1485 F::ab F::cd F::ab Q:: F:f:ce F:e:df
-1733/2970 F::ab F::cd F::ab Q:: F:f:ce F:f:de
830/297 F::ab F::cd F::ac Q:: F:d:be F:f:fe
-3077/297 F::ab F::cd F::ac Q:: F:e:bd F:f:fe
-4514/495 F::ab F::cd F::ac Q:: F:e:eb F:f:fd
283/495 F::ab F::cd F::ac Q:: F:e:ed F:f:fb
-20411/1485 F::ab F::cd F::ac Q:: F:e:ef F:d:bf
-1972/1485 F::ab F::cd F::ac Q:: F:f:be F:e:df
15277/1485 F::ab F::cd F::ac Q:: F:f:be F:f:de
-1061/1485 F::ab F::cd F::ae Q:: F:c:be F:f:fd
-146/1485 F::ab F::cd F::ae Q:: F:c:bf F:e:df
92/495 F::ab F::cd F::ae Q:: F:c:bf F:f:de
1493/1485 F::ab F::cd F::ae Q:: F:d:bc F:f:fe
301/99 F::ab F::cd F::ae Q:: F:e:bc F:f:fd
-703/990 F::ab F::cd F::ae Q:: F:e:bf F:f:cd
1168/1485 F::ab F::cd F::ae Q:: F:e:cd F:f:fb
-62/297 F::ab F::cd F::ae Q:: F:e:cf F:d:bf
167/135 F::ab F::cd F::ae Q:: F:e:cf F:f:bd
4814/1485 F::ab F::cd F::ae Q:: F:f:bc F:e:df
-3/55 F::ab F::cd F::ae Q:: F:f:bc F:f:de
377/1485 F::ab F::cd F::ae Q:: F:f:be F:f:cd
469/495 F::ab F::cd F::ae Q:: F:f:cd F:e:bf
3211/2970 F::ab F::cd F::ae Q:: F:f:cd F:f:be
-74/165 F::ab F::cd F::ae Q:: F:f:ce F:d:bf
26/99 F::ab F::cd F::ae Q:: F:f:ce F:f:bd
-1514/1485 F::ab F::cd F::ae Q:: F:f:fb F:e:cd
2579/1485 F::ab F::cd F::ae Q:: F:f:fc F:d:be
265/99 F::ab F::cd F::ae Q:: F:f:fc F:e:bd
431/1485 F::ab F::cd F::ae Q:: F:f:fe F:d:bc
-4139/3960 F::ab F::cd F::cd Q:: F:e:ab F:f:fe
131/990 F::ab F::cd F::cd Q:: F:e:ea F:f:fb
-392/297 F::ab F::cd F::ce Q:: F:d:ab F:f:fe
-34/165 F::ab F::cd F::ce Q:: F:d:ae F:f:fb
22/9 F::ab F::cd F::ce Q:: F:e:ab F:f:fd
280/297 F::ab F::cd F::ce Q:: F:e:ad F:f:fb
13/9 F::ab F::cd F::ce Q:: F:f:ab F:e:df
-437/2970 F::ab F::cd F::ce Q:: F:f:ab F:f:de
-3241/1485 F::ab F::cd F::ce Q:: F:f:fa F:d:be
4013/1485 F::ab F::cd F::ce Q:: F:f:fa F:e:bd
-784/1485 F::ab F::cd F::ce Q:: F:f:fd F:e:ab
259/495 F::ab F::cd F::ce Q:: F:f:fe F:d:ab
-68/297 F::ab F::cd F::ef Q:: F:c:ab F:f:de
-3418/1485 F::ab F::cd F::ef Q:: F:c:ae F:d:bf
428/297 F::ab F::cd F::ef Q:: F:c:ae F:f:bd
-94/165 F::ab F::cd F::ef Q:: F:d:ac F:f:be
193/330 F::ab F::cd F::ef Q:: F:e:ab F:f:cd
2368/1485 F::ab F::cd F::ef Q:: F:e:ac F:d:bf
-1010/297 F::ab F::cd F::ef Q:: F:e:ac F:f:bd
-236/495 F::ab F::cd F::ef Q:: F:f:ae F:d:bc
721/1485 F::ab F::ab F::cd Q:c: F::de F:f:fe
-257/270 F::ab F::ab F::cd Q:c: F::ef F:f:de
-62/165 F::ab F::ab F::cd Q:e: F::cd F:f:fe
368/297 F::ab F::ab F::cd Q:e: F::ce F:f:fd
122/297 F::ab F::ab F::cd Q:e: F::cf F:e:df
116/99 F::ab F::ab F::cd Q:e: F::cf F:f:de
851/990 F::ab F::ab F::cd Q:e: F::ef F:f:cd
-15571/1485 F::ab F::ac F::bc Q:d: F::de F:f:fe
-9991/1485 F::ab F::ac F::bc Q:d: F::ef F:f:de
-2699/1485 F::ab F::ac F::bd Q:c: F::de F:f:fe
994/495 F::ab F::ac F::bd Q:c: F::ef F:f:de
-887/1485 F::ab F::ac F::bd Q:d: F::ce F:f:fe
-4786/1485 F::ab F::ac F::bd Q:d: F::ef F:f:ce
569/297 F::ab F::ac F::bd Q:e: F::cd F:f:fe
437/495 F::ab F::ac F::bd Q:e: F::ce F:f:fd
-1453/1485 F::ab F::ac F::bd Q:e: F::cf F:e:df
-398/1485 F::ab F::ac F::bd Q:e: F::cf F:f:de
222/55 F::ab F::ac F::bd Q:e: F::de F:f:fc
4949/1485 F::ab F::ac F::bd Q:e: F::df F:e:cf
2743/1485 F::ab F::ac F::bd Q:e: F::df F:f:ce
-976/1485 F::ab F::ac F::bd Q:e: F::ef F:d:cf
-434/135 F::ab F::ac F::bd Q:e: F::ef F:f:cd
21/55 F::ab F::ac F::cd Q:b: F::de F:f:fe
-799/1485 F::ab F::ac F::cd Q:b: F::ef F:f:de
1678/495 F::ab F::ac F::cd Q:d: F::be F:f:fe
-6683/1485 F::ab F::ac F::cd Q:d: F::ef F:f:be
-4364/1485 F::ab F::ac F::cd Q:e: F::bd F:f:fe
-5173/1485 F::ab F::ac F::cd Q:e: F::be F:f:fd
-4/99 F::ab F::ac F::cd Q:e: F::bf F:e:df
7/297 F::ab F::ac F::cd Q:e: F::bf F:f:de
6271/1485 F::ab F::ac F::cd Q:e: F::de F:f:fb
-1021/165 F::ab F::ac F::cd Q:e: F::df F:e:bf
-1178/1485 F::ab F::ac F::cd Q:e: F::df F:f:be
-578/99 F::ab F::ac F::cd Q:e: F::ef F:d:bf
-97/297 F::ab F::ac F::cd Q:e: F::ef F:f:bd
4/55 F::ab F::ac F::de Q:b: F::cd F:f:fe
248/1485 F::ab F::ac F::de Q:b: F::cf F:f:de
146/165 F::ab F::ac F::de Q:b: F::de F:f:fc
-2164/1485 F::ab F::ac F::de Q:b: F::df F:e:cf
-1126/1485 F::ab F::ac F::de Q:b: F::df F:f:ce
1102/495 F::ab F::ac F::de Q:c: F::bd F:f:fe
-191/135 F::ab F::ac F::de Q:c: F::bf F:f:de
-238/165 F::ab F::ac F::de Q:c: F::de F:f:fb
325/297 F::ab F::ac F::de Q:c: F::df F:e:bf
1348/1485 F::ab F::ac F::de Q:c: F::df F:f:be
-511/495 F::ab F::ac F::de Q:d: F::bc F:f:fe
538/297 F::ab F::ac F::de Q:d: F::be F:f:fc
628/1485 F::ab F::ac F::de Q:d: F::bf F:e:cf
212/55 F::ab F::ac F::de Q:d: F::bf F:f:ce
206/495 F::ab F::ac F::de Q:d: F::ce F:f:fb
1609/1485 F::ab F::ac F::de Q:d: F::cf F:e:bf
-287/297 F::ab F::ac F::de Q:d: F::cf F:f:be
-43/297 F::ab F::ac F::de Q:d: F::ef F:c:bf
1142/297 F::ab F::ac F::de Q:d: F::ef F:f:bc
79/198 F::ab F::ac F::de Q:f: F::bc F:f:de
-962/1485 F::ab F::ac F::de Q:f: F::bd F:e:cf
-272/99 F::ab F::ac F::de Q:f: F::bd F:f:ce
182/297 F::ab F::ac F::de Q:f: F::bf F:e:cd
-124/165 F::ab F::ac F::de Q:f: F::cd F:e:bf
92/33 F::ab F::ac F::de Q:f: F::cd F:f:be
-119/165 F::ab F::ac F::de Q:f: F::cf F:e:bd
6/55 F::ab F::ac F::de Q:f: F::de F:c:bf
-46/33 F::ab F::ac F::de Q:f: F::de F:f:bc
2/99 F::ab F::ac F::de Q:f: F::df F:c:be
2048/1485 F::ab F::ac F::de Q:f: F::df F:e:bc
85/66 F::ab F::cd F::ab Q:c: F::de F:f:fe
3898/1485 F::ab F::cd F::ab Q:c: F::ef F:f:de
4243/2970 F::ab F::cd F::ab Q:e: F::cd F:f:fe
-3407/2970 F::ab F::cd F::ab Q:e: F::ce F:f:fd
263/198 F::ab F::cd F::ab Q:e: F::cf F:e:df
-3832/1485 F::ab F::cd F::ab Q:e: F::cf F:f:de
-58/1485 F::ab F::cd F::ab Q:e: F::ef F:f:cd
1736/495 F::ab F::cd F::ac Q:b: F::de F:f:fe
-757/135 F::ab F::cd F::ac Q:b: F::ef F:f:de
-622/297 F::ab F::cd F::ac Q:d: F::be F:f:fe
7859/1485 F::ab F::cd F::ac Q:d: F::ef F:f:be
-9463/1485 F::ab F::cd F::ac Q:e: F::bd F:f:fe
2677/495 F::ab F::cd F::ac Q:e: F::be F:f:fd
-868/1485 F::ab F::cd F::ac Q:e: F::bf F:e:df
5461/1485 F::ab F::cd F::ac Q:e: F::bf F:f:de
-107/9 F::ab F::cd F::ac Q:e: F::de F:f:fb
-1849/495 F::ab F::cd F::ac Q:e: F::df F:f:be
557/297 F::ab F::cd F::ac Q:e: F::ef F:f:bd
7/165 F::ab F::cd F::ae Q:b: F::cd F:f:fe
214/165 F::ab F::cd F::ae Q:b: F::ce F:f:fd
-113/55 F::ab F::cd F::ae Q:b: F::cf F:e:df
349/165 F::ab F::cd F::ae Q:b: F::cf F:f:de
-98/297 F::ab F::cd F::ae Q:b: F::ef F:f:cd
310/297 F::ab F::cd F::ae Q:c: F::bd F:f:fe
-3578/1485 F::ab F::cd F::ae Q:c: F::be F:f:fd
304/99 F::ab F::cd F::ae Q:c: F::bf F:e:df
-1000/297 F::ab F::cd F::ae Q:c: F::bf F:f:de
74/99 F::ab F::cd F::ae Q:c: F::de F:f:fb
-161/99 F::ab F::cd F::ae Q:c: F::df F:e:bf
79/135 F::ab F::cd F::ae Q:c: F::df F:f:be
338/495 F::ab F::cd F::ae Q:e: F::bc F:f:fd
2/3 F::ab F::cd F::ae Q:e: F::cd F:f:fb
-386/1485 F::ab F::cd F::ae Q:f: F::bc F:e:df
14/27 F::ab F::cd F::ae Q:f: F::bc F:f:de
2023/1485 F::ab F::cd F::ae Q:f: F::be F:f:cd
58/297 F::ab F::cd F::ae Q:f: F::bf F:e:cd
-38/165 F::ab F::cd F::ae Q:f: F::cd F:e:bf
-224/495 F::ab F::cd F::ae Q:f: F::cd F:f:be
-4/99 F::ab F::cd F::ae Q:f: F::ce F:d:bf
-64/165 F::ab F::cd F::ae Q:f: F::ce F:f:bd
-2284/1485 F::ab F::cd F::ae Q:f: F::cf F:d:be
218/495 F::ab F::cd F::ae Q:f: F::cf F:e:bd
-1832/1485 F::ab F::cd F::ae Q:f: F::ef F:d:bc
613/495 F::ab F::cd F::cd Q:a: F::be F:f:fe
2054/1485 F::ab F::cd F::cd Q:a: F::ef F:f:be
-145/264 F::ab F::cd F::cd Q:e: F::ab F:f:fe
523/495 F::ab F::cd F::cd Q:e: F::ae F:f:fb
196/99 F::ab F::cd F::ce Q:a: F::bd F:f:fe
-868/495 F::ab F::cd F::ce Q:a: F::be F:f:fd
-751/1485 F::ab F::cd F::ce Q:a: F::bf F:e:df
1003/1485 F::ab F::cd F::ce Q:a: F::bf F:f:de
-238/495 F::ab F::cd F::ce Q:a: F::de F:f:fb
-2369/1485 F::ab F::cd F::ce Q:a: F::df F:e:bf
-859/1485 F::ab F::cd F::ce Q:a: F::df F:f:be
508/495 F::ab F::cd F::ce Q:a: F::ef F:f:bd
-203/297 F::ab F::cd F::ce Q:d: F::ab F:f:fe
-454/1485 F::ab F::cd F::ce Q:d: F::ae F:f:fb
-3211/1485 F::ab F::cd F::ce Q:d: F::af F:e:bf
967/1485 F::ab F::cd F::ce Q:d: F::af F:f:be
973/1485 F::ab F::cd F::ce Q:e: F::ab F:f:fd
518/165 F::ab F::cd F::ce Q:e: F::ad F:f:fb
31/495 F::ab F::cd F::ce Q:f: F::ab F:e:df
98/297 F::ab F::cd F::ce Q:f: F::ab F:f:de
4/9 F::ab F::cd F::ce Q:f: F::ad F:e:bf
406/297 F::ab F::cd F::ce Q:f: F::ae F:d:bf
581/1485 F::ab F::cd F::ef Q:a: F::bc F:f:de
-799/1485 F::ab F::cd F::ef Q:a: F::be F:f:cd
562/495 F::ab F::cd F::ef Q:a: F::ce F:f:bd
-281/1485 F::ab F::cd F::ef Q:c: F::ad F:f:be
1102/1485 F::ab F::cd F::ef Q:c: F::ae F:f:bd
-7/15 F::ab F::cd F::ef Q:c: F::de F:f:ab
224/135 F::ab F::ab F:c:cd F::de F::ef Q:f:
-2239/1485 F::ab F::ab F:c:cd F::ef F::de Q:f:
533/1980 F::ab F::ab F:c:cd F::ef F::ef Q:d:
389/1188 F::ab F::ab F:e:cd F::cd F::ef Q:f:
-266/165 F::ab F::ab F:e:cd F::cf F::de Q:f:
-3844/1485 F::ab F::ab F:e:cd F::cf F::df Q:e:
-4/9 F::ab F::ab F:e:cd F::cf F::ef Q:d:
-5402/1485 F::ab F::ac F:c:bd F::de F::ef Q:f:
3398/1485 F::ab F::ac F:c:bd F::ef F::de Q:f:
422/297 F::ab F::ac F:c:bd F::ef F::ef Q:d:
3001/1485 F::ab F::ac F:d:bc F::de F::ef Q:f:
-151/1485 F::ab F::ac F:d:bc F::ef F::de Q:f:
-1825/594 F::ab F::ac F:d:bc F::ef F::ef Q:d:
1231/135 F::ab F::ac F:d:db F::ce F::ef Q:f:
-632/165 F::ab F::ac F:d:db F::ef F::ce Q:f:
-107/198 F::ab F::ac F:d:db F::ef F::ef Q:c:
-1082/1485 F::ab F::ac F:d:dc F::be F::ef Q:f:
973/495 F::ab F::ac F:d:dc F::ef F::be Q:f:
1171/594 F::ab F::ac F:d:dc F::ef F::ef Q:b:
1333/1485 F::ab F::ac F:d:de F::bc F::ef Q:f:
-1304/495 F::ab F::ac F:d:de F::be F::cf Q:f:
186/55 F::ab F::ac F:d:de F::bf F::ce Q:f:
-118/55 F::ab F::ac F:d:de F::bf F::cf Q:e:
1223/165 F::ab F::ac F:d:de F::bf F::ef Q:c:
232/165 F::ab F::ac F:d:de F::ce F::bf Q:f:
286/135 F::ab F::ac F:d:de F::cf F::be Q:f:
7382/1485 F::ab F::ac F:d:de F::cf F::bf Q:e:
1564/495 F::ab F::ac F:d:de F::cf F::ef Q:b:
-76/55 F::ab F::ac F:d:de F::ef F::bc Q:f:
163/1485 F::ab F::ac F:d:de F::ef F::bf Q:c:
-658/165 F::ab F::ac F:d:de F::ef F::cf Q:b:
-28/99 F::ab F::ac F:e:bd F::cd F::ef Q:f:
-5926/1485 F::ab F::ac F:e:bd F::ce F::df Q:f:
172/1485 F::ab F::ac F:e:bd F::cf F::de Q:f:
-2888/495 F::ab F::ac F:e:bd F::cf F::df Q:e:
-1247/1485 F::ab F::ac F:e:bd F::cf F::ef Q:d:
-556/1485 F::ab F::ac F:e:bd F::de F::cf Q:f:
-78/55 F::ab F::ac F:e:bd F::df F::ce Q:f:
3848/495 F::ab F::ac F:e:bd F::df F::cf Q:e:
-4352/1485 F::ab F::ac F:e:bd F::df F::ef Q:c:
76/45 F::ab F::ac F:e:bd F::ef F::cd Q:f:
-164/165 F::ab F::ac F:e:bd F::ef F::cf Q:d:
2648/1485 F::ab F::ac F:e:bd F::ef F::df Q:c:
-1036/1485 F::ab F::ac F:e:cd F::be F::df Q:f:
998/297 F::ab F::ac F:e:cd F::bf F::de Q:f:
-389/99 F::ab F::ac F:e:cd F::bf F::df Q:e:
3617/1485 F::ab F::ac F:e:cd F::bf F::ef Q:d:
4327/1485 F::ab F::ac F:e:cd F::de F::bf Q:f:
-1841/297 F::ab F::ac F:e:cd F::df F::bf Q:e:
-877/495 F::ab F::ac F:e:cd F::ef F::bd Q:f:
-644/1485 F::ab F::ac F:e:cd F::ef F::bf Q:d:
1549/2970 F::ab F::ac F:f:de F::bc F::de Q:f:
-2614/495 F::ab F::ac F:f:de F::bd F::ce Q:f:
4/9 F::ab F::ac F:f:de F::bd F::cf Q:e:
-1468/495 F::ab F::ac F:f:de F::bd F::ef Q:c:
-1106/1485 F::ab F::ac F:f:de F::cd F::be Q:f:
4064/1485 F::ab F::ac F:f:de F::cd F::bf Q:e:
1768/495 F::ab F::ac F:f:de F::cd F::ef Q:b:
-17/55 F::ab F::ac F:f:de F::de F::bc Q:f:
107/270 F::ab F::ac F:f:de F::de F::bf Q:c:
-206/1485 F::ab F::ac F:f:de F::de F::cf Q:b:
-3/11 F::ab F::cd F:c:ab F::de F::ef Q:f:
61/99 F::ab F::cd F:c:ab F::ef F::de Q:f:
-10/99 F::ab F::cd F:c:ae F::bd F::ef Q:f:
538/495 F::ab F::cd F:c:ae F::be F::df Q:f:
-562/495 F::ab F::cd F:c:ae F::bf F::de Q:f:
202/495 F::ab F::cd F:c:ae F::de F::bf Q:f:
422/495 F::ab F::cd F:c:ae F::df F::be Q:f:
-170/99 F::ab F::cd F:c:ae F::ef F::bd Q:f:
14/11 F::ab F::cd F:d:ac F::be F::ef Q:f:
-58/99 F::ab F::cd F:d:ac F::ef F::be Q:f:
-1/9 F::ab F::cd F:e:ab F::ce F::df Q:f:
-98/495 F::ab F::cd F:e:ac F::be F::df Q:f:
-742/495 F::ab F::cd F:e:ac F::de F::bf Q:f:
-19/99 F::ab F::cd F:e:cd F::ae F::bf Q:f:
2/15 F::ab F::cd F:e:ea F::bc F::df Q:f:
683/495 F::ab F::cd F:e:ea F::bf F::cd Q:f:
-1076/495 F::ab F::cd F:e:ea F::bf F::cf Q:d:
-283/495 F::ab F::cd F:e:ea F::cd F::bf Q:f:
236/495 F::ab F::cd F:e:ea F::cf F::bd Q:f:
114/55 F::ab F::cd F:e:ea F::cf F::bf Q:d:
34/99 F::ab F::cd F:e:ea F::cf F::df Q:b:
-7/45 F::ab F::cd F:e:ec F::ab F::df Q:f:
-4/495 F::ab F::cd F:e:ec F::ad F::bf Q:f:
-734/495 F::ab F::cd F:e:ec F::af F::bd Q:f:
56/99 F::ab F::cd F:e:ec F::af F::bf Q:d:
338/165 F::ab F::cd F:e:ec F::af F::df Q:b:
-173/495 F::ab F::cd F:e:ec F::df F::ab Q:f:
-1024/495 F::ab F::cd F:e:ec F::df F::af Q:b:
131/330 F::ab F::cd F:e:ef F::ab F::cd Q:f:
61/99 F::ab F::cd F:e:ef F::ab F::cf Q:d:
59/495 F::ab F::cd F:e:ef F::ac F::bd Q:f:
86/495 F::ab F::cd F:e:ef F::ac F::bf Q:d:
56/495 F::ab F::cd F:e:ef F::ac F::df Q:b:
-178/99 F::ab F::cd F:e:ef F::af F::bc Q:d:
-52/495 F::ab F::cd F:e:ef F::af F::cd Q:b:
359/1485 F::ab F::cd F:e:ef F::cd F::ab Q:f:
-5/9 F::ab F::cd F:e:ef F::cd F::af Q:b:
472/495 F::ab F::cd F:e:ef F::cf F::ab Q:d:
100/99 F::ab F::cd F:e:ef F::cf F::ad Q:b:
-10447/2970 F::ab F::ab F:c:cd F::de F:f:fe Q::
-20531/5940 F::ab F::ab F:c:cd F::ef F:f:de Q::
-959/5940 F::ab F::ab F:e:cd F::cd F:f:fe Q::
-9259/2970 F::ab F::ab F:e:cd F::cf F:e:df Q::
-493/297 F::ab F::ab F:e:cd F::cf F:f:de Q::
-10553/1485 F::ab F::ac F:c:bd F::de F:f:fe Q::
1052/495 F::ab F::ac F:c:bd F::ef F:f:de Q::
8519/2970 F::ab F::ac F:d:bc F::de F:f:fe Q::
5948/1485 F::ab F::ac F:d:bc F::ef F:f:de Q::
-17956/1485 F::ab F::ac F:d:db F::ce F:f:fe Q::
-6689/2970 F::ab F::ac F:d:db F::ef F:f:ce Q::
1252/1485 F::ab F::ac F:d:dc F::be F:f:fe Q::
-5627/2970 F::ab F::ac F:d:dc F::ef F:f:be Q::
-1513/495 F::ab F::ac F:d:de F::bc F:f:fe Q::
7462/1485 F::ab F::ac F:d:de F::be F:f:fc Q::
5209/1485 F::ab F::ac F:d:de F::bf F:e:cf Q::
-2254/495 F::ab F::ac F:d:de F::bf F:f:ce Q::
8296/1485 F::ab F::ac F:d:de F::ce F:f:fb Q::
14129/1485 F::ab F::ac F:d:de F::cf F:e:bf Q::
-2482/495 F::ab F::ac F:d:de F::cf F:f:be Q::
-1693/495 F::ab F::ac F:d:de F::ef F:c:bf Q::
2539/1485 F::ab F::ac F:d:de F::ef F:f:bc Q::
-2606/1485 F::ab F::ac F:e:bd F::cd F:f:fe Q::
-113/27 F::ab F::ac F:e:bd F::ce F:f:fd Q::
-15142/1485 F::ab F::ac F:e:bd F::cf F:e:df Q::
-3602/1485 F::ab F::ac F:e:bd F::cf F:f:de Q::
5179/1485 F::ab F::ac F:e:bd F::de F:f:fc Q::
11531/1485 F::ab F::ac F:e:bd F::df F:e:cf Q::
-1244/495 F::ab F::ac F:e:bd F::df F:f:ce Q::
571/297 F::ab F::ac F:e:bd F::ef F:d:cf Q::
194/1485 F::ab F::ac F:e:bd F::ef F:f:cd Q::
-160/27 F::ab F::ac F:e:cd F::bd F:f:fe Q::
2510/297 F::ab F::ac F:e:cd F::be F:f:fd Q::
-1763/1485 F::ab F::ac F:e:cd F::bf F:e:df Q::
772/297 F::ab F::ac F:e:cd F::bf F:f:de Q::
3781/1485 F::ab F::ac F:e:cd F::de F:f:fb Q::
2111/495 F::ab F::ac F:e:cd F::df F:e:bf Q::
-469/165 F::ab F::ac F:e:cd F::df F:f:be Q::
56/165 F::ab F::ac F:e:cd F::ef F:f:bd Q::
698/495 F::ab F::ac F:f:de F::bc F:f:de Q::
-232/165 F::ab F::ac F:f:de F::bd F:e:cf Q::
-4771/1485 F::ab F::ac F:f:de F::bd F:f:ce Q::
-644/495 F::ab F::ac F:f:de F::cd F:e:bf Q::
-4819/1485 F::ab F::ac F:f:de F::cd F:f:be Q::
-1094/495 F::ab F::ac F:f:de F::de F:c:bf Q::
41/198 F::ab F::ac F:f:de F::de F:f:bc Q::
-3098/1485 F::ab F::cd F:c:ab F::de F:f:fe Q::
-118/495 F::ab F::cd F:c:ae F::bd F:f:fe Q::
419/495 F::ab F::cd F:c:ae F::be F:f:fd Q::
-1247/1485 F::ab F::cd F:c:ae F::de F:f:fb Q::
173/297 F::ab F::cd F:d:ac F::be F:f:fe Q::
31/396 F::ab F::cd F:e:ab F::cd F:f:fe Q::
-1543/2970 F::ab F::cd F:e:ab F::ce F:f:fd Q::
284/495 F::ab F::cd F:e:ac F::bd F:f:fe Q::
-827/165 F::ab F::cd F:e:ac F::be F:f:fd Q::
-5726/1485 F::ab F::cd F:e:ac F::bf F:f:de Q::
424/135 F::ab F::cd F:e:ac F::de F:f:fb Q::
104/495 F::ab F::cd F:e:cd F::ab F:f:fe Q::
-52/99 F::ab F::cd F:e:cd F::ae F:f:fb Q::
-28/495 F::ab F::cd F:e:ea F::bc F:f:fd Q::
-226/297 F::ab F::cd F:e:ea F::bf F:f:cd Q::
98/495 F::ab F::cd F:e:ea F::cd F:f:fb Q::
3772/1485 F::ab F::cd F:e:ea F::cf F:d:bf Q::
-643/1485 F::ab F::cd F:e:ea F::cf F:f:bd Q::
-109/990 F::ab F::cd F:e:ec F::ab F:f:fd Q::
29/99 F::ab F::cd F:e:ec F::ad F:f:fb Q::
3691/1485 F::ab F::cd F:e:ec F::af F:d:bf Q::
-479/297 F::ab F::cd F:e:ec F::af F:f:bd Q::
-841/1485 F::ab F::cd F:e:ec F::df F:f:ab Q::
284/1485 F::ab F::cd F:e:ef F::ab F:f:cd Q::
56/495 F::ab F::cd F:e:ef F::ac F:d:bf Q::
-79/99 F::ab F::cd F:e:ef F::ac F:f:bd Q::
-323/165 F::ab F::cd F:e:ef F::af F:d:bc Q::
1493/5940 F::ab F::cd F:e:ef F::cd F:f:ab Q::
2263/2970 F::ab F::cd F:e:ef F::cf F:d:ab Q::
901/2970 F::ab F::ab F:c:cd F::de Q:: F:f:fe
-289/1485 F::ab F::ab F:c:cd F::ef Q:: F:f:de
223/360 F::ab F::ab F:e:cd F::cd Q:: F:f:fe
871/2970 F::ab F::ab F:e:cd F::cf Q:: F:e:df
169/270 F::ab F::ab F:e:cd F::cf Q:: F:f:de
-89/55 F::ab F::ac F:c:bd F::de Q:: F:f:fe
148/1485 F::ab F::ac F:c:bd F::ef Q:: F:f:de
-5293/1485 F::ab F::ac F:d:bc F::de Q:: F:f:fe
-2036/1485 F::ab F::ac F:d:bc F::ef Q:: F:f:de
107/55 F::ab F::ac F:d:db F::ce Q:: F:f:fe
-3313/1485 F::ab F::ac F:d:db F::ef Q:: F:f:ce
-635/297 F::ab F::ac F:d:dc F::be Q:: F:f:fe
776/1485 F::ab F::ac F:d:dc F::ef Q:: F:f:be
-446/495 F::ab F::ac F:d:de F::bc Q:: F:f:fe
-43/45 F::ab F::ac F:d:de F::be Q:: F:f:fc
4573/1485 F::ab F::ac F:d:de F::bf Q:: F:e:cf
112/135 F::ab F::ac F:d:de F::bf Q:: F:f:ce
-3922/495 F::ab F::ac F:d:de F::ce Q:: F:f:fb
-148/165 F::ab F::ac F:d:de F::cf Q:: F:e:bf
-1016/165 F::ab F::ac F:d:de F::cf Q:: F:f:be
-2489/1485 F::ab F::ac F:d:de F::ef Q:: F:c:bf
49/66 F::ab F::ac F:d:de F::ef Q:: F:f:bc
-4508/1485 F::ab F::ac F:e:bd F::cd Q:: F:f:fe
-697/165 F::ab F::ac F:e:bd F::ce Q:: F:f:fd
-34/495 F::ab F::ac F:e:bd F::cf Q:: F:e:df
202/165 F::ab F::ac F:e:bd F::cf Q:: F:f:de
181/110 F::ab F::ac F:e:bd F::de Q:: F:f:fc
3919/1485 F::ab F::ac F:e:bd F::df Q:: F:e:cf
2224/1485 F::ab F::ac F:e:bd F::df Q:: F:f:ce
749/495 F::ab F::ac F:e:bd F::ef Q:: F:d:cf
127/99 F::ab F::ac F:e:bd F::ef Q:: F:f:cd
-6914/1485 F::ab F::ac F:e:cd F::bd Q:: F:f:fe
209/135 F::ab F::ac F:e:cd F::be Q:: F:f:fd
-20/297 F::ab F::ac F:e:cd F::bf Q:: F:e:df
-70/33 F::ab F::ac F:e:cd F::bf Q:: F:f:de
3467/990 F::ab F::ac F:e:cd F::de Q:: F:f:fb
143/135 F::ab F::ac F:e:cd F::df Q:: F:e:bf
2569/1485 F::ab F::ac F:e:cd F::df Q:: F:f:be
-1907/1485 F::ab F::ac F:e:cd F::ef Q:: F:d:bf
41/27 F::ab F::ac F:e:cd F::ef Q:: F:f:bd
13/165 F::ab F::ac F:f:de F::bc Q:: F:f:de
334/1485 F::ab F::ac F:f:de F::bd Q:: F:e:cf
-7483/1485 F::ab F::ac F:f:de F::bd Q:: F:f:ce
1262/495 F::ab F::ac F:f:de F::cd Q:: F:e:bf
629/55 F::ab F::ac F:f:de F::cd Q:: F:f:be
-449/1485 F::ab F::ac F:f:de F::de Q:: F:c:bf
-293/297 F::ab F::ac F:f:de F::de Q:: F:f:bc
-290/297 F::ab F::cd F:c:ab F::de Q:: F:f:fe
2482/1485 F::ab F::cd F:c:ae F::bd Q:: F:f:fe
-6118/1485 F::ab F::cd F:c:ae F::be Q:: F:f:fd
-2138/135 F::ab F::cd F:c:ae F::de Q:: F:f:fb
-1058/495 F::ab F::cd F:d:ac F::be Q:: F:f:fe
481/1485 F::ab F::cd F:e:ab F::cd Q:: F:f:fe
-1703/594 F::ab F::cd F:e:ab F::ce Q:: F:f:fd
-134/297 F::ab F::cd F:e:ac F::bd Q:: F:f:fe
193/55 F::ab F::cd F:e:ac F::be Q:: F:f:fd
8/135 F::ab F::cd F:e:ac F::bf Q:: F:f:de
15197/1485 F::ab F::cd F:e:ac F::de Q:: F:f:fb
-29/495 F::ab F::cd F:e:cd F::ab Q:: F:f:fe
-4187/2970 F::ab F::cd F:e:cd F::ae Q:: F:f:fb
-64/495 F::ab F::cd F:e:ea F::bc Q:: F:f:fd
-1283/2970 F::ab F::cd F:e:ea F::bf Q:: F:f:cd
137/66 F::ab F::cd F:e:ea F::cd Q:: F:f:fb
466/297 F::ab F::cd F:e:ea F::cf Q:: F:d:bf
-7507/1485 F::ab F::cd F:e:ea F::cf Q:: F:f:bd
-85/198 F::ab F::cd F:e:ec F::ab Q:: F:f:fd
-838/495 F::ab F::cd F:e:ec F::ad Q:: F:f:fb
-52/99 F::ab F::cd F:e:ec F::af Q:: F:d:bf
433/135 F::ab F::cd F:e:ec F::af Q:: F:f:bd
-8177/2970 F::ab F::cd F:e:ec F::df Q:: F:f:ab
-89/990 F::ab F::cd F:e:ef F::ab Q:: F:f:cd
-1288/1485 F::ab F::cd F:e:ef F::ac Q:: F:d:bf
-1/55 F::ab F::cd F:e:ef F::ac Q:: F:f:bd
1502/297 F::ab F::cd F:e:ef F::af Q:: F:d:bc
3341/5940 F::ab F::cd F:e:ef F::cd Q:: F:f:ab
-1321/297 F::ab F::cd F:e:ef F::cf Q:: F:d:ab
8183/1485 F::ab F::ab F:c:cd F:e:ef F::df Q::
839/396 F::ab F::ab F:c:cd F:f:de F::ef Q::
-149/27 F::ab F::ab F:e:cd F:e:cf F::df Q::
1919/2970 F::ab F::ab F:e:cd F:f:cd F::ef Q::
-4819/1485 F::ab F::ab F:e:cd F:f:fc F::de Q::
-716/135 F::ab F::ac F:c:bd F:e:ef F::df Q::
25631/2970 F::ab F::ac F:d:bc F:e:ef F::df Q::
14552/1485 F::ab F::ac F:d:db F:e:ef F::cf Q::
11699/2970 F::ab F::ac F:d:db F:f:ce F::ef Q::
-122/45 F::ab F::ac F:d:dc F:e:ef F::bf Q::
13271/2970 F::ab F::ac F:d:dc F:f:be F::ef Q::
13859/1485 F::ab F::ac F:d:de F:c:bf F::ef Q::
-8942/1485 F::ab F::ac F:d:de F:e:bf F::cf Q::
2479/495 F::ab F::ac F:d:de F:e:cf F::bf Q::
-1787/495 F::ab F::ac F:d:de F:f:bc F::ef Q::
1169/495 F::ab F::ac F:d:de F:f:be F::cf Q::
-4364/1485 F::ab F::ac F:d:de F:f:ce F::bf Q::
-3104/1485 F::ab F::ac F:d:de F:f:fb F::ce Q::
-4822/1485 F::ab F::ac F:d:de F:f:fc F::be Q::
38/45 F::ab F::ac F:d:de F:f:fe F::bc Q::
826/495 F::ab F::ac F:e:bd F:d:cf F::ef Q::
-13492/1485 F::ab F::ac F:e:bd F:e:cf F::df Q::
2062/297 F::ab F::ac F:e:bd F:e:df F::cf Q::
-2114/1485 F::ab F::ac F:e:bd F:f:cd F::ef Q::
-1384/1485 F::ab F::ac F:e:bd F:f:ce F::df Q::
-10/27 F::ab F::ac F:e:bd F:f:de F::cf Q::
-163/45 F::ab F::ac F:e:bd F:f:fc F::de Q::
1123/495 F::ab F::ac F:e:bd F:f:fd F::ce Q::
1489/1485 F::ab F::ac F:e:bd F:f:fe F::cd Q::
-566/495 F::ab F::ac F:e:cd F:d:bf F::ef Q::
2371/495 F::ab F::ac F:e:cd F:e:bf F::df Q::
-2954/1485 F::ab F::ac F:e:cd F:f:bd F::ef Q::
-138/55 F::ab F::ac F:e:cd F:f:be F::df Q::
-472/1485 F::ab F::ac F:e:cd F:f:de F::bf Q::
8827/1485 F::ab F::ac F:e:cd F:f:fb F::de Q::
-2122/1485 F::ab F::ac F:e:cd F:f:fd F::be Q::
83/495 F::ab F::ac F:e:cd F:f:fe F::bd Q::
302/297 F::ab F::ac F:f:de F:c:bd F::ef Q::
-4772/1485 F::ab F::ac F:f:de F:d:bc F::ef Q::
44/135 F::ab F::ac F:f:de F:e:bd F::cf Q::
86/1485 F::ab F::ac F:f:de F:e:cd F::bf Q::
-3128/1485 F::ab F::ac F:f:de F:f:bd F::ce Q::
-776/297 F::ab F::ac F:f:de F:f:cd F::be Q::
-28/33 F::ab F::ac F:f:de F:f:de F::bc Q::
184/297 F::ab F::cd F:c:ab F:e:ef F::df Q::
-37/55 F::ab F::cd F:c:ae F:f:fb F::de Q::
-653/495 F::ab F::cd F:c:ae F:f:fd F::be Q::
7/3 F::ab F::cd F:c:ae F:f:fe F::bd Q::
-703/297 F::ab F::cd F:d:ac F:e:ef F::bf Q::
-7/30 F::ab F::cd F:e:ab F:f:fc F::de Q::
-73/330 F::ab F::cd F:e:ab F:f:fe F::cd Q::
-1798/1485 F::ab F::cd F:e:ac F:f:fb F::de Q::
5246/1485 F::ab F::cd F:e:ac F:f:fd F::be Q::
-7/33 F::ab F::cd F:e:ac F:f:fe F::bd Q::
-23/66 F::ab F::cd F:e:cd F:f:fa F::be Q::
223/990 F::ab F::cd F:e:cd F:f:fe F::ab Q::
332/135 F::ab F::cd F:e:ea F:c:bf F::df Q::
-1/5 F::ab F::cd F:e:ea F:f:bc F::df Q::
1399/990 F::ab F::cd F:e:ea F:f:cd F::bf Q::
-47/495 F::ab F::cd F:e:ea F:f:fb F::cd Q::
8/15 F::ab F::cd F:e:ea F:f:fc F::bd Q::
3239/1485 F::ab F::cd F:e:ec F:d:af F::bf Q::
437/1485 F::ab F::cd F:e:ec F:f:ab F::df Q::
-2648/1485 F::ab F::cd F:e:ec F:f:ad F::bf Q::
238/495 F::ab F::cd F:e:ec F:f:fa F::bd Q::
10/99 F::ab F::cd F:e:ec F:f:fd F::ab Q::
149/990 F::ab F::cd F:e:ef F:c:ab F::df Q::
49/495 F::ab F::cd F:e:ef F:c:af F::bd Q::
-7/55 F::ab F::cd F:e:ef F:d:ac F::bf Q::
-5/297 F::ab F::cd F:e:ef F:f:ab F::cd Q::
-4/33 F::ab F::cd F:e:ef F:f:ac F::bd Q::
-103/594 F::ab F::cd F:e:ef F:f:cd F::ab Q::
-58/1485 F::ab F::cd F:f:ae F:e:cd F::bf Q::
-2866/1485 F::ab F::ab F:c:cd Q:: F::de F:f:fe
-4654/1485 F::ab F::ab F:c:cd Q:: F::ef F:f:de
-3383/5940 F::ab F::ab F:e:cd Q:: F::cd F:f:fe
-6197/2970 F::ab F::ab F:e:cd Q:: F::cf F:e:df
170/99 F::ab F::ab F:e:cd Q:: F::cf F:f:de
-4/45 F::ab F::ac F:c:bd Q:: F::de F:f:fe
5603/1485 F::ab F::ac F:c:bd Q:: F::ef F:f:de
-2456/297 F::ab F::ac F:d:bc Q:: F::de F:f:fe
-314/165 F::ab F::ac F:d:bc Q:: F::ef F:f:de
-17/45 F::ab F::ac F:d:db Q:: F::ce F:f:fe
3703/495 F::ab F::ac F:d:db Q:: F::ef F:f:ce
-106/495 F::ab F::ac F:d:dc Q:: F::be F:f:fe
-5953/1485 F::ab F::ac F:d:dc Q:: F::ef F:f:be
-97/165 F::ab F::ac F:d:de Q:: F::bc F:f:fe
5461/1485 F::ab F::ac F:d:de Q:: F::be F:f:fc
-7201/1485 F::ab F::ac F:d:de Q:: F::bf F:e:cf
1522/297 F::ab F::ac F:d:de Q:: F::bf F:f:ce
-976/165 F::ab F::ac F:d:de Q:: F::ce F:f:fb
-5582/1485 F::ab F::ac F:d:de Q:: F::cf F:f:be
5107/1485 F::ab F::ac F:d:de Q:: F::ef F:c:bf
-599/165 F::ab F::ac F:d:de Q:: F::ef F:f:bc
4819/1485 F::ab F::ac F:e:bd Q:: F::cd F:f:fe
-163/1485 F::ab F::ac F:e:bd Q:: F::ce F:f:fd
-49/99 F::ab F::ac F:e:bd Q:: F::cf F:e:df
-172/165 F::ab F::ac F:e:bd Q:: F::cf F:f:de
739/1485 F::ab F::ac F:e:bd Q:: F::de F:f:fc
-85/27 F::ab F::ac F:e:bd Q:: F::df F:e:cf
658/495 F::ab F::ac F:e:bd Q:: F::df F:f:ce
1082/297 F::ab F::ac F:e:bd Q:: F::ef F:d:cf
-3688/1485 F::ab F::ac F:e:bd Q:: F::ef F:f:cd
-3331/1485 F::ab F::ac F:e:cd Q:: F::bd F:f:fe
-5486/1485 F::ab F::ac F:e:cd Q:: F::be F:f:fd
4/45 F::ab F::ac F:e:cd Q:: F::bf F:e:df
646/1485 F::ab F::ac F:e:cd Q:: F::bf F:f:de
-3097/1485 F::ab F::ac F:e:cd Q:: F::de F:f:fb
1388/1485 F::ab F::ac F:e:cd Q:: F::df F:f:be
-2329/1485 F::ab F::ac F:e:cd Q:: F::ef F:f:bd
127/495 F::ab F::ac F:f:de Q:: F::bc F:f:de
976/1485 F::ab F::ac F:f:de Q:: F::bd F:e:cf
-1184/1485 F::ab F::ac F:f:de Q:: F::bd F:f:ce
-1132/495 F::ab F::ac F:f:de Q:: F::cd F:e:bf
1384/495 F::ab F::ac F:f:de Q:: F::cd F:f:be
2701/1485 F::ab F::ac F:f:de Q:: F::de F:c:bf
-1709/1485 F::ab F::ac F:f:de Q:: F::de F:f:bc
5927/2970 F::ab F::cd F:c:ab Q:: F::de F:f:fe
67/15 F::ab F::cd F:c:ae Q:: F::bd F:f:fe
-455/297 F::ab F::cd F:c:ae Q:: F::be F:f:fd
6/5 F::ab F::cd F:c:ae Q:: F::de F:f:fb
-21797/2970 F::ab F::cd F:d:ac Q:: F::be F:f:fe
38/165 F::ab F::cd F:e:ab Q:: F::cd F:f:fe
-563/990 F::ab F::cd F:e:ab Q:: F::ce F:f:fd
-2839/297 F::ab F::cd F:e:ac Q:: F::bd F:f:fe
12379/1485 F::ab F::cd F:e:ac Q:: F::be F:f:fd
-712/135 F::ab F::cd F:e:ac Q:: F::de F:f:fb
-503/990 F::ab F::cd F:e:cd Q:: F::ab F:f:fe
-19/396 F::ab F::cd F:e:cd Q:: F::ae F:f:fb
-161/495 F::ab F::cd F:e:ea Q:: F::bc F:f:fd
1472/495 F::ab F::cd F:e:ea Q:: F::bf F:f:cd
-184/99 F::ab F::cd F:e:ea Q:: F::cd F:f:fb
-7517/1485 F::ab F::cd F:e:ea Q:: F::cf F:d:bf
-233/165 F::ab F::cd F:e:ea Q:: F::cf F:f:bd
2/33 F::ab F::cd F:e:ec Q:: F::ab F:f:fd
-17/495 F::ab F::cd F:e:ec Q:: F::ad F:f:fb
-2293/594 F::ab F::cd F:e:ec Q:: F::af F:d:bf
12079/1485 F::ab F::cd F:e:ec Q:: F::af F:f:bd
3766/1485 F::ab F::cd F:e:ec Q:: F::df F:f:ab
-1949/495 F::ab F::cd F:e:ef Q:: F::ac F:d:bf
4243/1485 F::ab F::cd F:e:ef Q:: F::af F:d:bc
13/165 F::ab F::cd F:e:ef Q:: F::cf F:d:ab
1241/2970 F::ab F::ab Q:: F::cd F:e:cd F:f:fe
-173/495 F::ab F::ab Q:: F::cd F:e:ec F:f:fd
-1/1320 F::ab F::ab Q:: F::cd F:e:ef F:f:cd
377/297 F::ab F::ab Q:: F::cd F:f:ce F:e:df
-457/594 F::ab F::ab Q:: F::cd F:f:ce F:f:de
-83/33 F::ab F::ac Q:: F::bc F:d:de F:f:fe
92/165 F::ab F::ac Q:: F::bc F:f:de F:f:de
916/165 F::ab F::ac Q:: F::bd F:d:ce F:f:fe
-381/55 F::ab F::ac Q:: F::bd F:e:cd F:f:fe
-6059/1485 F::ab F::ac Q:: F::bd F:e:ec F:f:fd
1120/99 F::ab F::ac Q:: F::bd F:e:ed F:f:fc
6463/1485 F::ab F::ac Q:: F::bd F:e:ef F:d:cf
-2813/1485 F::ab F::ac Q:: F::bd F:e:ef F:f:cd
122/495 F::ab F::ac Q:: F::bd F:f:ce F:e:df
4514/1485 F::ab F::ac Q:: F::bd F:f:ce F:f:de
386/165 F::ab F::ac Q:: F::bd F:f:de F:e:cf
-2369/165 F::ab F::ac Q:: F::bd F:f:de F:f:ce
-1973/1485 F::ab F::ac Q:: F::cd F:d:be F:f:fe
8141/1485 F::ab F::ac Q:: F::cd F:e:bd F:f:fe
4481/1485 F::ab F::ac Q:: F::cd F:e:eb F:f:fd
-257/1485 F::ab F::ac Q:: F::cd F:e:ed F:f:fb
-907/1485 F::ab F::ac Q:: F::cd F:e:ef F:d:bf
-5954/1485 F::ab F::ac Q:: F::cd F:e:ef F:f:bd
-3236/1485 F::ab F::ac Q:: F::cd F:f:be F:e:df
-668/495 F::ab F::ac Q:: F::cd F:f:be F:f:de
422/1485 F::ab F::ac Q:: F::cd F:f:de F:e:bf
1636/495 F::ab F::ac Q:: F::de F:c:bd F:f:fe
1/495 F::ab F::ac Q:: F::de F:c:bf F:f:de
1933/1485 F::ab F::ac Q:: F::de F:d:bc F:f:fe
-346/165 F::ab F::ac Q:: F::de F:d:bf F:e:cf
2278/495 F::ab F::ac Q:: F::de F:d:bf F:f:ce
9586/1485 F::ab F::ac Q:: F::de F:d:cf F:e:bf
-1184/495 F::ab F::ac Q:: F::de F:d:cf F:f:be
-3227/297 F::ab F::ac Q:: F::de F:e:bd F:f:fc
9217/1485 F::ab F::ac Q:: F::de F:e:cd F:f:fb
151/165 F::ab F::ac Q:: F::de F:f:bc F:f:de
-434/1485 F::ab F::ac Q:: F::de F:f:bd F:e:cf
-644/297 F::ab F::ac Q:: F::de F:f:bd F:f:ce
-4684/1485 F::ab F::ac Q:: F::de F:f:cd F:e:bf
-28/495 F::ab F::ac Q:: F::de F:f:cd F:f:be
-423/55 F::ab F::ac Q:: F::de F:f:fb F:e:cd
9007/1485 F::ab F::ac Q:: F::de F:f:fc F:e:bd
646/1485 F::ab F::ac Q:: F::de F:f:fd F:c:be
16816/1485 F::ab F::ac Q:: F::de F:f:fd F:e:bc
296/1485 F::ab F::cd Q:: F::ab F:e:cd F:f:fe
317/990 F::ab F::cd Q:: F::ab F:e:ec F:f:fd
587/990 F::ab F::cd Q:: F::ab F:e:ef F:f:cd
-62/99 F::ab F::cd Q:: F::ac F:d:be F:f:fe
-229/165 F::ab F::cd Q:: F::ac F:e:bd F:f:fe
313/495 F::ab F::cd Q:: F::ac F:e:eb F:f:fd
199/495 F::ab F::cd Q:: F::ac F:e:ed F:f:fb
694/495 F::ab F::cd Q:: F::ac F:e:ef F:d:bf
-1553/1485 F::ab F::cd Q:: F::ac F:e:ef F:f:bd
40/297 F::ab F::cd Q:: F::ae F:c:be F:f:fd
-79/495 F::ab F::cd Q:: F::ae F:d:bc F:f:fe
-493/297 F::ab F::cd Q:: F::ae F:e:bc F:f:fd
-943/1485 F::ab F::cd Q:: F::ae F:e:cd F:f:fb
-271/330 F::ab F::cd Q:: F::ae F:f:fb F:e:cd
191/495 F::ab F::cd Q:: F::ae F:f:fc F:d:be
29/27 F::ab F::cd Q:: F::ae F:f:fc F:e:bd
2378/1485 F::ab F::cd Q:: F::ae F:f:fe F:d:bc
-389/990 F::ab F::cd Q:: F::cd F:e:ea F:f:fb
47/1485 F::ab F::cd Q:: F::cd F:e:ef F:f:ab
16/135 F::ab F::cd Q:: F::ce F:d:ab F:f:fe
-536/297 F::ab F::cd Q:: F::ce F:d:ae F:f:fb
36/55 F::ab F::cd Q:: F::ce F:e:ab F:f:fd
16/45 F::ab F::cd Q:: F::ce F:e:ad F:f:fb
532/1485 F::ab F::cd Q:: F::ce F:f:fa F:d:be
254/495 F::ab F::cd Q:: F::ce F:f:fa F:e:bd
122/495 F::ab F::cd Q:: F::ce F:f:fd F:e:ab
112/135 F::ab F::cd Q:: F::ce F:f:fe F:d:ab
-1142/1485 F::ab F::ab Q:: F:c:cd F::de F:f:fe
-592/1485 F::ab F::ab Q:: F:c:cd F::ef F:f:de
-1061/594 F::ab F::ab Q:: F:e:cd F::cf F:e:df
581/1485 F::ab F::ab Q:: F:e:cd F::cf F:f:de
2030/297 F::ab F::ac Q:: F:c:bd F::de F:f:fe
-245/99 F::ab F::ac Q:: F:c:bd F::ef F:f:de
-2359/1485 F::ab F::ac Q:: F:d:bc F::de F:f:fe
-76/297 F::ab F::ac Q:: F:d:db F::ce F:f:fe
-1264/165 F::ab F::ac Q:: F:d:db F::ef F:f:ce
1/11 F::ab F::ac Q:: F:d:dc F::be F:f:fe
-1279/1485 F::ab F::ac Q:: F:d:dc F::ef F:f:be
131/165 F::ab F::ac Q:: F:d:de F::bc F:f:fe
-1/9 F::ab F::ac Q:: F:d:de F::be F:f:fc
-3886/297 F::ab F::ac Q:: F:d:de F::bf F:e:cf
791/1485 F::ab F::ac Q:: F:d:de F::bf F:f:ce
2032/495 F::ab F::ac Q:: F:d:de F::ce F:f:fb
3473/1485 F::ab F::ac Q:: F:d:de F::cf F:f:be
-6664/1485 F::ab F::ac Q:: F:d:de F::ef F:c:bf
2821/297 F::ab F::ac Q:: F:d:de F::ef F:f:bc
592/495 F::ab F::ac Q:: F:e:bd F::ce F:f:fd
-415/297 F::ab F::ac Q:: F:e:bd F::cf F:e:df
56/135 F::ab F::ac Q:: F:e:bd F::cf F:f:de
-15077/1485 F::ab F::ac Q:: F:e:bd F::de F:f:fc
4306/1485 F::ab F::ac Q:: F:e:cd F::be F:f:fd
158/165 F::ab F::ac Q:: F:e:cd F::bf F:e:df
217/99 F::ab F::ac Q:: F:e:cd F::bf F:f:de
533/135 F::ab F::ac Q:: F:e:cd F::de F:f:fb
268/495 F::ab F::ac Q:: F:f:de F::bc F:f:de
-1039/1485 F::ab F::cd Q:: F:c:ab F::de F:f:fe
-16/135 F::ab F::cd Q:: F:c:ae F::bd F:f:fe
-1484/495 F::ab F::cd Q:: F:c:ae F::be F:f:fd
2162/1485 F::ab F::cd Q:: F:c:ae F::de F:f:fb
551/1485 F::ab F::cd Q:: F:d:ac F::be F:f:fe
23/90 F::ab F::cd Q:: F:e:ab F::ce F:f:fd
1883/1485 F::ab F::cd Q:: F:e:ac F::be F:f:fd
-133/165 F::ab F::cd Q:: F:e:ac F::de F:f:fb
-1577/1485 F::ab F::cd Q:: F:e:cd F::ae F:f:fb
9/55 F::ab F::cd Q:: F:e:ea F::bc F:f:fd
-2797/2970 F::ab F::cd Q:: F:e:ea F::bf F:f:cd
-23/90 F::ab F::cd Q:: F:e:ea F::cd F:f:fb
214/135 F::ab F::cd Q:: F:e:ea F::cf F:d:bf
23/45 F::ab F::cd Q:: F:e:ea F::cf F:f:bd
163/990 F::ab F::cd Q:: F:e:ec F::ab F:f:fd
181/495 F::ab F::cd Q:: F:e:ec F::ad F:f:fb
3893/1485 F::ab F::cd Q:: F:e:ec F::af F:d:bf
2171/1485 F::ab F::cd Q:: F:e:ec F::af F:f:bd
703/990 F::ab F::cd Q:: F:e:ec F::df F:f:ab
56/1485 F::ab F::cd Q:: F:e:ef F::ac F:d:bf
2228/495 F::ab F::cd Q:: F:e:ef F::af F:d:bc
2329/1485 F::ab F::cd Q:: F:e:ef F::cf F:d:ab
-821/594 F::ab F:c:ab F::cd F:e:ef F::df Q::
1403/495 F::ab F:c:ab F::de F:f:fd F::ce Q::
211/165 F::ab F:c:ca F::bd F:e:ef F::df Q::
10367/2970 F::ab F:c:ca F::bd F:f:de F::ef Q::
-35/297 F::ab F:c:ca F::de F:d:bf F::ef Q::
-446/55 F::ab F:c:ca F::de F:f:bd F::ef Q::
302/495 F::ab F:c:ca F::de F:f:de F::bf Q::
-17/990 F::ab F:c:ca F::de F:f:fb F::de Q::
113/495 F::ab F:c:ca F::de F:f:fd F::be Q::
5/99 F::ab F:c:cd F::ab F:e:ef F::df Q::
442/99 F::ab F:c:cd F::ad F:e:ef F::bf Q::
-10979/2970 F::ab F:c:cd F::ad F:f:be F::ef Q::
-9473/1485 F::ab F:c:cd F::ae F:e:bf F::df Q::
-3112/495 F::ab F:c:cd F::ae F:f:bd F::ef Q::
5953/1485 F::ab F:c:cd F::ae F:f:be F::df Q::
433/1485 F::ab F:c:cd F::ae F:f:de F::bf Q::
26/99 F::ab F:c:cd F::ae F:f:fb F::de Q::
-689/495 F::ab F:c:cd F::ae F:f:fd F::be Q::
376/495 F::ab F:c:cd F::ae F:f:fe F::bd Q::
1258/1485 F::ab F:c:cd F::de F:e:af F::bf Q::
-9563/2970 F::ab F:c:cd F::de F:f:ab F::ef Q::
805/297 F::ab F:c:cd F::de F:f:ae F::bf Q::
-147/55 F::ab F:c:cd F::de F:f:fa F::be Q::
-8/45 F::ab F:c:cd F::de F:f:fe F::ab Q::
-287/1485 F::ab F:c:cd F::ef F:e:ab F::df Q::
2971/1485 F::ab F:c:cd F::ef F:e:ad F::bf Q::
1781/1485 F::ab F:c:cd F::ef F:f:ae F::bd Q::
3983/2970 F::ab F:d:ac F::bc F:e:ef F::df Q::
-9233/1485 F::ab F:d:ac F::bd F:e:ef F::cf Q::
502/99 F::ab F:d:ac F::be F:f:fc F::de Q::
6037/1485 F::ab F:d:ac F::be F:f:fe F::cd Q::
-1336/1485 F::ab F:d:ac F::cd F:e:ef F::bf Q::
-2185/297 F::ab F:d:ac F::ce F:f:fb F::de Q::
73/1485 F::ab F:d:ac F::ce F:f:fe F::bd Q::
-1142/1485 F::ab F:d:ac F::de F:f:fb F::ce Q::
-2851/1485 F::ab F:d:ac F::de F:f:fc F::be Q::
1187/1485 F::ab F:d:ac F::de F:f:fe F::bc Q::
-3244/1485 F::ab F:e:cd F::ac F:f:fb F::de Q::
1373/297 F::ab F:e:cd F::ac F:f:fd F::be Q::
-97/198 F::ab F:e:cd F::cd F:f:fa F::be Q::
8557/23760 F::ab F::ab F::cd F::cd F::ef F::ef Q::
-897/110 F::ab F::ab F::cd F::ce F::df F::ef Q::
36433/2970 F::ab F::ab F::cd F::ce F::ef F::df Q::
877/1080 F::ab F::ab F::cd F::ef F::cd F::ef Q::
-6811/990 F::ab F::ab F::cd F::ef F::ce F::df Q::
449/2640 F::ab F::ab F::cd F::ef F::ef F::cd Q::
27392/1485 F::ab F::ac F::bc F::de F::df F::ef Q::
-4105/1188 F::ab F::ac F::bd F::cd F::ef F::ef Q::
-2114/495 F::ab F::ac F::bd F::ce F::df F::ef Q::
21418/1485 F::ab F::ac F::bd F::ce F::ef F::df Q::
45008/1485 F::ab F::ac F::bd F::de F::cf F::ef Q::
-3037/165 F::ab F::ac F::bd F::de F::ef F::cf Q::
-4879/2970 F::ab F::ac F::bd F::ef F::cd F::ef Q::
-304/55 F::ab F::ac F::bd F::ef F::ce F::df Q::
7234/1485 F::ab F::ac F::bd F::ef F::de F::cf Q::
907/1980 F::ab F::ac F::bd F::ef F::ef F::cd Q::
2171/5940 F::ab F::ac F::cd F::bd F::ef F::ef Q::
-2782/495 F::ab F::ac F::cd F::be F::df F::ef Q::
-12547/1485 F::ab F::ac F::cd F::be F::ef F::df Q::
5978/495 F::ab F::ac F::cd F::de F::bf F::ef Q::
-5309/1485 F::ab F::ac F::cd F::de F::ef F::bf Q::
-2159/2970 F::ab F::ac F::cd F::ef F::bd F::ef Q::
6608/1485 F::ab F::ac F::cd F::ef F::be F::df Q::
-53/27 F::ab F::ac F::cd F::ef F::de F::bf Q::
2801/5940 F::ab F::ac F::cd F::ef F::ef F::bd Q::
-50/297 F::ab F::ac F::de F::bc F::df F::ef Q::
-27851/1485 F::ab F::ac F::de F::bd F::cf F::ef Q::
533/33 F::ab F::ac F::de F::bd F::ef F::cf Q::
-1982/1485 F::ab F::ac F::de F::bf F::cd F::ef Q::
691/1485 F::ab F::ac F::de F::bf F::cf F::de Q::
-4831/2970 F::ab F::ac F::de F::bf F::de F::cf Q::
-757/297 F::ab F::ac F::de F::bf F::df F::ce Q::
-6904/495 F::ab F::ac F::de F::cd F::bf F::ef Q::
-1028/1485 F::ab F::ac F::de F::cd F::ef F::bf Q::
-2824/495 F::ab F::ac F::de F::cf F::bd F::ef Q::
-145/198 F::ab F::ac F::de F::cf F::bf F::de Q::
-191/594 F::ab F::ac F::de F::cf F::de F::bf Q::
-1306/495 F::ab F::ac F::de F::cf F::df F::be Q::
-7603/2970 F::ab F::ac F::de F::de F::bf F::cf Q::
1808/1485 F::ab F::ac F::de F::de F::cf F::bf Q::
9887/1485 F::ab F::ac F::de F::df F::bc F::ef Q::
-419/297 F::ab F::ac F::de F::df F::be F::cf Q::
13532/1485 F::ab F::ac F::de F::df F::bf F::ce Q::
-8204/1485 F::ab F::ac F::de F::df F::ce F::bf Q::
6298/1485 F::ab F::ac F::de F::df F::cf F::be Q::
1787/495 F::ab F::ac F::de F::df F::ef F::bc Q::
-2137/4752 F::ab F::cd F::ab F::cd F::ef F::ef Q::
923/990 F::ab F::cd F::ab F::ce F::df F::ef Q::
3763/990 F::ab F::cd F::ab F::ce F::ef F::df Q::
-5987/11880 F::ab F::cd F::ab F::ef F::cd F::ef Q::
-5047/2970 F::ab F::cd F::ab F::ef F::ce F::df Q::
-2813/23760 F::ab F::cd F::ab F::ef F::ef F::cd Q::
10591/5940 F::ab F::cd F::ac F::bd F::ef F::ef Q::
1409/495 F::ab F::cd F::ac F::be F::df F::ef Q::
674/495 F::ab F::cd F::ac F::be F::ef F::df Q::
-7133/1485 F::ab F::cd F::ac F::de F::bf F::ef Q::
-791/99 F::ab F::cd F::ac F::de F::ef F::bf Q::
197/198 F::ab F::cd F::ac F::ef F::bd F::ef Q::
542/495 F::ab F::cd F::ac F::ef F::be F::df Q::
1069/135 F::ab F::cd F::ac F::ef F::de F::bf Q::
2647/1980 F::ab F::cd F::ac F::ef F::ef F::bd Q::
2237/1485 F::ab F::cd F::ae F::bc F::df F::ef Q::
-1327/1485 F::ab F::cd F::ae F::bc F::ef F::df Q::
5537/1485 F::ab F::cd F::ae F::be F::cf F::df Q::
-544/1485 F::ab F::cd F::ae F::bf F::cd F::ef Q::
-181/135 F::ab F::cd F::ae F::bf F::ce F::df Q::
-128/55 F::ab F::cd F::ae F::bf F::cf F::de Q::
-1127/594 F::ab F::cd F::ae F::bf F::ef F::cd Q::
6197/2970 F::ab F::cd F::ae F::cd F::bf F::ef Q::
5633/2970 F::ab F::cd F::ae F::cd F::ef F::bf Q::
257/99 F::ab F::cd F::ae F::ce F::bf F::df Q::
-6623/1485 F::ab F::cd F::ae F::ce F::df F::bf Q::
-2888/1485 F::ab F::cd F::ae F::cf F::bd F::ef Q::
-40/27 F::ab F::cd F::ae F::cf F::be F::df Q::
211/165 F::ab F::cd F::ae F::cf F::bf F::de Q::
548/165 F::ab F::cd F::ae F::cf F::de F::bf Q::
232/165 F::ab F::cd F::ae F::cf F::df F::be Q::
-1234/495 F::ab F::cd F::ae F::cf F::ef F::bd Q::
817/495 F::ab F::cd F::ae F::ef F::bc F::df Q::
217/990 F::ab F::cd F::ae F::ef F::bf F::cd Q::
7627/2970 F::ab F::cd F::ae F::ef F::cd F::bf Q::
-497/1485 F::ab F::cd F::ae F::ef F::cf F::bd Q::
7991/23760 F::ab F::cd F::cd F::ab F::ef F::ef Q::
-214/1485 F::ab F::cd F::cd F::ae F::bf F::ef Q::
17/55 F::ab F::cd F::cd F::ae F::ef F::bf Q::
599/3960 F::ab F::cd F::cd F::ef F::ab F::ef Q::
-937/2970 F::ab F::cd F::cd F::ef F::ae F::bf Q::
-1831/4752 F::ab F::cd F::cd F::ef F::ef F::ab Q::
829/2970 F::ab F::cd F::ce F::ab F::df F::ef Q::
-10201/2970 F::ab F::cd F::ce F::ab F::ef F::df Q::
3838/1485 F::ab F::cd F::ce F::ad F::bf F::ef Q::
-1526/495 F::ab F::cd F::ce F::ad F::ef F::bf Q::
-7174/1485 F::ab F::cd F::ce F::ae F::bf F::df Q::
5378/1485 F::ab F::cd F::ce F::ae F::df F::bf Q::
3143/1485 F::ab F::cd F::ce F::af F::bd F::ef Q::
-149/135 F::ab F::cd F::ce F::af F::be F::df Q::
-527/297 F::ab F::cd F::ce F::af F::bf F::de Q::
3632/1485 F::ab F::cd F::ce F::af F::de F::bf Q::
-589/297 F::ab F::cd F::ce F::af F::df F::be Q::
2119/1485 F::ab F::cd F::ce F::af F::ef F::bd Q::
-7432/1485 F::ab F::cd F::ce F::de F::af F::bf Q::
1646/1485 F::ab F::cd F::ce F::df F::ab F::ef Q::
2549/495 F::ab F::cd F::ce F::df F::ae F::bf Q::
3944/1485 F::ab F::cd F::ce F::df F::af F::be Q::
53/66 F::ab F::cd F::ce F::df F::ef F::ab Q::
-1057/495 F::ab F::cd F::ce F::ef F::ab F::df Q::
-2876/1485 F::ab F::cd F::ce F::ef F::ad F::bf Q::
-6079/1485 F::ab F::cd F::ce F::ef F::af F::bd Q::
691/495 F::ab F::cd F::ce F::ef F::df F::ab Q::
-707/11880 F::ab F::cd F::ef F::ab F::cd F::ef Q::
2569/2970 F::ab F::cd F::ef F::ab F::ce F::df Q::
2209/5940 F::ab F::cd F::ef F::ab F::ef F::cd Q::
13/15 F::ab F::cd F::ef F::ac F::bd F::ef Q::
2857/1485 F::ab F::cd F::ef F::ac F::be F::df Q::
394/1485 F::ab F::cd F::ef F::ac F::de F::bf Q::
-92/135 F::ab F::cd F::ef F::ac F::ef F::bd Q::
-22/135 F::ab F::cd F::ef F::ae F::bc F::df Q::
401/2970 F::ab F::cd F::ef F::ae F::bf F::cd Q::
118/165 F::ab F::cd F::ef F::ae F::cd F::bf Q::
703/495 F::ab F::cd F::ef F::ae F::cf F::bd Q::
113/1080 F::ab F::cd F::ef F::cd F::ab F::ef Q::
-3512/1485 F::ab F::cd F::ef F::cd F::ae F::bf Q::
19/132 F::ab F::cd F::ef F::cd F::ef F::ab Q::
-577/1485 F::ab F::cd F::ef F::ce F::ab F::df Q::
1493/1485 F::ab F::cd F::ef F::ce F::ad F::bf Q::
1063/1485 F::ab F::cd F::ef F::ce F::af F::bd Q::
6269/2970 F::ab F::cd F::ef F::ce F::df F::ab Q::
2003/5940 F::ab F::cd F::ef F::ef F::ab F::cd Q::
41/33 F::ab F::cd F::ef F::ef F::ac F::bd Q::
-233/297 F::ab F::cd F::ef F::ef F::cd F::ab Q::
1/1716 F:ddcca:ab F:ggffe:eb
1/286 F::ab F:eddc:ca F:eggf:fb
-35/2574 F:a:ab F:eec:cd F:bggf:fd
-35/1287 F:c:ab F:eed:da F:bggf:fc
35/2574 F:c:ab F:eed:da F:cggf:fb
2/143 F:ca:ab F:cbd:de F:ggf:fe
-202/6435 F:ca:ab F:ebd:dc F:ggf:fe
86/6435 F:ca:ab F:ecd:db F:ggf:fe
2/117 F:ca:ab F:eed:db F:ggf:fc
-1/286 F:ca:ab F:eed:dc F:ggf:fb
-2/143 F:ca:ab F:ffd:de F:cbg:ge
4/143 F:dc:ab F:cbe:ea F:ggf:fd
-10/1287 F:dc:ab F:dce:ea F:ggf:fb
10/1287 F:dc:ab F:edc:ab F:ggf:fe
-4/143 F:dc:ab F:ffe:ea F:dbg:gc
2/99 F:dc:ab F:ffe:ea F:dcg:gb
49/2574 F::ab F::ab F:eec:cd F:ggf:fd
70/1287 F::ab F::ac F:cbd:de F:ggf:fe
-1/1287 F::ab F::ac F:eed:db F:ggf:fc
32/1287 F::ab F::ac F:eed:dc F:ggf:fb
-106/1287 F::ab F::cd F:cbe:ea F:ggf:fd
-314/1287 F::ab F::cd F:dae:ec F:ggf:fb
203/6435 F::ab F:c:ab F:cd:de F:ggf:fe
-47/2145 F::ab F:c:ca F:bd:de F:ggf:fe
577/6435 F::ab F:c:cd F:ae:ed F:ggf:fb
-437/6435 F::ab F:c:cd F:be:ea F:ggf:fd
-7/429 F::ab F:c:cd F:de:ea F:ggf:fb
-2/2145 F::ab F:d:ac F:be:ec F:ggf:fd
-646/6435 F::ab F:d:ac F:be:ed F:ggf:fc
2/55 F::ab F:d:ac F:ce:eb F:ggf:fd
-1376/6435 F::ab F:d:ac F:ce:ed F:ggf:fb
-28/1287 F::ab F:d:ac F:dc:be F:ggf:fe
1594/6435 F::ab F:d:ac F:de:ec F:ggf:fb
-16/429 F::ab F:e:cd F:bf:fa F:edg:gc
-92/1287 F::ab F:e:cd F:ed:ac F:ggf:fb
-38/2145 F::ab F:d:ac F:ffe:eb F:dg:gc
6/143 F::ab F:ac:cd F:d:be F:ggf:fe
-6/143 F::ab F:ac:cd F:e:bd F:ggf:fe
-70/1287 F::ab F:ac:cd F:e:ed F:ggf:fb
-70/1287 F::ab F:bc:ca F:d:de F:ggf:fe
-20/143 F::ab F:dc:ab F:d:ce F:ggf:fe
8/99 F::ab F:dc:ca F:d:be F:ggf:fe
-10/99 F::ab F:dc:ca F:e:bd F:ggf:fe
-10/1287 F::ab F:dc:ca F:e:ed F:ggf:fb
-10/99 F::ab F:ec:cd F:d:ae F:ggf:fb
8/99 F::ab F:ec:cd F:e:ad F:ggf:fb
-40/143 F::ab F:ed:ac F:e:cd F:ggf:fb
-16/585 F::ab F:ac:cd F:be:ef F:dg:gf
-82/1287 F::ab F:ac:cd F:be:ef F:fg:gd
68/585 F::ab F:ac:cd F:de:ef F:fg:gb
16/99 F::ab F:ac:cd F:fd:be F:eg:gf
8/429 F::ab F:ac:cd F:fd:be F:fg:ge
-64/429 F::ab F:ac:cd F:fe:bd F:fg:ge
-92/1287 F::ab F:ac:cd F:fe:eb F:dg:gf
488/6435 F::ab F:ac:cd F:fe:eb F:fg:gd
2/2145 F::ab F:ac:cd F:fe:ed F:bg:gf
16/6435 F::ab F:ac:cd F:fe:ed F:fg:gb
4/45 F::ab F:ac:cd F:ge:ef F:fd:bg
-112/2145 F::ab F:ac:cd F:ge:ef F:gd:bf
32/495 F::ab F:ac:cd F:ge:ef F:gf:bd
-328/1287 F::ab F:ac:cd F:gf:be F:ge:df
232/1287 F::ab F:ac:cd F:gf:be F:gf:de
-16/143 F::ab F:ac:cd F:gf:de F:gf:be
74/715 F::ab F:bc:ca F:fd:de F:eg:gf
-1318/2145 F::ab F:bc:ca F:fd:de F:fg:ge
28/117 F::ab F:bc:ca F:gf:de F:gf:de
2986/6435 F::ab F:dc:ab F:ce:ef F:dg:gf
-48/143 F::ab F:dc:ab F:fd:ce F:fg:ge
1706/6435 F::ab F:dc:ab F:fe:ec F:dg:gf
-38/2145 F::ab F:dc:ab F:fe:ec F:fg:gd
-800/1287 F::ab F:dc:ab F:ge:ef F:gd:cf
-86/585 F::ab F:dc:ca F:be:ef F:dg:gf
142/6435 F::ab F:dc:ca F:de:ef F:bg:gf
-34/2145 F::ab F:dc:ca F:de:ef F:fg:gb
280/1287 F::ab F:dc:ca F:fd:be F:fg:ge
-80/429 F::ab F:dc:ca F:fe:bd F:fg:ge
-1/117 F::ab F:dc:ca F:fe:eb F:dg:gf
307/6435 F::ab F:dc:ca F:fe:eb F:fg:gd
2192/6435 F::ab F:dc:ca F:fe:ed F:bg:gf
6/143 F::ab F:dc:ca F:fe:ed F:fg:gb
20/429 F::ab F:dc:ca F:ge:ef F:gd:bf
64/495 F::ab F:dc:ca F:ge:ef F:gf:bd
-56/1287 F::ab F:dc:ca F:gf:be F:gf:de
1292/6435 F::ab F:ec:cd F:af:fd F:eg:gb
-196/2145 F::ab F:ec:cd F:af:fg F:ge:bd
-596/6435 F::ab F:ec:cd F:bf:fa F:dg:ge
-214/2145 F::ab F:ec:cd F:bf:fa F:eg:gd
-4/143 F::ab F:ec:cd F:df:fa F:eg:gb
2/429 F::ab F:ec:cd F:df:fe F:bg:ga
-14/495 F::ab F:ec:cd F:ef:fa F:bg:gd
34/2145 F::ab F:ec:cd F:ef:fa F:dg:gb
16/1287 F::ab F:ec:cd F:ef:fd F:bg:ga
-8/117 F::ab F:ec:cd F:ef:fg F:gd:ab
-53/1287 F::ab F:ec:cd F:fd:ab F:eg:gf
-7/117 F::ab F:ec:cd F:fd:ab F:fg:ge
8/99 F::ab F:ec:cd F:fd:ae F:fg:gb
-16/429 F::ab F:ec:cd F:fe:ab F:fg:gd
-40/429 F::ab F:ec:cd F:fe:ad F:fg:gb
64/429 F::ab F:ec:cd F:gd:af F:gf:be
4/429 F::ab F:ec:cd F:gf:ab F:gf:de
-64/1287 F::ab F:ec:cd F:gf:ad F:gf:be
76/715 F::ab F:ec:cd F:gf:fa F:gd:be
4/143 F::ab F:ec:cd F:gf:fa F:ge:bd
-28/429 F::ab F:ec:cd F:gf:fd F:ge:ab
-596/6435 F::ab F:ed:ac F:bf:fc F:eg:gd
-320/1287 F::ab F:ed:ac F:bf:fd F:eg:gc
-32/1287 F::ab F:ed:ac F:bf:fg F:ed:cg
-896/6435 F::ab F:ed:ac F:bf:fg F:ge:cd
-596/6435 F::ab F:ed:ac F:cf:fb F:eg:gd
12/715 F::ab F:ed:ac F:cf:fd F:bg:ge
128/1287 F::ab F:ed:ac F:cf:fd F:eg:gb
784/6435 F::ab F:ed:ac F:cf:fg F:ge:bd
-136/1287 F::ab F:ed:ac F:dc:bf F:eg:gf
20/429 F::ab F:ed:ac F:df:fb F:eg:gc
488/6435 F::ab F:ed:ac F:df:fc F:eg:gb
-136/1287 F::ab F:ed:ac F:fc:bd F:fg:ge
8/117 F::ab F:ed:ac F:fd:bc F:fg:ge
32/429 F::ab F:ed:ac F:fe:bd F:fg:gc
-16/143 F::ab F:ed:ac F:fe:cd F:fg:gb
184/1287 F::ab F:ed:ac F:gf:fb F:ge:cd
16/99 F::ab F:ed:ac F:gf:fc F:ge:bd
-16/429 F::ab F:fe:cd F:ag:gc F:fe:bd
56/1287 F::ab F:fe:cd F:bg:ga F:fe:cd
-20/429 F::ab F:fe:cd F:ec:ab F:fg:gd
112/429 F::ab F:fe:cd F:ed:ac F:fg:gb
-29/2145 F::ab F:ac:cd F:ffe:eb F:g:gd
19/585 F::ab F:ac:cd F:ffe:ed F:g:gb
-2/2145 F::ab F:ac:cd F:gge:ef F:d:bf
-646/6435 F::ab F:ac:cd F:gge:ef F:f:bd
-391/2145 F::ab F:bc:ca F:ffd:de F:g:ge
-4/13 F::ab F:dc:ab F:gge:ef F:d:cf
-7/429 F::ab F:dc:ca F:ffe:eb F:g:gd
-4/165 F::ab F:dc:ca F:gge:ef F:d:bf
34/585 F::ab F:dc:ca F:gge:ef F:f:bd
584/6435 F::ab F:ec:cd F:ggf:fa F:d:be
-236/6435 F::ab F:ec:cd F:ggf:fa F:e:bd
-28/6435 F::ab F:ec:cd F:ggf:fd F:e:ab
92/1287 F::ab F:ed:ac F:ggf:fb F:e:cd
112/1287 F::ab F:ed:ac F:ggf:fc F:e:bd
-20/143 F::ab F:dbc:ca F::de F:ggf:fe
-7/858 F::ab F:ddc:ca F::be F:ggf:fe
-20/429 F::ab F:eac:cd F::be F:ggf:fd
-20/143 F::ab F:eac:cd F::de F:ggf:fb
5/572 F::ab F:eec:cd F::ab F:ggf:fd
7/858 F::ab F:eec:cd F::ad F:ggf:fb
4219/6435 F:a:ab F:c:cb F:fd:de F:eg:gf
-7001/12870 F:a:ab F:c:cb F:fd:de F:fg:ge
556/2145 F:a:ab F:c:cb F:gf:de F:gf:de
-56/585 F:a:ab F:c:cd F:be:ef F:dg:gf
1907/12870 F:a:ab F:c:cd F:be:ef F:fg:gd
1/2145 F:a:ab F:c:cd F:de:ef F:fg:gb
-4142/6435 F:a:ab F:c:cd F:fd:be F:eg:gf
824/6435 F:a:ab F:c:cd F:fd:be F:fg:ge
1099/1287 F:a:ab F:c:cd F:fe:bd F:fg:ge
-1471/12870 F:a:ab F:c:cd F:fe:eb F:dg:gf
1289/4290 F:a:ab F:c:cd F:fe:eb F:fg:gd
-6514/6435 F:a:ab F:c:cd F:fe:ed F:bg:gf
-1333/12870 F:a:ab F:c:cd F:fe:ed F:fg:gb
1886/6435 F:a:ab F:c:cd F:ge:ef F:fd:bg
826/6435 F:a:ab F:c:cd F:ge:ef F:gd:bf
-1706/6435 F:a:ab F:c:cd F:ge:ef F:gf:bd
1208/2145 F:a:ab F:c:cd F:gf:be F:ge:df
-1082/1287 F:a:ab F:c:cd F:gf:be F:gf:de
-3892/6435 F:a:ab F:c:cd F:gf:de F:ge:bf
4096/6435 F:a:ab F:c:cd F:gf:de F:gf:be
-1552/6435 F:a:ab F:d:bc F:ce:ef F:dg:gf
-2/429 F:a:ab F:d:bc F:ce:ef F:fg:gd
56/495 F:a:ab F:d:bc F:de:ef F:cg:gf
-53/495 F:a:ab F:d:bc F:de:ef F:fg:gc
3568/6435 F:a:ab F:d:bc F:fd:ce F:eg:gf
-1156/2145 F:a:ab F:d:bc F:fd:ce F:fg:ge
896/1287 F:a:ab F:d:bc F:fe:cd F:fg:ge
29/117 F:a:ab F:d:bc F:fe:ec F:dg:gf
-158/2145 F:a:ab F:d:bc F:fe:ec F:fg:gd
724/1287 F:a:ab F:d:bc F:fe:ed F:cg:gf
476/6435 F:a:ab F:d:bc F:fe:ed F:fg:gc
1214/2145 F:a:ab F:d:bc F:ge:ef F:fd:cg
-4618/6435 F:a:ab F:d:bc F:ge:ef F:gd:cf
142/495 F:a:ab F:d:bc F:ge:ef F:gf:cd
-53/715 F:a:ab F:d:bc F:gf:ce F:ge:df
326/2145 F:a:ab F:d:bc F:gf:ce F:gf:de
-8587/6435 F:a:ab F:d:bc F:gf:de F:ge:cf
7912/6435 F:a:ab F:d:bc F:gf:de F:gf:ce
-272/6435 F:a:ab F:e:cd F:bf:fc F:dg:ge
1064/6435 F:a:ab F:e:cd F:bf:fc F:eg:gd
553/19305 F:a:ab F:e:cd F:bf:fg F:ge:cd
-16/715 F:a:ab F:e:cd F:cf:fb F:dg:ge
314/2145 F:a:ab F:e:cd F:cf:fb F:eg:gd
-200/1287 F:a:ab F:e:cd F:cf:fg F:ed:bg
158/1287 F:a:ab F:e:cd F:cf:fg F:gd:be
1486/6435 F:a:ab F:e:cd F:cf:fg F:ge:bd
2128/6435 F:a:ab F:e:cd F:df:fc F:bg:ge
47/165 F:a:ab F:e:cd F:df:fc F:eg:gb
-4/117 F:a:ab F:e:cd F:ec:bf F:dg:gf
449/2145 F:a:ab F:e:cd F:ec:bf F:fg:gd
-613/6435 F:a:ab F:e:cd F:ef:fc F:bg:gd
-991/6435 F:a:ab F:e:cd F:ef:fc F:dg:gb
-133/6435 F:a:ab F:e:cd F:fd:bc F:eg:gf
-5218/6435 F:a:ab F:e:cd F:fd:bc F:fg:ge
1948/6435 F:a:ab F:e:cd F:fe:bc F:dg:gf
149/2145 F:a:ab F:e:cd F:fe:bc F:fg:gd
3521/4290 F:a:ab F:e:cd F:fe:cd F:bg:gf
43/1287 F:a:ab F:e:cd F:fe:cd F:fg:gb
-86/2145 F:a:ab F:e:cd F:gc:bf F:fe:dg
278/2145 F:a:ab F:e:cd F:gc:bf F:ge:df
47/715 F:a:ab F:e:cd F:gc:bf F:gf:de
-574/6435 F:a:ab F:e:cd F:ge:cf F:fd:bg
496/6435 F:a:ab F:e:cd F:ge:cf F:gd:bf
-35/1287 F:a:ab F:e:cd F:ge:cf F:gf:bd
-37/195 F:a:ab F:e:cd F:gf:bc F:ge:df
262/6435 F:a:ab F:e:cd F:gf:bc F:gf:de
-1/1170 F:a:ab F:e:cd F:gf:cd F:ge:bf
-278/6435 F:a:ab F:e:cd F:gf:cd F:gf:be
2/39 F:a:ab F:e:cd F:gf:fb F:ge:cd
-68/429 F:a:ab F:e:cd F:gf:fc F:ed:bg
1984/6435 F:a:ab F:e:cd F:gf:fc F:gd:be
-206/715 F:a:ab F:e:cd F:gf:fc F:ge:bd
397/6435 F:c:ab F:c:ab F:fd:de F:fg:ge
-113/2574 F:c:ab F:c:ab F:gf:de F:gf:de
112/2145 F:c:ab F:c:ad F:be:ef F:dg:gf
74/2145 F:c:ab F:c:ad F:fe:eb F:fg:gd
28/6435 F:c:ab F:c:ad F:fe:ed F:fg:gb
359/6435 F:c:ab F:d:ab F:ce:ef F:dg:gf
-307/6435 F:c:ab F:d:ab F:fe:ec F:fg:gd
-512/6435 F:c:ab F:d:ab F:fe:ed F:fg:gc
-298/2145 F:c:ab F:d:ab F:ge:ef F:gd:cf
41/4290 F:c:ab F:d:ab F:ge:ef F:gf:cd
109/6435 F:c:ab F:d:ab F:gf:ce F:ge:df
2/6435 F:c:ab F:d:ab F:gf:ce F:gf:de
17/1287 F:c:ab F:d:ab F:gf:de F:gf:ce
-18/715 F:c:ab F:d:da F:be:ef F:cg:gf
38/715 F:c:ab F:d:da F:fe:eb F:fg:gc
46/2145 F:c:ab F:d:da F:fe:ec F:fg:gb
1132/6435 F:c:ab F:d:de F:af:fe F:cg:gb
-482/6435 F:c:ab F:d:de F:bf:fa F:cg:ge
-112/1287 F:c:ab F:d:de F:bf:fa F:eg:gc
172/6435 F:c:ab F:d:de F:ef:fa F:cg:gb
-128/19305 F:c:ab F:e:ad F:bf:fc F:dg:ge
-3028/19305 F:c:ab F:e:ad F:bf:fc F:eg:gd
-523/6435 F:c:ab F:e:ad F:bf:fd F:cg:ge
349/6435 F:c:ab F:e:ad F:bf:fd F:eg:gc
-1043/6435 F:c:ab F:e:ad F:bf:fe F:cg:gd
-8/2145 F:c:ab F:e:ad F:bf:fg F:ed:cg
82/429 F:c:ab F:e:ad F:bf:fg F:gd:ce
-32/165 F:c:ab F:e:ad F:bf:fg F:ge:cd
-449/1755 F:c:ab F:e:ad F:cf:fb F:dg:ge
5416/19305 F:c:ab F:e:ad F:cf:fb F:eg:gd
-176/585 F:c:ab F:e:ad F:dc:bf F:eg:gf
-851/6435 F:c:ab F:e:ad F:df:fb F:eg:gc
92/1287 F:c:ab F:e:ad F:df:fc F:eg:gb
5282/6435 F:c:ab F:e:ad F:df:fe F:bg:gc
-1835/1287 F:c:ab F:e:ad F:df:fe F:cg:gb
-344/6435 F:c:ab F:e:ad F:df:fg F:ge:bc
346/585 F:c:ab F:e:ad F:ef:fd F:cg:gb
-472/6435 F:c:ab F:e:ad F:ef:fg F:dc:bg
19/117 F:c:ab F:e:ad F:ef:fg F:gc:bd
574/6435 F:c:ab F:e:ad F:ef:fg F:gd:bc
2/2145 F:c:ab F:e:ad F:gc:bf F:ge:df
2/495 F:c:ab F:e:ad F:gc:bf F:gf:de
62/2145 F:c:ab F:e:ad F:gd:bf F:ge:cf
-4/495 F:c:ab F:e:ad F:gd:bf F:gf:ce
-284/6435 F:c:ab F:e:ad F:gf:bc F:ge:df
644/19305 F:c:ab F:e:ad F:gf:bc F:gf:de
64/6435 F:c:ab F:e:ad F:gf:bd F:ge:cf
112/6435 F:c:ab F:e:ad F:gf:bd F:gf:ce
4/143 F:c:ab F:e:ad F:gf:be F:gf:cd
295/1287 F:c:ab F:e:ad F:gf:fb F:gd:ce
-344/1287 F:c:ab F:e:ad F:gf:fb F:ge:cd
23/495 F:c:ab F:e:ad F:gf:fd F:gc:be
-3269/6435 F:c:ab F:e:ad F:gf:fd F:ge:bc
-9/143 F:c:ab F:e:ad F:gf:fe F:gc:bd
-2462/6435 F:c:ab F:e:ad F:gf:fe F:gd:bc
-80/1287 F:c:ab F:f:de F:ag:gd F:fe:bc
-3176/19305 F:c:ab F:f:de F:bg:ga F:fe:cd
-2908/19305 F:c:ab F:f:de F:dc:ab F:fg:ge
1472/1287 F:c:ab F:f:de F:fe:ad F:cg:gb
28/19305 F:c:ab F:f:de F:gc:ab F:gf:de
2872/6435 F:a:ab F:bc:cd F:e:ef F:fg:gd
-5101/6435 F:a:ab F:bc:cd F:f:de F:eg:gf
-769/6435 F:a:ab F:bc:cd F:f:de F:fg:ge
-94/6435 F:a:ab F:dc:cb F:e:ef F:dg:gf
-244/2145 F:a:ab F:dc:cb F:f:de F:fg:ge
-20/143 F:a:ab F:ec:cd F:d:bf F:eg:gf
412/6435 F:a:ab F:ec:cd F:f:bd F:eg:gf
-172/715 F:a:ab F:ec:cd F:f:be F:fg:gd
274/429 F:a:ab F:ec:cd F:f:de F:fg:gb
-841/6435 F:a:ab F:ec:cd F:f:fb F:eg:gd
1294/6435 F:a:ab F:ec:cd F:f:fd F:eg:gb
17/6435 F:a:ab F:ed:bc F:d:cf F:eg:gf
265/1287 F:a:ab F:ed:bc F:d:cf F:fg:ge
-1207/6435 F:a:ab F:ed:bc F:e:df F:cg:gf
-887/2145 F:a:ab F:ed:bc F:e:df F:fg:gc
1/11 F:a:ab F:ed:bc F:f:cd F:eg:gf
-1568/6435 F:a:ab F:ed:bc F:f:cd F:fg:ge
-13/495 F:a:ab F:ed:bc F:f:fg F:ed:cg
302/715 F:a:ab F:ed:bc F:f:fg F:ge:cd
-926/6435 F:a:ab F:ed:bc F:g:cf F:fe:dg
1328/6435 F:a:ab F:ed:bc F:g:cf F:ge:df
89/6435 F:a:ab F:ed:bc F:g:df F:fe:cg
-58/429 F:a:ab F:ed:bc F:g:df F:ge:cf
142/6435 F:a:ab F:ed:bc F:g:df F:gf:ce
-46/429 F:a:ab F:fe:cd F:c:bg F:fe:dg
-761/1485 F:a:ab F:fe:cd F:c:bg F:gf:de
311/6435 F:a:ab F:fe:cd F:d:bc F:fg:ge
4/15 F:a:ab F:fe:cd F:e:bc F:dg:gf
-98/495 F:a:ab F:fe:cd F:e:bc F:fg:gd
-1531/6435 F:a:ab F:fe:cd F:e:cd F:bg:gf
-103/2145 F:a:ab F:fe:cd F:e:cd F:fg:gb
826/6435 F:a:ab F:fe:cd F:e:cg F:fd:bg
118/715 F:a:ab F:fe:cd F:e:cg F:gd:bf
-157/6435 F:a:ab F:fe:cd F:e:cg F:gf:bd
302/6435 F:a:ab F:fe:cd F:g:bc F:fe:dg
2741/19305 F:a:ab F:fe:cd F:g:bc F:gf:de
-1007/2145 F:a:ab F:fe:cd F:g:cd F:fe:bg
2083/12870 F:a:ab F:fe:cd F:g:cd F:gf:be
941/12870 F:a:ab F:fe:cd F:g:gb F:fe:cd
-232/2145 F:a:ab F:fe:cd F:g:gc F:fd:be
-173/6435 F:a:ab F:fe:cd F:g:gc F:fe:bd
-4/99 F:c:ab F:ad:de F:c:bf F:fg:ge
-40/429 F:c:ab F:ad:de F:e:bf F:fg:gc
20/143 F:c:ab F:ad:de F:f:bc F:fg:ge
-124/1287 F:c:ab F:ad:de F:f:be F:cg:gf
280/1287 F:c:ab F:ad:de F:f:be F:fg:gc
160/429 F:c:ab F:bd:da F:f:ce F:eg:gf
-40/99 F:c:ab F:bd:da F:f:ce F:fg:ge
-160/429 F:c:ab F:dc:ab F:f:de F:fg:ge
-136/1287 F:c:ab F:ed:da F:c:bf F:eg:gf
50/429 F:c:ab F:ed:da F:f:bc F:eg:gf
100/1287 F:c:ab F:ed:da F:f:be F:cg:gf
-16/1287 F:c:ab F:ed:da F:f:be F:fg:gc
20/1287 F:c:ab F:fd:de F:c:ab F:fg:ge
40/1287 F:c:ab F:fd:de F:c:ae F:fg:gb
-10/1287 F:c:ab F:fd:de F:e:ab F:fg:gc
8/1287 F:c:ab F:fd:de F:f:ae F:cg:gb
8/1287 F:c:ab F:fe:ad F:c:bg F:fe:dg
16/143 F:c:ab F:fe:ad F:f:be F:cg:gd
-160/429 F:c:ab F:fe:ad F:f:de F:cg:gb
38/6435 F::ab F::ab F::cd F:fe:ec F:fg:gd
-392/2145 F::ab F::ac F::bc F:fd:de F:fg:ge
56/715 F::ab F::ac F::bd F:ce:ef F:dg:gf
-98/6435 F::ab F::ac F::bd F:fe:ec F:fg:gd
-16/195 F::ab F::ac F::bd F:fe:ed F:fg:gc
-56/715 F::ab F::ac F::cd F:be:ef F:dg:gf
-58/1287 F::ab F::ac F::cd F:fe:eb F:fg:gd
158/6435 F::ab F::ac F::cd F:fe:ed F:fg:gb
-656/6435 F::ab F::ac F::de F:bf:fc F:eg:gd
12/715 F::ab F::ac F::de F:bf:fd F:cg:ge
-784/2145 F::ab F::ac F::de F:bf:fd F:eg:gc
1124/6435 F::ab F::ac F::de F:cf:fb F:eg:gd
632/715 F::ab F::ac F::de F:cf:fd F:eg:gb
142/2145 F::ab F::cd F::ab F:fe:ec F:fg:gd
-196/6435 F::ab F::cd F::ac F:be:ef F:dg:gf
64/1287 F::ab F::cd F::ac F:fe:eb F:fg:gd
-116/495 F::ab F::cd F::ac F:fe:ed F:fg:gb
136/6435 F::ab F::cd F::ae F:bf:fc F:dg:ge
212/2145 F::ab F::cd F::ae F:bf:fc F:eg:gd
152/715 F::ab F::cd F::ae F:bf:fe F:dg:gc
-8/165 F::ab F::cd F::ae F:cf:fb F:eg:gd
-28/195 F::ab F::cd F::ae F:df:fc F:eg:gb
-79/6435 F::ab F::cd F::cd F:fe:ea F:fg:gb
3116/6435 F::ab F::cd F::ce F:af:fd F:eg:gb
-1808/6435 F::ab F::cd F::ce F:af:fe F:dg:gb
32/495 F::ab F::cd F::ce F:bf:fa F:dg:ge
4/65 F::ab F::cd F::ce F:bf:fa F:eg:gd
-464/6435 F::ab F::cd F::ce F:df:fa F:eg:gb
4321/12870 F::ab F::ab F:c:cd F:e:ef F:dg:gf
-2911/12870 F::ab F::ab F:c:cd F:e:ef F:fg:gd
155/1287 F::ab F::ab F:c:cd F:f:de F:eg:gf
205/2574 F::ab F::ab F:c:cd F:f:de F:fg:ge
-31/429 F::ab F::ab F:c:cd F:g:ef F:gf:de
31/858 F::ab F::ab F:e:cd F:f:cd F:fg:ge
-1/165 F::ab F::ab F:e:cd F:f:fc F:dg:ge
2546/6435 F::ab F::ab F:e:cd F:f:fc F:eg:gd
-703/12870 F::ab F::ab F:e:cd F:f:fg F:ge:cd
-76/6435 F::ab F::ac F:c:bd F:e:ef F:dg:gf
-190/1287 F::ab F::ac F:c:bd F:e:ef F:fg:gd
40/429 F::ab F::ac F:c:bd F:f:de F:eg:gf
100/1287 F::ab F::ac F:c:bd F:f:de F:fg:ge
-1/3 F::ab F::ac F:d:bc F:e:ef F:dg:gf
17354/6435 F::ab F::ac F:d:bc F:e:ef F:fg:gd
-772/429 F::ab F::ac F:d:bc F:f:de F:fg:ge
59/1287 F::ab F::ac F:d:db F:e:ef F:cg:gf
778/2145 F::ab F::ac F:d:db F:e:ef F:fg:gc
830/1287 F::ab F::ac F:d:db F:f:ce F:eg:gf
-4681/6435 F::ab F::ac F:d:db F:f:ce F:fg:ge
-1244/1287 F::ab F::ac F:d:db F:g:ef F:gf:ce
1/6435 F::ab F::ac F:d:dc F:e:ef F:bg:gf
-1132/2145 F::ab F::ac F:d:dc F:e:ef F:fg:gb
-70/143 F::ab F::ac F:d:dc F:f:be F:eg:gf
331/585 F::ab F::ac F:d:dc F:f:be F:fg:ge
944/1287 F::ab F::ac F:d:dc F:g:ef F:gf:be
50/1287 F::ab F::ac F:d:de F:c:bf F:eg:gf
136/1287 F::ab F::ac F:d:de F:c:bf F:fg:ge
-1006/6435 F::ab F::ac F:d:de F:e:bf F:cg:gf
16927/6435 F::ab F::ac F:d:de F:e:bf F:fg:gc
-6/715 F::ab F::ac F:d:de F:e:cf F:bg:gf
-1697/585 F::ab F::ac F:d:de F:e:cf F:fg:gb
4843/19305 F::ab F::ac F:d:de F:f:bc F:eg:gf
-40/297 F::ab F::ac F:d:de F:f:bc F:fg:ge
-80/1287 F::ab F::ac F:d:de F:f:be F:cg:gf
-1622/585 F::ab F::ac F:d:de F:f:be F:fg:gc
16/143 F::ab F::ac F:d:de F:f:ce F:bg:gf
2078/715 F::ab F::ac F:d:de F:f:ce F:fg:gb
707/1287 F::ab F::ac F:d:de F:f:fb F:cg:ge
62/495 F::ab F::ac F:d:de F:f:fb F:eg:gc
-61/117 F::ab F::ac F:d:de F:f:fc F:bg:ge
68/585 F::ab F::ac F:d:de F:f:fc F:eg:gb
3803/6435 F::ab F::ac F:d:de F:f:fe F:bg:gc
-149/429 F::ab F::ac F:d:de F:f:fe F:cg:gb
118/2145 F::ab F::ac F:d:de F:f:fg F:ec:bg
14/117 F::ab F::ac F:d:de F:f:fg F:gc:be
8806/6435 F::ab F::ac F:d:de F:f:fg F:ge:bc
-197/6435 F::ab F::ac F:d:de F:g:bf F:fe:cg
-581/2145 F::ab F::ac F:d:de F:g:bf F:ge:cf
50/1287 F::ab F::ac F:d:de F:g:bf F:gf:ce
7/585 F::ab F::ac F:d:de F:g:cf F:fe:bg
1061/2145 F::ab F::ac F:d:de F:g:cf F:ge:bf
-334/1287 F::ab F::ac F:d:de F:g:cf F:gf:be
40/429 F::ab F::ac F:d:de F:g:ef F:fc:bg
-20/117 F::ab F::ac F:d:de F:g:ef F:gc:bf
-776/1287 F::ab F::ac F:d:de F:g:ef F:gf:bc
-346/6435 F::ab F::ac F:e:bd F:d:cf F:eg:gf
-841/6435 F::ab F::ac F:e:bd F:d:cf F:fg:ge
41/165 F::ab F::ac F:e:bd F:f:cd F:fg:ge
-238/1287 F::ab F::ac F:e:bd F:f:ce F:fg:gd
916/1287 F::ab F::ac F:e:bd F:f:de F:fg:gc
-3164/6435 F::ab F::ac F:e:bd F:f:fc F:dg:ge
328/495 F::ab F::ac F:e:bd F:f:fc F:eg:gd
-601/2145 F::ab F::ac F:e:bd F:f:fd F:cg:ge
-1574/6435 F::ab F::ac F:e:bd F:f:fd F:eg:gc
3191/6435 F::ab F::ac F:e:bd F:f:fe F:cg:gd
998/6435 F::ab F::ac F:e:bd F:f:fg F:ed:cg
101/429 F::ab F::ac F:e:bd F:f:fg F:gd:ce
-1337/6435 F::ab F::ac F:e:bd F:f:fg F:ge:cd
1186/6435 F::ab F::ac F:e:cd F:d:bf F:eg:gf
721/6435 F::ab F::ac F:e:cd F:d:bf F:fg:ge
107/2145 F::ab F::ac F:e:cd F:f:bd F:fg:ge
-46/1287 F::ab F::ac F:e:cd F:f:be F:fg:gd
-496/1287 F::ab F::ac F:e:cd F:f:de F:fg:gb
4396/6435 F::ab F::ac F:e:cd F:f:fb F:dg:ge
-3724/6435 F::ab F::ac F:e:cd F:f:fb F:eg:gd
111/715 F::ab F::ac F:e:cd F:f:fd F:bg:ge
652/2145 F::ab F::ac F:e:cd F:f:fd F:eg:gb
-3319/6435 F::ab F::ac F:e:cd F:f:fe F:bg:gd
-34/165 F::ab F::ac F:e:cd F:f:fg F:ed:bg
-193/2145 F::ab F::ac F:e:cd F:f:fg F:gd:be
2573/6435 F::ab F::ac F:e:cd F:f:fg F:ge:bd
-112/1287 F::ab F::ac F:f:de F:c:bd F:eg:gf
-16/1287 F::ab F::ac F:f:de F:c:bd F:fg:ge
-25/351 F::ab F::ac F:f:de F:d:bc F:fg:ge
-12827/6435 F::ab F::ac F:f:de F:e:bd F:fg:gc
151/55 F::ab F::ac F:f:de F:e:cd F:fg:gb
2927/19305 F::ab F::ac F:f:de F:g:gb F:fe:cd
-2567/19305 F::ab F::ac F:f:de F:g:gc F:fe:bd
-272/6435 F::ab F::ac F:f:de F:g:gd F:ec:bf
-328/6435 F::ab F::ac F:f:de F:g:gd F:fc:be
-157/715 F::ab F::ac F:f:de F:g:gd F:fe:bc
-587/2574 F::ab F::cd F:c:ab F:e:ef F:dg:gf
-509/6435 F::ab F::cd F:c:ab F:e:ef F:fg:gd
20/429 F::ab F::cd F:c:ab F:f:de F:eg:gf
-1123/2574 F::ab F::cd F:c:ab F:f:de F:fg:ge
8/117 F::ab F::cd F:c:ae F:d:bf F:eg:gf
56/429 F::ab F::cd F:c:ae F:d:bf F:fg:ge
-1598/6435 F::ab F::cd F:c:ae F:e:bf F:fg:gd
122/495 F::ab F::cd F:c:ae F:e:df F:fg:gb
2198/6435 F::ab F::cd F:c:ae F:f:bd F:eg:gf
94/429 F::ab F::cd F:c:ae F:f:bd F:fg:ge
-4/99 F::ab F::cd F:c:ae F:f:be F:dg:gf
-214/715 F::ab F::cd F:c:ae F:f:be F:fg:gd
-2278/2145 F::ab F::cd F:c:ae F:f:de F:fg:gb
20/117 F::ab F::cd F:c:ae F:f:fb F:dg:ge
259/1287 F::ab F::cd F:c:ae F:f:fb F:eg:gd
-544/1287 F::ab F::cd F:c:ae F:f:fd F:bg:ge
-3683/6435 F::ab F::cd F:c:ae F:f:fd F:eg:gb
1015/1287 F::ab F::cd F:c:ae F:f:fe F:bg:gd
1493/6435 F::ab F::cd F:c:ae F:f:fe F:dg:gb
16/585 F::ab F::cd F:c:ae F:f:fg F:ed:bg
-268/715 F::ab F::cd F:c:ae F:f:fg F:gd:be
1213/6435 F::ab F::cd F:c:ae F:f:fg F:ge:bd
8/143 F::ab F::cd F:c:ae F:g:bf F:fe:dg
-2195/1287 F::ab F::cd F:d:ac F:e:ef F:bg:gf
1940/1287 F::ab F::cd F:d:ac F:e:ef F:fg:gb
-6658/6435 F::ab F::cd F:d:ac F:f:be F:eg:gf
965/1287 F::ab F::cd F:d:ac F:f:be F:fg:ge
2/117 F::ab F::cd F:e:ab F:f:cd F:fg:ge
-889/12870 F::ab F::cd F:e:ab F:f:ce F:fg:gd
-401/1170 F::ab F::cd F:e:ab F:f:fc F:dg:ge
-283/715 F::ab F::cd F:e:ab F:f:fc F:eg:gd
739/4290 F::ab F::cd F:e:ab F:f:fe F:dg:gc
331/25740 F::ab F::cd F:e:ab F:f:fg F:ge:cd
-1466/6435 F::ab F::cd F:e:ac F:d:bf F:eg:gf
38/1287 F::ab F::cd F:e:ac F:f:bd F:fg:ge
1498/6435 F::ab F::cd F:e:ac F:f:be F:dg:gf
1418/6435 F::ab F::cd F:e:ac F:f:be F:fg:gd
1922/2145 F::ab F::cd F:e:ac F:f:de F:fg:gb
-466/6435 F::ab F::cd F:e:ac F:f:fb F:dg:ge
-134/585 F::ab F::cd F:e:ac F:f:fb F:eg:gd
1669/6435 F::ab F::cd F:e:ac F:f:fd F:bg:ge
667/2145 F::ab F::cd F:e:ac F:f:fd F:eg:gb
874/6435 F::ab F::cd F:e:ac F:f:fe F:bg:gd
-1214/2145 F::ab F::cd F:e:ac F:f:fe F:dg:gb
-2/495 F::ab F::cd F:e:ac F:f:fg F:ed:bg
1192/6435 F::ab F::cd F:e:ac F:f:fg F:gd:be
-424/585 F::ab F::cd F:e:ac F:f:fg F:ge:bd
32/1287 F::ab F::cd F:e:cd F:f:ab F:fg:ge
17/990 F::ab F::cd F:e:cd F:f:ae F:fg:gb
-515/858 F::ab F::cd F:e:cd F:f:fa F:bg:ge
850/1287 F::ab F::cd F:e:cd F:f:fa F:eg:gb
-1117/12870 F::ab F::cd F:e:cd F:f:fe F:bg:ga
-59/1980 F::ab F::cd F:e:cd F:f:fg F:ge:ab
626/6435 F::ab F::cd F:e:ea F:c:bf F:dg:gf
-2506/6435 F::ab F::cd F:e:ea F:c:bf F:fg:gd
-826/2145 F::ab F::cd F:e:ea F:f:bc F:dg:gf
-71/495 F::ab F::cd F:e:ea F:f:bc F:fg:gd
-190/1287 F::ab F::cd F:e:ea F:f:cd F:bg:gf
424/6435 F::ab F::cd F:e:ea F:f:cd F:fg:gb
-328/495 F::ab F::cd F:e:ea F:f:fb F:dg:gc
-12011/6435 F::ab F::cd F:e:ea F:f:fc F:bg:gd
961/2145 F::ab F::cd F:e:ea F:f:fc F:dg:gb
-2039/6435 F::ab F::cd F:e:ea F:f:fg F:gd:bc
191/12870 F::ab F::cd F:e:ea F:g:bf F:gf:cd
40/429 F::ab F::cd F:e:ea F:g:cf F:fd:bg
-127/429 F::ab F::cd F:e:ea F:g:cf F:gd:bf
-21/715 F::ab F::cd F:e:ea F:g:cf F:gf:bd
-74/65 F::ab F::cd F:e:ec F:d:af F:bg:gf
-254/585 F::ab F::cd F:e:ec F:d:af F:fg:gb
10/33 F::ab F::cd F:e:ec F:f:ab F:dg:gf
41/6435 F::ab F::cd F:e:ec F:f:ab F:fg:gd
-4/1287 F::ab F::cd F:e:ec F:f:ad F:bg:gf
893/6435 F::ab F::cd F:e:ec F:f:ad F:fg:gb
-1361/6435 F::ab F::cd F:e:ec F:f:fa F:bg:gd
857/429 F::ab F::cd F:e:ec F:f:fa F:dg:gb
1972/2145 F::ab F::cd F:e:ec F:f:fd F:bg:ga
-14243/12870 F::ab F::cd F:e:ec F:f:fg F:gd:ab
296/429 F::ab F::cd F:e:ec F:g:af F:fd:bg
-937/429 F::ab F::cd F:e:ec F:g:af F:gd:bf
-6/65 F::ab F::cd F:e:ec F:g:af F:gf:bd
1009/12870 F::ab F::cd F:e:ec F:g:df F:gf:ab
-379/4290 F::ab F::cd F:e:ef F:c:ab F:dg:gf
295/858 F::ab F::cd F:e:ef F:c:ab F:fg:gd
5602/6435 F::ab F::cd F:e:ef F:c:af F:bg:gd
-5782/6435 F::ab F::cd F:e:ef F:c:af F:dg:gb
4/99 F::ab F::cd F:e:ef F:c:ag F:fd:bg
56/429 F::ab F::cd F:e:ef F:c:ag F:gd:bf
-32/143 F::ab F::cd F:e:ef F:c:ag F:gf:bd
-103/165 F::ab F::cd F:e:ef F:d:ac F:bg:gf
-313/715 F::ab F::cd F:e:ef F:d:ac F:fg:gb
4517/12870 F::ab F::cd F:e:ef F:f:ab F:dg:gc
-4762/6435 F::ab F::cd F:e:ef F:f:ac F:bg:gd
212/585 F::ab F::cd F:e:ef F:f:ac F:dg:gb
106/585 F::ab F::cd F:e:ef F:f:ag F:gd:bc
1321/4290 F::ab F::cd F:e:ef F:f:cd F:bg:ga
-37/585 F::ab F::cd F:e:ef F:f:cg F:gd:ab
901/12870 F::ab F::cd F:e:ef F:g:ab F:gf:cd
-290/1287 F::ab F::cd F:e:ef F:g:ac F:fd:bg
-70/429 F::ab F::cd F:e:ef F:g:ac F:gd:bf
97/429 F::ab F::cd F:e:ef F:g:ac F:gf:bd
-2791/6435 F::ab F::cd F:e:ef F:g:af F:gd:bc
-41/1170 F::ab F::cd F:e:ef F:g:cd F:gf:ab
449/12870 F::ab F::cd F:e:ef F:g:cf F:gd:ab
2/715 F::ab F::cd F:e:ef F:g:ga F:fd:bc
83/2145 F::ab F::cd F:e:ef F:g:gc F:fd:ab
-266/585 F::ab F::cd F:f:ae F:c:be F:fg:gd
1072/6435 F::ab F::cd F:f:ae F:d:bc F:eg:gf
-419/3861 F::ab F::cd F:f:ae F:d:bc F:fg:ge
14/2145 F::ab F::cd F:f:ae F:e:bc F:fg:gd
-544/2145 F::ab F::cd F:f:ae F:e:bf F:dg:gc
277/1430 F::ab F::cd F:f:ae F:e:cd F:fg:gb
196/6435 F::ab F::cd F:f:ae F:g:gb F:fe:cd
452/1287 F::ab F::cd F:f:ae F:g:gc F:ed:bf
-362/585 F::ab F::cd F:f:ae F:g:gc F:fd:be
-2/2145 F::ab F::cd F:f:ae F:g:gc F:fe:bd
104/165 F::ab F::cd F:f:ae F:g:ge F:fd:bc
476/6435 F::ab F::cd F:f:ce F:d:ab F:eg:gf
-491/7722 F::ab F::cd F:f:ce F:d:ab F:fg:ge
-4274/6435 F::ab F::cd F:f:ce F:d:ae F:fg:gb
43/1430 F::ab F::cd F:f:ce F:e:ab F:fg:gd
428/585 F::ab F::cd F:f:ce F:e:ad F:fg:gb
-712/6435 F::ab F::cd F:f:ce F:e:af F:dg:gb
-1316/6435 F::ab F::cd F:f:ce F:g:ga F:ed:bf
-434/6435 F::ab F::cd F:f:ce F:g:ga F:fd:be
1256/6435 F::ab F::cd F:f:ce F:g:ga F:fe:bd
-472/6435 F::ab F::cd F:f:ce F:g:gd F:fe:ab
844/2145 F::ab F::cd F:f:ce F:g:ge F:fd:ab
-212/6435 F::ab F::ab F:c:cd F:fe:ed F:g:gf
-844/6435 F::ab F::ab F:c:cd F:ge:ef F:f:dg
943/2145 F::ab F::ab F:c:cd F:ge:ef F:g:df
250/1287 F::ab F::ac F:c:bd F:fe:ed F:g:gf
128/585 F::ab F::ac F:c:bd F:ge:ef F:f:dg
8/117 F::ab F::ac F:c:bd F:ge:ef F:g:df
-1663/585 F::ab F::ac F:d:bc F:ge:ef F:g:df
-142/715 F::ab F::ac F:d:db F:ce:ef F:g:gf
-1624/6435 F::ab F::ac F:d:db F:fe:ec F:g:gf
-6502/6435 F::ab F::ac F:d:db F:ge:ef F:f:cg
623/495 F::ab F::ac F:d:db F:ge:ef F:g:cf
4453/6435 F::ab F::ac F:d:db F:gf:ce F:g:ef
2434/6435 F::ab F::ac F:d:dc F:be:ef F:g:gf
1184/6435 F::ab F::ac F:d:dc F:fe:eb F:g:gf
2726/2145 F::ab F::ac F:d:dc F:ge:ef F:f:bg
-463/429 F::ab F::ac F:d:dc F:ge:ef F:g:bf
-3733/6435 F::ab F::ac F:d:dc F:gf:be F:g:ef
-2947/6435 F::ab F::ac F:d:de F:bf:fc F:g:ge
-1316/1287 F::ab F::ac F:d:de F:bf:fe F:g:gc
536/6435 F::ab F::ac F:d:de F:bf:fg F:e:cg
-175/1287 F::ab F::ac F:d:de F:bf:fg F:g:ce
3277/6435 F::ab F::ac F:d:de F:cf:fb F:g:ge
1204/1287 F::ab F::ac F:d:de F:cf:fe F:g:gb
224/6435 F::ab F::ac F:d:de F:cf:fg F:e:bg
133/429 F::ab F::ac F:d:de F:cf:fg F:g:be
10/1287 F::ab F::ac F:d:de F:fc:be F:g:gf
24/143 F::ab F::ac F:d:de F:gc:bf F:f:eg
-8/1287 F::ab F::ac F:d:de F:gc:bf F:g:ef
-1304/3861 F::ab F::ac F:d:de F:gf:bc F:g:ef
-367/2145 F::ab F::ac F:d:de F:gf:be F:g:cf
1181/6435 F::ab F::ac F:d:de F:gf:ce F:g:bf
-1852/6435 F::ab F::ac F:d:de F:gf:fb F:e:cg
236/2145 F::ab F::ac F:d:de F:gf:fb F:g:ce
32/165 F::ab F::ac F:d:de F:gf:fc F:e:bg
-914/6435 F::ab F::ac F:d:de F:gf:fc F:g:be
-332/2145 F::ab F::ac F:d:de F:gf:fe F:c:bg
128/2145 F::ab F::ac F:d:de F:gf:fe F:g:bc
-4504/6435 F::ab F::ac F:e:bd F:df:fe F:g:gc
-848/6435 F::ab F::ac F:e:bd F:gf:fc F:g:de
-7/33 F::ab F::ac F:e:bd F:gf:fd F:g:ce
472/715 F::ab F::ac F:e:cd F:df:fe F:g:gb
944/6435 F::ab F::ac F:e:cd F:gf:fb F:g:de
1117/6435 F::ab F::ac F:e:cd F:gf:fd F:g:be
2593/2145 F::ab F::cd F:c:ab F:fe:ed F:g:gf
-3199/12870 F::ab F::cd F:c:ab F:ge:ef F:f:dg
-3296/6435 F::ab F::cd F:c:ab F:ge:ef F:g:df
1129/6435 F::ab F::cd F:c:ae F:gf:fb F:e:dg
-3578/6435 F::ab F::cd F:c:ae F:gf:fb F:g:de
-73/1287 F::ab F::cd F:c:ae F:gf:fd F:e:bg
-998/6435 F::ab F::cd F:c:ae F:gf:fd F:g:be
112/2145 F::ab F::cd F:c:ae F:gf:fe F:d:bg
2869/6435 F::ab F::cd F:c:ae F:gf:fe F:g:bd
166/143 F::ab F::cd F:d:ac F:fe:eb F:g:gf
-107/715 F::ab F::cd F:d:ac F:ge:ef F:f:bg
-656/715 F::ab F::cd F:d:ac F:ge:ef F:g:bf
-32/6435 F::ab F::cd F:e:ab F:gf:fc F:g:de
136/715 F::ab F::cd F:e:ac F:gf:fb F:g:de
1267/6435 F::ab F::cd F:e:ac F:gf:fd F:g:be
-1244/2145 F::ab F::cd F:e:cd F:gf:fa F:g:be
-3604/2145 F::ab F::cd F:e:ea F:bf:fc F:g:gd
-1693/4290 F::ab F::cd F:e:ea F:bf:fg F:g:cd
8927/6435 F::ab F::cd F:e:ea F:cf:fb F:g:gd
168/143 F::ab F::cd F:e:ea F:cf:fg F:d:bg
-61/143 F::ab F::cd F:e:ea F:cf:fg F:g:bd
589/6435 F::ab F::cd F:e:ea F:df:fc F:g:gb
5177/19305 F::ab F::cd F:e:ea F:fd:bc F:g:gf
446/715 F::ab F::cd F:e:ea F:gc:bf F:f:dg
-2927/6435 F::ab F::cd F:e:ea F:gc:bf F:g:df
-49/429 F::ab F::cd F:e:ea F:gf:bc F:g:df
-5/143 F::ab F::cd F:e:ea F:gf:cd F:g:bf
-431/12870 F::ab F::cd F:e:ea F:gf:fb F:g:cd
472/2145 F::ab F::cd F:e:ea F:gf:fc F:d:bg
-908/6435 F::ab F::cd F:e:ea F:gf:fc F:g:bd
-112/99 F::ab F::cd F:e:ec F:af:fd F:g:gb
-1552/6435 F::ab F::cd F:e:ec F:af:fg F:d:bg
437/429 F::ab F::cd F:e:ec F:af:fg F:g:bd
-1513/6435 F::ab F::cd F:e:ec F:bf:fa F:g:gd
602/429 F::ab F::cd F:e:ec F:df:fa F:g:gb
1171/12870 F::ab F::cd F:e:ec F:df:fg F:g:ab
-4747/38610 F::ab F::cd F:e:ec F:fd:ab F:g:gf
2326/6435 F::ab F::cd F:e:ec F:gd:af F:f:bg
-13633/6435 F::ab F::cd F:e:ec F:gd:af F:g:bf
-7/143 F::ab F::cd F:e:ec F:gf:ab F:g:df
1252/6435 F::ab F::cd F:e:ec F:gf:ad F:g:bf
-5036/6435 F::ab F::cd F:e:ec F:gf:fa F:d:bg
98/495 F::ab F::cd F:e:ec F:gf:fa F:g:bd
-443/4290 F::ab F::cd F:e:ec F:gf:fd F:g:ab
245/1287 F::ab F::cd F:e:ef F:ag:gc F:d:bf
823/6435 F::ab F::cd F:e:ef F:ag:gc F:f:bd
-1838/1287 F::ab F::cd F:e:ef F:ag:gf F:d:bc
-17/429 F::ab F::cd F:e:ef F:bg:ga F:f:cd
-1273/6435 F::ab F::cd F:e:ef F:cg:ga F:d:bf
692/2145 F::ab F::cd F:e:ef F:cg:ga F:f:bd
-859/1287 F::ab F::cd F:e:ef F:cg:gf F:d:ab
-53/2145 F::ab F::cd F:e:ef F:dg:gc F:f:ab
-1/429 F::ab F::cd F:e:ef F:gc:ab F:f:dg
-529/6435 F::ab F::cd F:e:ef F:gc:ab F:g:df
-128/1287 F::ab F::cd F:e:ef F:gc:af F:d:bg
50/429 F::ab F::cd F:e:ef F:gc:af F:g:bd
58/429 F::ab F::cd F:e:ef F:gd:ac F:f:bg
-566/2145 F::ab F::cd F:e:ef F:gd:ac F:g:bf
-274/6435 F::ab F::cd F:f:ae F:eg:gf F:d:bc
-85/1287 F::ab F::cd F:f:ce F:eg:gf F:d:ab
41/2574 F::ab F::ab F:ec:cd F::df F:eg:gf
-70/429 F::ab F::ac F:bd:dc F::ef F:fg:ge
70/1287 F::ab F::ac F:bd:de F::cf F:fg:ge
100/1287 F::ab F::ac F:bd:de F::ef F:cg:gf
310/429 F::ab F::ac F:bd:de F::ef F:fg:gc
50/429 F::ab F::ac F:cd:db F::ef F:fg:ge
70/1287 F::ab F::ac F:cd:de F::bf F:fg:ge
-290/429 F::ab F::ac F:cd:de F::ef F:fg:gb
-49/429 F::ab F::ac F:ed:db F::cf F:eg:gf
1/13 F::ab F::ac F:ed:dc F::bf F:eg:gf
95/1287 F::ab F::ac F:fd:de F::bc F:fg:ge
-37/429 F::ab F::ac F:fd:de F::be F:fg:gc
-67/429 F::ab F::ac F:fd:de F::ce F:fg:gb
-80/117 F::ab F::cd F:ae:ec F::bf F:dg:gf
134/1287 F::ab F::cd F:ae:ec F::bf F:fg:gd
578/1287 F::ab F::cd F:ae:ec F::df F:fg:gb
-20/143 F::ab F::cd F:ae:ef F::bc F:dg:gf
-400/1287 F::ab F::cd F:ae:ef F::bf F:dg:gc
1240/1287 F::ab F::cd F:ae:ef F::cf F:dg:gb
-40/1287 F::ab F::cd F:be:ea F::cf F:dg:gf
46/429 F::ab F::cd F:be:ea F::cf F:fg:gd
-278/1287 F::ab F::cd F:ce:ea F::bf F:fg:gd
-74/1287 F::ab F::cd F:ce:ea F::df F:fg:gb
-142/143 F::ab F::cd F:de:ec F::af F:fg:gb
-47/429 F::ab F::cd F:fe:ea F::bc F:fg:gd
41/2574 F::ab F::cd F:fe:ea F::cd F:fg:gb
-1/234 F::ab F::cd F:fe:ec F::ab F:fg:gd
-347/1287 F::ab F::cd F:fe:ec F::ad F:fg:gb
530/429 F::ab F:c:ab F::cd F:e:ef F:dg:gf
-566/585 F::ab F:c:ab F::cd F:e:ef F:fg:gd
-16/715 F::ab F:c:ab F::cd F:f:de F:eg:gf
34/429 F::ab F:c:ab F::cd F:f:de F:fg:ge
188/2145 F::ab F:c:ab F::de F:f:cd F:eg:gf
106/429 F::ab F:c:ab F::de F:f:cd F:fg:ge
-548/715 F::ab F:c:ab F::de F:f:fc F:eg:gd
106/715 F::ab F:c:ab F::de F:f:fd F:cg:ge
136/1287 F::ab F:c:ab F::de F:f:fd F:eg:gc
1718/6435 F::ab F:c:ab F::de F:f:fg F:ge:cd
287/585 F::ab F:c:ca F::bd F:e:ef F:dg:gf
-353/6435 F::ab F:c:ca F::bd F:e:ef F:fg:gd
152/1287 F::ab F:c:ca F::bd F:g:ef F:gf:de
446/6435 F::ab F:c:ca F::de F:f:fb F:eg:gd
3/11 F::ab F:c:ca F::de F:f:fd F:bg:ge
431/2145 F::ab F:c:ca F::de F:f:fd F:eg:gb
-5092/6435 F::ab F:c:ca F::de F:f:fg F:ge:bd
-8/429 F::ab F:c:ca F::de F:g:bf F:gf:de
-137/585 F::ab F:c:cd F::ab F:e:ef F:dg:gf
3001/12870 F::ab F:c:cd F::ab F:e:ef F:fg:gd
157/1287 F::ab F:c:cd F::ab F:f:de F:eg:gf
-757/2574 F::ab F:c:cd F::ab F:f:de F:fg:ge
-236/1287 F::ab F:c:cd F::ab F:g:ef F:gf:de
-383/6435 F::ab F:c:cd F::ad F:e:ef F:bg:gf
7313/6435 F::ab F:c:cd F::ad F:e:ef F:fg:gb
34/143 F::ab F:c:cd F::ad F:f:be F:eg:gf
-215/429 F::ab F:c:cd F::ad F:f:be F:fg:ge
56/143 F::ab F:c:cd F::ad F:g:ef F:gf:be
-4/429 F::ab F:c:cd F::ae F:d:bf F:eg:gf
172/1287 F::ab F:c:cd F::ae F:d:bf F:fg:ge
-316/2145 F::ab F:c:cd F::ae F:e:bf F:dg:gf
-2/99 F::ab F:c:cd F::ae F:f:bd F:eg:gf
-227/1287 F::ab F:c:cd F::ae F:f:bd F:fg:ge
-250/1287 F::ab F:c:cd F::ae F:f:fb F:dg:ge
61/585 F::ab F:c:cd F::ae F:f:fb F:eg:gd
111/715 F::ab F:c:cd F::ae F:f:fd F:bg:ge
-6343/6435 F::ab F:c:cd F::ae F:f:fd F:eg:gb
386/6435 F::ab F:c:cd F::ae F:f:fe F:bg:gd
-298/2145 F::ab F:c:cd F::ae F:f:fe F:dg:gb
38/585 F::ab F:c:cd F::ae F:f:fg F:ed:bg
1306/6435 F::ab F:c:cd F::ae F:f:fg F:gd:be
328/6435 F::ab F:c:cd F::ae F:f:fg F:ge:bd
-136/429 F::ab F:c:cd F::ae F:g:bf F:fe:dg
64/143 F::ab F:c:cd F::ae F:g:bf F:ge:df
-24/143 F::ab F:c:cd F::ae F:g:bf F:gf:de
16/117 F::ab F:c:cd F::ae F:g:df F:fe:bg
-392/1287 F::ab F:c:cd F::ae F:g:df F:ge:bf
-224/1287 F::ab F:c:cd F::ae F:g:df F:gf:be
223/1287 F::ab F:c:cd F::de F:f:ab F:eg:gf
19/198 F::ab F:c:cd F::de F:f:ab F:fg:ge
-841/6435 F::ab F:c:cd F::de F:f:fa F:bg:ge
-129/715 F::ab F:c:cd F::de F:f:fa F:eg:gb
2506/6435 F::ab F:c:cd F::de F:f:fe F:bg:ga
8/2145 F::ab F:c:cd F::de F:f:fg F:ge:ab
160/429 F::ab F:c:cd F::de F:g:af F:fe:bg
-2192/1287 F::ab F:c:cd F::de F:g:af F:ge:bf
-8/429 F::ab F:c:cd F::de F:g:af F:gf:be
-5/117 F::ab F:c:cd F::ef F:d:ab F:fg:ge
200/117 F::ab F:c:cd F::ef F:d:ae F:fg:gb
136/429 F::ab F:c:cd F::ef F:d:ag F:gf:be
224/2145 F::ab F:c:cd F::ef F:e:ab F:dg:gf
128/1287 F::ab F:c:cd F::ef F:g:ab F:gf:de
-608/1287 F::ab F:c:cd F::ef F:g:ad F:gf:be
-1282/6435 F::ab F:c:cd F::ef F:g:ga F:fd:be
322/2145 F::ab F:c:cd F::ef F:g:ge F:fd:ab
-8/99 F::ab F:d:ac F::bc F:e:ef F:dg:gf
5404/6435 F::ab F:d:ac F::bc F:e:ef F:fg:gd
-1468/1287 F::ab F:d:ac F::bc F:f:de F:fg:ge
-4/429 F::ab F:d:ac F::bd F:e:ef F:cg:gf
1172/6435 F::ab F:d:ac F::bd F:e:ef F:fg:gc
20/429 F::ab F:d:ac F::be F:d:cf F:eg:gf
1516/6435 F::ab F:d:ac F::be F:e:cf F:dg:gf
-1088/6435 F::ab F:d:ac F::be F:e:cf F:fg:gd
-8/99 F::ab F:d:ac F::be F:f:cd F:eg:gf
268/1287 F::ab F:d:ac F::be F:f:cd F:fg:ge
1172/2145 F::ab F:d:ac F::be F:f:ce F:fg:gd
490/1287 F::ab F:d:ac F::be F:f:fc F:dg:ge
3688/6435 F::ab F:d:ac F::be F:f:fc F:eg:gd
224/2145 F::ab F:d:ac F::be F:f:fd F:eg:gc
-1288/6435 F::ab F:d:ac F::be F:f:fe F:cg:gd
1772/6435 F::ab F:d:ac F::be F:f:fe F:dg:gc
212/1287 F::ab F:d:ac F::be F:f:fg F:ed:cg
-4/33 F::ab F:d:ac F::be F:f:fg F:gd:ce
224/715 F::ab F:d:ac F::be F:f:fg F:ge:cd
2876/6435 F::ab F:d:ac F::cd F:e:ef F:bg:gf
-2252/6435 F::ab F:d:ac F::cd F:e:ef F:fg:gb
16/6435 F::ab F:d:ac F::cd F:f:be F:eg:gf
1684/6435 F::ab F:d:ac F::cd F:f:be F:fg:ge
-304/6435 F::ab F:d:ac F::ce F:d:bf F:eg:gf
-112/495 F::ab F:d:ac F::ce F:f:bd F:eg:gf
-68/429 F::ab F:d:ac F::ce F:f:bd F:fg:ge
-4948/6435 F::ab F:d:ac F::ce F:f:be F:fg:gd
500/429 F::ab F:d:ac F::ce F:f:de F:fg:gb
38/143 F::ab F:d:ac F::ce F:f:fb F:dg:ge
-2932/2145 F::ab F:d:ac F::ce F:f:fb F:eg:gd
-464/2145 F::ab F:d:ac F::ce F:f:fd F:bg:ge
152/495 F::ab F:d:ac F::ce F:f:fd F:eg:gb
584/2145 F::ab F:d:ac F::ce F:f:fe F:bg:gd
-358/429 F::ab F:d:ac F::ce F:f:fe F:dg:gb
-1136/2145 F::ab F:d:ac F::ce F:f:fg F:ed:bg
28/55 F::ab F:d:ac F::ce F:f:fg F:gd:be
-40/1287 F::ab F:d:ac F::ce F:f:fg F:ge:bd
512/6435 F::ab F:d:ac F::de F:c:bf F:eg:gf
232/6435 F::ab F:d:ac F::de F:e:bf F:fg:gc
244/1287 F::ab F:d:ac F::de F:f:fb F:cg:ge
128/2145 F::ab F:d:ac F::de F:f:fb F:eg:gc
-136/2145 F::ab F:d:ac F::de F:f:fc F:bg:ge
3944/6435 F::ab F:d:ac F::de F:f:fc F:eg:gb
-896/1287 F::ab F:d:ac F::de F:f:fe F:bg:gc
4412/6435 F::ab F:d:ac F::de F:f:fe F:cg:gb
32/585 F::ab F:d:ac F::de F:f:fg F:ec:bg
-48/715 F::ab F:d:ac F::de F:f:fg F:gc:be
2752/6435 F::ab F:d:ac F::de F:f:fg F:ge:bc
-320/1287 F::ab F:d:ac F::ef F:c:bd F:fg:ge
-8/55 F::ab F:d:ac F::ef F:c:be F:dg:gf
-2272/6435 F::ab F:d:ac F::ef F:c:be F:fg:gd
356/1287 F::ab F:d:ac F::ef F:d:bc F:fg:ge
12/11 F::ab F:d:ac F::ef F:d:ce F:fg:gb
4/45 F::ab F:d:ac F::ef F:e:bc F:dg:gf
16/65 F::ab F:d:ac F::ef F:e:bc F:fg:gd
64/715 F::ab F:d:ac F::ef F:e:bg F:gf:cd
-152/585 F::ab F:d:ac F::ef F:e:cd F:bg:gf
-56/429 F::ab F:d:ac F::ef F:e:cd F:fg:gb
9248/6435 F::ab F:d:ac F::ef F:f:be F:cg:gd
-14816/6435 F::ab F:d:ac F::ef F:f:be F:dg:gc
284/585 F::ab F:d:ac F::ef F:f:ce F:dg:gb
652/1287 F::ab F:d:ac F::ef F:g:gb F:fd:ce
76/429 F::ab F:d:ac F::ef F:g:gc F:fd:be
-8/1287 F::ab F:d:ac F::ef F:g:ge F:dc:bf
-488/6435 F::ab F:d:ac F::ef F:g:ge F:fc:bd
724/6435 F::ab F:d:ac F::ef F:g:ge F:fd:bc
1/39 F::ab F:e:cd F::ab F:f:cd F:fg:ge
-8/715 F::ab F:e:cd F::ab F:f:fc F:dg:ge
-56/143 F::ab F:e:cd F::ab F:f:fc F:eg:gd
-136/1287 F::ab F:e:cd F::ac F:d:bf F:eg:gf
928/6435 F::ab F:e:cd F::ac F:d:bf F:fg:ge
-716/2145 F::ab F:e:cd F::ac F:f:bd F:fg:ge
7456/6435 F::ab F:e:cd F::ac F:f:de F:fg:gb
-184/2145 F::ab F:e:cd F::ac F:f:fb F:dg:ge
-56/495 F::ab F:e:cd F::ac F:f:fb F:eg:gd
3404/6435 F::ab F:e:cd F::ac F:f:fd F:bg:ge
5092/6435 F::ab F:e:cd F::ac F:f:fd F:eg:gb
1576/6435 F::ab F:e:cd F::ac F:f:fe F:bg:gd
16/65 F::ab F:e:cd F::ac F:f:fg F:ed:bg
-328/1287 F::ab F:e:cd F::af F:c:bf F:eg:gd
-136/1287 F::ab F:e:cd F::af F:d:bc F:eg:gf
-656/2145 F::ab F:e:cd F::af F:d:bc F:fg:ge
196/495 F::ab F:e:cd F::af F:e:cd F:fg:gb
-16/1287 F::ab F:e:cd F::af F:f:bc F:eg:gd
232/1287 F::ab F:e:cd F::af F:g:gb F:fe:cd
-40/1287 F::ab F:e:cd F::af F:g:gc F:ed:bf
-1928/6435 F::ab F:e:cd F::af F:g:gc F:fd:be
1208/6435 F::ab F:e:cd F::af F:g:gc F:fe:bd
128/1287 F::ab F:e:cd F::af F:g:gf F:ed:bc
57/715 F::ab F:e:cd F::cd F:f:ab F:fg:ge
-2192/6435 F::ab F:e:cd F::cd F:f:ae F:fg:gb
62/1287 F::ab F:e:cd F::cd F:f:fa F:bg:ge
-139/585 F::ab F:e:cd F::cd F:f:fa F:eg:gb
-2812/6435 F::ab F:e:cd F::cd F:f:fe F:bg:ga
-20/429 F::ab F:e:cd F::cf F:d:ab F:eg:gf
-232/2145 F::ab F:e:cd F::cf F:d:ab F:fg:ge
256/2145 F::ab F:e:cd F::cf F:d:ae F:fg:gb
-7648/6435 F::ab F:e:cd F::cf F:d:af F:eg:gb
1952/2145 F::ab F:e:cd F::cf F:e:ad F:fg:gb
32/429 F::ab F:e:cd F::cf F:f:ab F:eg:gd
-2384/6435 F::ab F:e:cd F::cf F:g:ga F:ed:bf
112/6435 F::ab F:e:cd F::cf F:g:ga F:fd:be
1136/6435 F::ab F:e:cd F::cf F:g:ga F:fe:bd
-1492/6435 F::ab F:e:cd F::cf F:g:gd F:fe:ab
136/2145 F::ab F:e:cd F::cf F:g:gf F:ed:ab
496/2145 F::ab F:c:ab F::cd F:fe:ed F:g:gf
-280/429 F::ab F:c:ab F::cd F:ge:ef F:f:dg
1658/1287 F::ab F:c:ab F::cd F:ge:ef F:g:df
40/429 F::ab F:c:ab F::de F:gf:fd F:g:ce
4178/6435 F::ab F:c:ca F::bd F:de:ef F:g:gf
-3634/6435 F::ab F:c:ca F::bd F:fe:ed F:g:gf
584/1287 F::ab F:c:ca F::bd F:ge:ef F:f:dg
-7/99 F::ab F:c:ca F::bd F:ge:ef F:g:df
101/195 F::ab F:c:ca F::de F:bf:fd F:g:ge
31/117 F::ab F:c:ca F::de F:bf:fg F:g:de
14/65 F::ab F:c:ca F::de F:df:fb F:g:ge
-1624/6435 F::ab F:c:ca F::de F:df:fg F:e:bg
476/6435 F::ab F:c:ca F::de F:df:fg F:g:be
128/585 F::ab F:c:ca F::de F:ef:fd F:g:gb
-337/2574 F::ab F:c:ca F::de F:gf:fb F:g:de
3182/6435 F::ab F:c:ca F::de F:gf:fd F:e:bg
-31/45 F::ab F:c:ca F::de F:gf:fd F:g:be
-1093/12870 F::ab F:c:cd F::ab F:fe:ed F:g:gf
-53/1287 F::ab F:c:cd F::ab F:ge:ef F:f:dg
-499/2574 F::ab F:c:cd F::ab F:ge:ef F:g:df
431/715 F::ab F:c:cd F::ad F:be:ef F:g:gf
389/6435 F::ab F:c:cd F::ad F:fe:eb F:g:gf
2962/6435 F::ab F:c:cd F::ad F:ge:ef F:f:bg
-2323/6435 F::ab F:c:cd F::ad F:ge:ef F:g:bf
1360/1287 F::ab F:c:cd F::ad F:gf:be F:g:ef
61/2145 F::ab F:c:cd F::ae F:bf:fd F:g:ge
2/13 F::ab F:c:cd F::ae F:bf:fg F:e:dg
-106/1287 F::ab F:c:cd F::ae F:bf:fg F:g:de
518/6435 F::ab F:c:cd F::ae F:ef:fb F:g:gd
-6862/6435 F::ab F:c:cd F::ae F:ef:fd F:g:gb
28/195 F::ab F:c:cd F::ae F:ef:fg F:d:bg
-1096/6435 F::ab F:c:cd F::ae F:ef:fg F:g:bd
80/429 F::ab F:c:cd F::ae F:gf:bd F:g:ef
-14/1287 F::ab F:c:cd F::ae F:gf:fb F:e:dg
1/99 F::ab F:c:cd F::ae F:gf:fb F:g:de
166/1287 F::ab F:c:cd F::ae F:gf:fd F:e:bg
163/1287 F::ab F:c:cd F::ae F:gf:fd F:g:be
-4702/6435 F::ab F:c:cd F::de F:af:fg F:e:bg
-1402/6435 F::ab F:c:cd F::de F:af:fg F:g:be
1549/6435 F::ab F:c:cd F::de F:bf:fa F:g:ge
-4672/6435 F::ab F:c:cd F::de F:ef:fa F:g:gb
-818/2145 F::ab F:c:cd F::de F:ef:fg F:g:ab
-320/1287 F::ab F:c:cd F::de F:gf:ab F:g:ef
1886/2145 F::ab F:c:cd F::de F:gf:fa F:e:bg
1/195 F::ab F:c:cd F::de F:gf:fa F:g:be
10/1287 F::ab F:c:cd F::ef F:ag:gd F:f:be
-2/99 F::ab F:c:cd F::ef F:bg:ga F:f:de
-1756/6435 F::ab F:c:cd F::ef F:eg:ga F:d:bf
172/715 F::ab F:c:cd F::ef F:eg:ga F:f:bd
56/2145 F::ab F:c:cd F::ef F:eg:gd F:f:ab
-2032/1287 F::ab F:d:ac F::bc F:ge:ef F:g:df
-4/2145 F::ab F:d:ac F::be F:cf:fd F:g:ge
-964/6435 F::ab F:d:ac F::be F:ef:fc F:g:gd
-4/33 F::ab F:d:ac F::be F:ef:fg F:d:cg
8/99 F::ab F:d:ac F::be F:ef:fg F:g:cd
8/429 F::ab F:d:ac F::be F:gf:fc F:g:de
-16/1287 F::ab F:d:ac F::be F:gf:fe F:g:cd
896/1287 F::ab F:d:ac F::cd F:fe:eb F:g:gf
-40/429 F::ab F:d:ac F::cd F:ge:ef F:f:bg
20/33 F::ab F:d:ac F::cd F:ge:ef F:g:bf
472/1287 F::ab F:d:ac F::ce F:gf:fb F:g:de
-320/1287 F::ab F:d:ac F::ce F:gf:fe F:g:bd
-304/2145 F::ab F:d:ac F::ef F:cg:gd F:f:be
-316/1287 F::ab F:d:ac F::ef F:eg:gb F:d:cf
-1256/2145 F::ab F:d:ac F::ef F:eg:gb F:f:cd
-284/429 F::ab F:d:ac F::ef F:eg:gc F:d:bf
-136/1287 F::ab F:d:ac F::ef F:eg:gc F:f:bd
-328/429 F::ab F:d:ac F::ef F:fg:ge F:c:bd
1180/429 F::ab F:d:ac F::ef F:fg:ge F:d:bc
6008/6435 F::ab F:e:cd F::ac F:df:fe F:g:gb
-184/2145 F::ab F:e:cd F::cf F:dg:ge F:f:ab
-193/2145 F::ab F:c:ab F:d:dc F::ef F:fg:ge
9062/6435 F::ab F:c:ab F:d:de F::cf F:eg:gf
-721/495 F::ab F:c:ab F:d:de F::cf F:fg:ge
51/286 F::ab F:c:ab F:d:de F::ef F:cg:gf
2501/6435 F::ab F:c:ab F:d:de F::ef F:fg:gc
-100/429 F::ab F:c:ab F:e:cd F::df F:eg:gf
68/715 F::ab F:c:ab F:e:cd F::df F:fg:ge
-784/2145 F::ab F:c:ab F:e:cd F::ef F:fg:gd
12/65 F::ab F:c:ab F:f:de F::cd F:fg:ge
-422/6435 F::ab F:c:ca F:d:de F::bf F:fg:ge
-4618/6435 F::ab F:c:ca F:d:de F::ef F:fg:gb
-1214/6435 F::ab F:c:ca F:e:bd F::df F:fg:ge
-2/143 F::ab F:c:ca F:e:bd F::ef F:fg:gd
476/2145 F::ab F:c:ca F:f:de F::bd F:eg:gf
17/65 F::ab F:c:ca F:f:de F::bd F:fg:ge
54/715 F::ab F:c:ca F:f:de F::de F:bg:gf
-619/12870 F::ab F:c:ca F:f:de F::de F:fg:gb
998/6435 F::ab F:c:cd F:g:ef F::ab F:gf:de
-172/429 F::ab F:c:cd F:g:ef F::ad F:gf:be
-8/65 F::ab F:c:cd F:g:ef F::ae F:fd:bg
976/2145 F::ab F:c:cd F:g:ef F::ae F:gd:bf
-28/429 F::ab F:c:cd F:g:ef F::ae F:gf:bd
-62/429 F::ab F:c:cd F:g:ef F::de F:gf:ab
94/2145 F::ab F:c:cd F:g:ef F::ef F:gd:ab
-304/429 F::ab F:d:ac F:c:bd F::ef F:fg:ge
-56/1287 F::ab F:d:ac F:c:be F::df F:eg:gf
-104/495 F::ab F:d:ac F:c:be F::df F:fg:ge
248/1287 F::ab F:d:ac F:c:be F::ef F:dg:gf
-344/6435 F::ab F:d:ac F:c:be F::ef F:fg:gd
1000/429 F::ab F:d:ac F:d:bc F::ef F:fg:ge
8/39 F::ab F:d:ac F:d:be F::ef F:fg:gc
-48/143 F::ab F:d:ac F:d:ce F::bf F:fg:ge
-136/429 F::ab F:d:ac F:d:ce F::ef F:fg:gb
152/1287 F::ab F:d:ac F:e:bc F::df F:eg:gf
32/715 F::ab F:d:ac F:e:bc F::df F:fg:ge
8/429 F::ab F:d:ac F:e:bd F::cf F:eg:gf
-80/1287 F::ab F:d:ac F:e:bd F::ef F:fg:gc
-256/1287 F::ab F:d:ac F:e:cd F::bf F:eg:gf
-1072/6435 F::ab F:d:ac F:e:cd F::bf F:fg:ge
-160/429 F::ab F:d:ac F:e:cd F::ef F:fg:gb
-2393/6435 F::ab F:d:ac F:e:eb F::cf F:dg:gf
2306/6435 F::ab F:d:ac F:e:eb F::cf F:fg:gd
4/11 F::ab F:d:ac F:e:eb F::df F:cg:gf
-14/165 F::ab F:d:ac F:e:eb F::df F:fg:gc
193/715 F::ab F:d:ac F:e:ec F::bf F:dg:gf
-1238/6435 F::ab F:d:ac F:e:ec F::bf F:fg:gd
628/6435 F::ab F:d:ac F:e:ec F::df F:bg:gf
1714/6435 F::ab F:d:ac F:e:ec F::df F:fg:gb
254/6435 F::ab F:d:ac F:e:ed F::bf F:cg:gf
-2702/6435 F::ab F:d:ac F:e:ed F::bf F:fg:gc
-1522/6435 F::ab F:d:ac F:e:ed F::cf F:bg:gf
-4006/6435 F::ab F:d:ac F:e:ed F::cf F:fg:gb
21/143 F::ab F:d:ac F:e:ef F::bc F:dg:gf
734/2145 F::ab F:d:ac F:e:ef F::bc F:fg:gd
-140/429 F::ab F:d:ac F:e:ef F::bd F:cg:gf
238/2145 F::ab F:d:ac F:e:ef F::bd F:fg:gc
-632/1287 F::ab F:d:ac F:e:ef F::bf F:cg:gd
5747/6435 F::ab F:d:ac F:e:ef F::bf F:dg:gc
-4/99 F::ab F:d:ac F:e:ef F::bg F:gd:cf
-1952/6435 F::ab F:d:ac F:e:ef F::cd F:bg:gf
1318/2145 F::ab F:d:ac F:e:ef F::cd F:fg:gb
-6436/2145 F::ab F:d:ac F:e:ef F::cf F:bg:gd
1553/1287 F::ab F:d:ac F:e:ef F::cf F:dg:gb
-116/429 F::ab F:d:ac F:e:ef F::cg F:gd:bf
5692/6435 F::ab F:d:ac F:e:ef F::df F:bg:gc
-356/495 F::ab F:d:ac F:e:ef F::df F:cg:gb
-8/65 F::ab F:d:ac F:f:be F::cd F:eg:gf
64/195 F::ab F:d:ac F:f:be F::cd F:fg:ge
424/2145 F::ab F:d:ac F:f:be F::ce F:fg:gd
48/715 F::ab F:d:ac F:f:be F::cf F:dg:ge
424/6435 F::ab F:d:ac F:f:be F::cf F:eg:gd
-1216/6435 F::ab F:d:ac F:f:be F::ef F:cg:gd
112/429 F::ab F:d:ac F:f:be F::ef F:dg:gc
64/2145 F::ab F:d:ac F:f:ce F::bd F:eg:gf
8/33 F::ab F:d:ac F:f:ce F::bd F:fg:ge
-1448/6435 F::ab F:d:ac F:f:ce F::be F:fg:gd
32/33 F::ab F:d:ac F:f:ce F::de F:fg:gb
-80/1287 F::ab F:d:ac F:f:de F::bc F:fg:ge
-184/1287 F::ab F:d:ac F:f:de F::be F:fg:gc
-488/429 F::ab F:d:ac F:f:de F::ce F:fg:gb
-8/39 F::ab F:e:cd F:f:fg F::ac F:ed:bg
-889/1485 F::ab F:c:ab F:d:dc F:e:ef F:g:gf
13033/38610 F::ab F:c:ab F:d:dc F:g:ef F:g:ef
4640/3861 F::ab F:c:ab F:d:de F:e:cf F:g:gf
-23423/38610 F::ab F:c:ab F:d:de F:f:ce F:g:gf
22037/38610 F::ab F:c:ab F:d:de F:f:fc F:g:ge
1487/2574 F::ab F:c:ab F:d:de F:f:fe F:g:gc
-2063/19305 F::ab F:c:ab F:d:de F:f:fg F:e:cg
-323/585 F::ab F:c:ab F:d:de F:f:fg F:g:ce
4616/3861 F::ab F:c:ab F:d:de F:g:cf F:f:eg
10198/19305 F::ab F:c:ab F:d:de F:g:cf F:g:ef
-3463/6435 F::ab F:c:ab F:d:de F:g:ef F:f:cg
-3422/6435 F::ab F:c:ab F:d:de F:g:ef F:g:cf
-1487/1755 F::ab F:c:ab F:e:cd F:e:df F:g:gf
-6931/12870 F::ab F:c:ab F:e:cd F:f:de F:g:gf
-9551/38610 F::ab F:c:ab F:e:cd F:f:fd F:g:ge
-15001/38610 F::ab F:c:ab F:e:cd F:f:fe F:g:gd
11203/38610 F::ab F:c:ab F:e:cd F:f:fg F:e:dg
688/19305 F::ab F:c:ab F:e:cd F:f:fg F:g:de
22091/38610 F::ab F:c:ab F:e:cd F:g:df F:f:eg
-1/390 F::ab F:c:ab F:e:cd F:g:df F:g:ef
-511/990 F::ab F:c:ab F:e:cd F:g:ef F:f:dg
23593/38610 F::ab F:c:ab F:e:cd F:g:ef F:g:df
238/1485 F::ab F:c:ab F:f:de F:d:cg F:f:eg
-1297/3861 F::ab F:c:ab F:f:de F:d:cg F:g:ef
-26083/38610 F::ab F:c:ab F:f:de F:e:cd F:g:gf
12094/19305 F::ab F:c:ab F:f:de F:f:cd F:g:ge
-233/990 F::ab F:c:ab F:f:de F:f:de F:g:gc
-916/19305 F::ab F:c:ab F:f:de F:f:dg F:e:cg
-289/6435 F::ab F:c:ab F:f:de F:f:dg F:g:ce
-19901/38610 F::ab F:c:ab F:f:de F:g:cd F:f:eg
32741/38610 F::ab F:c:ab F:f:de F:g:cd F:g:ef
-1201/5940 F::ab F:c:ab F:f:de F:g:de F:f:cg
-293/1980 F::ab F:c:ab F:f:de F:g:de F:g:cf
179/8580 F::ab F:c:ab F:f:de F:g:gc F:f:de
1631/38610 F::ab F:c:ab F:f:de F:g:gd F:e:cf
71/7722 F::ab F:c:ab F:f:de F:g:gd F:f:ce
-42631/19305 F::ab F:c:ca F:d:db F:e:ef F:g:gf
13202/19305 F::ab F:c:ca F:d:db F:g:ef F:g:ef
-331/351 F::ab F:c:ca F:d:de F:e:bf F:g:gf
-7258/19305 F::ab F:c:ca F:d:de F:f:be F:g:gf
-199/12870 F::ab F:c:ca F:d:de F:f:fb F:g:ge
1046/1287 F::ab F:c:ca F:d:de F:f:fe F:g:gb
34478/19305 F::ab F:c:ca F:d:de F:f:fg F:e:bg
-11017/3861 F::ab F:c:ca F:d:de F:f:fg F:g:be
-1030/3861 F::ab F:c:ca F:d:de F:g:bf F:f:eg
-635/3861 F::ab F:c:ca F:d:de F:g:bf F:g:ef
116/117 F::ab F:c:ca F:d:de F:g:ef F:f:bg
1396/6435 F::ab F:c:ca F:d:de F:g:ef F:g:bf
-4702/19305 F::ab F:c:ca F:e:bd F:e:df F:g:gf
-5672/19305 F::ab F:c:ca F:e:bd F:f:de F:g:gf
94/429 F::ab F:c:ca F:e:bd F:f:fd F:g:ge
-9838/19305 F::ab F:c:ca F:e:bd F:f:fe F:g:gd
-15604/19305 F::ab F:c:ca F:e:bd F:f:fg F:e:dg
2512/3861 F::ab F:c:ca F:e:bd F:f:fg F:g:de
11236/19305 F::ab F:c:ca F:e:bd F:g:df F:f:eg
-731/3861 F::ab F:c:ca F:e:bd F:g:df F:g:ef
-14309/19305 F::ab F:c:ca F:e:bd F:g:ef F:f:dg
1081/1287 F::ab F:c:ca F:e:bd F:g:ef F:g:df
-122/297 F::ab F:c:ca F:f:de F:d:bg F:f:eg
-206/585 F::ab F:c:ca F:f:de F:d:bg F:g:ef
36134/19305 F::ab F:c:ca F:f:de F:e:bd F:g:gf
-14/2145 F::ab F:c:ca F:f:de F:f:bd F:g:ge
1399/12870 F::ab F:c:ca F:f:de F:f:de F:g:gb
-22313/19305 F::ab F:c:ca F:f:de F:f:dg F:e:bg
5704/3861 F::ab F:c:ca F:f:de F:f:dg F:g:be
2723/19305 F::ab F:c:ca F:f:de F:g:bd F:f:eg
11639/19305 F::ab F:c:ca F:f:de F:g:bd F:g:ef
-13583/19305 F::ab F:c:ca F:f:de F:g:de F:f:bg
1750/3861 F::ab F:c:ca F:f:de F:g:de F:g:bf
-1112/19305 F::ab F:c:ca F:f:de F:g:gb F:f:de
-2008/6435 F::ab F:c:ca F:f:de F:g:gd F:e:bf
3196/6435 F::ab F:c:ca F:f:de F:g:gd F:f:be
-817/2145 F::ab F:c:cd F:d:ab F:e:ef F:g:gf
-2839/25740 F::ab F:c:cd F:d:ab F:g:ef F:g:ef
3413/6435 F::ab F:c:cd F:d:ae F:e:bf F:g:gf
4189/6435 F::ab F:c:cd F:d:ae F:f:be F:g:gf
-21781/19305 F::ab F:c:cd F:d:ae F:f:fb F:g:ge
-11588/6435 F::ab F:c:cd F:d:ae F:f:fe F:g:gb
14189/6435 F::ab F:c:cd F:d:ae F:f:fg F:e:bg
-7627/19305 F::ab F:c:cd F:d:ae F:f:fg F:g:be
2933/3861 F::ab F:c:cd F:d:ae F:g:bf F:f:eg
-3589/6435 F::ab F:c:cd F:d:ae F:g:bf F:g:ef
-2363/2145 F::ab F:c:cd F:d:ae F:g:ef F:f:bg
872/495 F::ab F:c:cd F:d:ae F:g:ef F:g:bf
-553/12870 F::ab F:c:cd F:e:ab F:e:df F:g:gf
643/1755 F::ab F:c:cd F:e:ab F:f:de F:g:gf
-1346/19305 F::ab F:c:cd F:e:ab F:f:fd F:g:ge
526/6435 F::ab F:c:cd F:e:ab F:f:fe F:g:gd
31/39 F::ab F:c:cd F:e:ab F:f:fg F:e:dg
-13261/19305 F::ab F:c:cd F:e:ab F:f:fg F:g:de
3416/19305 F::ab F:c:cd F:e:ab F:g:df F:f:eg
-5921/12870 F::ab F:c:cd F:e:ab F:g:df F:g:ef
-47/715 F::ab F:c:cd F:e:ab F:g:ef F:f:dg
34/1287 F::ab F:c:cd F:e:ab F:g:ef F:g:df
-698/585 F::ab F:c:cd F:e:ad F:e:bf F:g:gf
-752/2145 F::ab F:c:cd F:e:ad F:f:be F:g:gf
62/143 F::ab F:c:cd F:e:ad F:f:fb F:g:ge
13157/6435 F::ab F:c:cd F:e:ad F:f:fe F:g:gb
-17639/6435 F::ab F:c:cd F:e:ad F:f:fg F:e:bg
326/429 F::ab F:c:cd F:e:ad F:f:fg F:g:be
-566/585 F::ab F:c:cd F:e:ad F:g:bf F:f:eg
973/1287 F::ab F:c:cd F:e:ad F:g:bf F:g:ef
4607/2145 F::ab F:c:cd F:e:ad F:g:ef F:f:bg
-14372/6435 F::ab F:c:cd F:e:ad F:g:ef F:g:bf
-2179/6435 F::ab F:c:cd F:e:ea F:d:bf F:g:gf
4622/6435 F::ab F:c:cd F:e:ea F:f:bd F:g:gf
5818/2145 F::ab F:c:cd F:e:ea F:f:fb F:g:gd
2701/12870 F::ab F:c:cd F:e:ea F:f:fd F:g:gb
1154/429 F::ab F:c:cd F:e:ea F:f:fg F:d:bg
-1808/2145 F::ab F:c:cd F:e:ea F:f:fg F:g:bd
4283/2145 F::ab F:c:cd F:e:ea F:g:bf F:f:dg
-1477/715 F::ab F:c:cd F:e:ea F:g:bf F:g:df
-14596/6435 F::ab F:c:cd F:e:ea F:g:df F:f:bg
1319/715 F::ab F:c:cd F:e:ea F:g:df F:g:bf
401/2574 F::ab F:c:cd F:e:ed F:f:ab F:g:gf
-4486/6435 F::ab F:c:cd F:e:ed F:f:fa F:g:gb
83/585 F::ab F:c:cd F:e:ed F:f:fg F:g:ab
-6676/6435 F::ab F:c:cd F:e:ed F:g:af F:f:bg
2021/495 F::ab F:c:cd F:e:ed F:g:af F:g:bf
4529/12870 F::ab F:c:cd F:e:ef F:d:ab F:g:gf
-23/585 F::ab F:c:cd F:e:ef F:d:af F:g:gb
15454/6435 F::ab F:c:cd F:e:ef F:d:ag F:f:bg
983/2145 F::ab F:c:cd F:e:ef F:d:ag F:g:bf
-9959/12870 F::ab F:c:cd F:e:ef F:f:ab F:g:gd
-617/495 F::ab F:c:cd F:e:ef F:f:ad F:g:gb
-772/495 F::ab F:c:cd F:e:ef F:f:ag F:d:bg
-548/2145 F::ab F:c:cd F:e:ef F:f:ag F:g:bd
224/715 F::ab F:c:cd F:e:ef F:f:dg F:g:ab
1999/2574 F::ab F:c:cd F:e:ef F:g:ab F:f:dg
-10481/12870 F::ab F:c:cd F:e:ef F:g:ab F:g:df
-522/715 F::ab F:c:cd F:e:ef F:g:ad F:f:bg
-2902/2145 F::ab F:c:cd F:e:ef F:g:ad F:g:bf
112/2145 F::ab F:c:cd F:e:ef F:g:af F:d:bg
244/165 F::ab F:c:cd F:e:ef F:g:af F:g:bd
-10/143 F::ab F:c:cd F:e:ef F:g:df F:g:ab
-12302/6435 F::ab F:c:cd F:e:ef F:g:ga F:d:bf
202/715 F::ab F:c:cd F:e:ef F:g:ga F:f:bd
-109/1170 F::ab F:c:cd F:e:ef F:g:gd F:f:ab
-2333/12870 F::ab F:c:cd F:e:ef F:g:gf F:d:ab
1394/6435 F::ab F:c:cd F:f:ae F:d:be F:g:gf
178/715 F::ab F:c:cd F:f:ae F:d:bf F:g:ge
-68/143 F::ab F:c:cd F:f:ae F:d:bg F:f:eg
-251/2145 F::ab F:c:cd F:f:ae F:d:bg F:g:ef
-1139/6435 F::ab F:c:cd F:f:ae F:e:bd F:g:gf
-251/585 F::ab F:c:cd F:f:ae F:e:bf F:g:gd
-535/3861 F::ab F:c:cd F:f:ae F:e:bg F:f:dg
-2296/19305 F::ab F:c:cd F:f:ae F:e:bg F:g:df
-4786/6435 F::ab F:c:cd F:f:ae F:e:df F:g:gb
271/3861 F::ab F:c:cd F:f:ae F:e:dg F:f:bg
361/19305 F::ab F:c:cd F:f:ae F:e:dg F:g:bf
-136/1485 F::ab F:c:cd F:f:ae F:f:bd F:g:ge
6079/6435 F::ab F:c:cd F:f:ae F:f:be F:g:gd
-664/19305 F::ab F:c:cd F:f:ae F:f:bg F:e:dg
4531/19305 F::ab F:c:cd F:f:ae F:f:bg F:g:de
2296/2145 F::ab F:c:cd F:f:ae F:f:de F:g:gb
5641/19305 F::ab F:c:cd F:f:ae F:f:dg F:e:bg
-3911/19305 F::ab F:c:cd F:f:ae F:f:dg F:g:be
2806/6435 F::ab F:c:cd F:f:ae F:f:eg F:d:bg
-2077/6435 F::ab F:c:cd F:f:ae F:f:eg F:g:bd
3247/6435 F::ab F:c:cd F:f:ae F:g:bd F:f:eg
3574/6435 F::ab F:c:cd F:f:ae F:g:bd F:g:ef
2786/19305 F::ab F:c:cd F:f:ae F:g:be F:f:dg
5404/19305 F::ab F:c:cd F:f:ae F:g:be F:g:df
38/143 F::ab F:c:cd F:f:ae F:g:bf F:e:dg
-309/715 F::ab F:c:cd F:f:ae F:g:bf F:g:de
-2762/19305 F::ab F:c:cd F:f:ae F:g:de F:f:bg
2279/19305 F::ab F:c:cd F:f:ae F:g:de F:g:bf
-628/6435 F::ab F:c:cd F:f:ae F:g:df F:e:bg
-113/585 F::ab F:c:cd F:f:ae F:g:df F:g:be
829/2145 F::ab F:c:cd F:f:ae F:g:ef F:d:bg
-5446/6435 F::ab F:c:cd F:f:ae F:g:ef F:g:bd
-6301/6435 F::ab F:c:cd F:f:ae F:g:gb F:e:df
6289/6435 F::ab F:c:cd F:f:ae F:g:gb F:f:de
149/2145 F::ab F:c:cd F:f:ae F:g:gd F:e:bf
656/1287 F::ab F:c:cd F:f:ae F:g:gd F:f:be
-68/495 F::ab F:c:cd F:f:ae F:g:ge F:d:bf
-2603/6435 F::ab F:c:cd F:f:ae F:g:ge F:f:bd
1553/3861 F::ab F:c:cd F:f:ae F:g:gf F:d:be
-214/2145 F::ab F:c:cd F:f:ae F:g:gf F:e:bd
185/1287 F::ab F:c:cd F:f:de F:e:ab F:g:gf
8/65 F::ab F:c:cd F:f:de F:e:af F:g:gb
13678/19305 F::ab F:c:cd F:f:de F:e:ag F:f:bg
-932/3861 F::ab F:c:cd F:f:de F:e:ag F:g:bf
1303/2574 F::ab F:c:cd F:f:de F:f:ab F:g:ge
6718/6435 F::ab F:c:cd F:f:de F:f:ae F:g:gb
9578/19305 F::ab F:c:cd F:f:de F:f:ag F:e:bg
1340/3861 F::ab F:c:cd F:f:de F:f:ag F:g:be
-302/2145 F::ab F:c:cd F:f:de F:f:eg F:g:ab
-89/2574 F::ab F:c:cd F:f:de F:g:ab F:f:eg
191/38610 F::ab F:c:cd F:f:de F:g:ab F:g:ef
-16/351 F::ab F:c:cd F:f:de F:g:ae F:f:bg
15064/19305 F::ab F:c:cd F:f:de F:g:ae F:g:bf
9421/19305 F::ab F:c:cd F:f:de F:g:af F:e:bg
-3092/3861 F::ab F:c:cd F:f:de F:g:af F:g:be
2413/12870 F::ab F:c:cd F:f:de F:g:ef F:g:ab
-7534/3861 F::ab F:c:cd F:f:de F:g:ga F:e:bf
4559/19305 F::ab F:c:cd F:f:de F:g:ga F:f:be
893/12870 F::ab F:c:cd F:f:de F:g:ge F:f:ab
688/6435 F::ab F:c:cd F:f:de F:g:gf F:e:ab
-17/1485 F::ab F:c:cd F:g:ef F:d:ab F:g:ef
349/2145 F::ab F:c:cd F:g:ef F:d:ae F:f:bg
2117/6435 F::ab F:c:cd F:g:ef F:d:ae F:g:bf
-476/6435 F::ab F:c:cd F:g:ef F:e:ab F:f:dg
229/2145 F::ab F:c:cd F:g:ef F:e:ab F:g:df
-9533/19305 F::ab F:c:cd F:g:ef F:e:ad F:f:bg
7247/19305 F::ab F:c:cd F:g:ef F:e:ad F:g:bf
604/2145 F::ab F:c:cd F:g:ef F:f:ae F:d:bg
-5414/6435 F::ab F:c:cd F:g:ef F:f:ae F:g:bd
-383/2574 F::ab F:c:cd F:g:ef F:f:de F:g:ab
-259/6435 F::ab F:c:cd F:g:ef F:g:ae F:d:bf
-769/6435 F::ab F:c:cd F:g:ef F:g:ae F:f:bd
-1/78 F::ab F:c:cd F:g:ef F:g:de F:f:ab
29/780 F::ab F:c:cd F:g:ef F:g:ef F:d:ab
6368/19305 F::ab F:d:ac F:c:bd F:e:ef F:g:gf
5606/19305 F::ab F:d:ac F:c:bd F:g:ef F:g:ef
3583/19305 F::ab F:d:ac F:c:be F:e:df F:g:gf
-4/297 F::ab F:d:ac F:c:be F:f:de F:g:gf
-2432/19305 F::ab F:d:ac F:c:be F:f:fd F:g:ge
272/351 F::ab F:d:ac F:c:be F:f:fe F:g:gd
7057/19305 F::ab F:d:ac F:c:be F:f:fg F:e:dg
-586/1755 F::ab F:d:ac F:c:be F:f:fg F:g:de
-92/143 F::ab F:d:ac F:c:be F:g:df F:f:eg
9287/19305 F::ab F:d:ac F:c:be F:g:df F:g:ef
3298/3861 F::ab F:d:ac F:c:be F:g:ef F:f:dg
-2807/3861 F::ab F:d:ac F:c:be F:g:ef F:g:df
1523/1485 F::ab F:d:ac F:d:bc F:e:ef F:g:gf
-32603/38610 F::ab F:d:ac F:d:bc F:g:ef F:g:ef
-7/297 F::ab F:d:ac F:d:be F:e:cf F:g:gf
178/1755 F::ab F:d:ac F:d:be F:f:ce F:g:gf
2627/6435 F::ab F:d:ac F:d:be F:f:fc F:g:ge
-43/55 F::ab F:d:ac F:d:be F:f:fe F:g:gc
1387/19305 F::ab F:d:ac F:d:be F:f:fg F:e:cg
-10831/19305 F::ab F:d:ac F:d:be F:f:fg F:g:ce
82/3861 F::ab F:d:ac F:d:be F:g:cf F:f:eg
2338/19305 F::ab F:d:ac F:d:be F:g:cf F:g:ef
-698/2145 F::ab F:d:ac F:d:be F:g:ef F:g:cf
-184/1485 F::ab F:d:ac F:d:ce F:e:bf F:g:gf
109/1755 F::ab F:d:ac F:d:ce F:f:be F:g:gf
2521/6435 F::ab F:d:ac F:d:ce F:f:fb F:g:ge
148/429 F::ab F:d:ac F:d:ce F:f:fe F:g:gb
-5386/19305 F::ab F:d:ac F:d:ce F:f:fg F:e:bg
6679/19305 F::ab F:d:ac F:d:ce F:f:fg F:g:be
2591/3861 F::ab F:d:ac F:d:ce F:g:bf F:f:eg
-13756/19305 F::ab F:d:ac F:d:ce F:g:bf F:g:ef
-76/99 F::ab F:d:ac F:d:ce F:g:ef F:f:bg
6184/6435 F::ab F:d:ac F:d:ce F:g:ef F:g:bf
6544/19305 F::ab F:d:ac F:e:bc F:e:df F:g:gf
-21623/19305 F::ab F:d:ac F:e:bc F:f:de F:g:gf
-722/3861 F::ab F:d:ac F:e:bc F:f:fd F:g:ge
-33598/19305 F::ab F:d:ac F:e:bc F:f:fe F:g:gd
-64313/19305 F::ab F:d:ac F:e:bc F:f:fg F:e:dg
38581/19305 F::ab F:d:ac F:e:bc F:f:fg F:g:de
1717/3861 F::ab F:d:ac F:e:bc F:g:df F:f:eg
-4138/19305 F::ab F:d:ac F:e:bc F:g:df F:g:ef
-14386/19305 F::ab F:d:ac F:e:bc F:g:ef F:f:dg
2788/3861 F::ab F:d:ac F:e:bc F:g:ef F:g:df
-263/1485 F::ab F:d:ac F:e:bd F:e:cf F:g:gf
-415/3861 F::ab F:d:ac F:e:bd F:f:ce F:g:gf
-427/6435 F::ab F:d:ac F:e:bd F:f:fc F:g:ge
388/1287 F::ab F:d:ac F:e:bd F:f:fe F:g:gc
-53/19305 F::ab F:d:ac F:e:bd F:f:fg F:e:cg
1087/3861 F::ab F:d:ac F:e:bd F:f:fg F:g:ce
1847/6435 F::ab F:d:ac F:e:bd F:g:cf F:f:eg
-1262/6435 F::ab F:d:ac F:e:bd F:g:cf F:g:ef
-479/1755 F::ab F:d:ac F:e:bd F:g:ef F:f:cg
11422/19305 F::ab F:d:ac F:e:bd F:g:ef F:g:cf
-401/429 F::ab F:d:ac F:e:cd F:e:bf F:g:gf
13822/6435 F::ab F:d:ac F:e:cd F:f:be F:g:gf
23149/19305 F::ab F:d:ac F:e:cd F:f:fb F:g:ge
-12877/19305 F::ab F:d:ac F:e:cd F:f:fe F:g:gb
1751/1287 F::ab F:d:ac F:e:cd F:f:fg F:e:bg
-1514/3861 F::ab F:d:ac F:e:cd F:f:fg F:g:be
-127/6435 F::ab F:d:ac F:e:cd F:g:bf F:f:eg
722/19305 F::ab F:d:ac F:e:cd F:g:bf F:g:ef
164/195 F::ab F:d:ac F:e:cd F:g:ef F:f:bg
-2770/3861 F::ab F:d:ac F:e:cd F:g:ef F:g:bf
-3106/19305 F::ab F:d:ac F:e:eb F:d:cf F:g:gf
-713/1755 F::ab F:d:ac F:e:eb F:f:cd F:g:gf
-53023/19305 F::ab F:d:ac F:e:eb F:f:fc F:g:gd
1488/715 F::ab F:d:ac F:e:eb F:f:fd F:g:gc
-15661/19305 F::ab F:d:ac F:e:eb F:f:fg F:d:cg
10366/19305 F::ab F:d:ac F:e:eb F:f:fg F:g:cd
167/429 F::ab F:d:ac F:e:eb F:g:cf F:f:dg
-2789/19305 F::ab F:d:ac F:e:eb F:g:cf F:g:df
173/351 F::ab F:d:ac F:e:eb F:g:df F:f:cg
-439/1755 F::ab F:d:ac F:e:eb F:g:df F:g:cf
-2941/19305 F::ab F:d:ac F:e:ec F:d:bf F:g:gf
12494/19305 F::ab F:d:ac F:e:ec F:f:bd F:g:gf
4622/3861 F::ab F:d:ac F:e:ec F:f:fb F:g:gd
-6046/19305 F::ab F:d:ac F:e:ec F:f:fd F:g:gb
19007/19305 F::ab F:d:ac F:e:ec F:f:fg F:d:bg
-14887/6435 F::ab F:d:ac F:e:ec F:f:fg F:g:bd
-272/351 F::ab F:d:ac F:e:ec F:g:bf F:f:dg
1483/19305 F::ab F:d:ac F:e:ec F:g:bf F:g:df
-2864/6435 F::ab F:d:ac F:e:ec F:g:df F:f:bg
1366/1485 F::ab F:d:ac F:e:ec F:g:df F:g:bf
1726/6435 F::ab F:d:ac F:e:ed F:c:bf F:g:gf
-2506/19305 F::ab F:d:ac F:e:ed F:f:bc F:g:gf
6884/6435 F::ab F:d:ac F:e:ed F:f:fb F:g:gc
-36709/19305 F::ab F:d:ac F:e:ed F:f:fc F:g:gb
-2657/6435 F::ab F:d:ac F:e:ed F:f:fg F:c:bg
-185/429 F::ab F:d:ac F:e:ed F:f:fg F:g:bc
4150/3861 F::ab F:d:ac F:e:ed F:g:bf F:f:cg
-2308/3861 F::ab F:d:ac F:e:ed F:g:bf F:g:cf
-1219/19305 F::ab F:d:ac F:e:ed F:g:cf F:f:bg
5171/19305 F::ab F:d:ac F:e:ed F:g:cf F:g:bf
-6832/19305 F::ab F:d:ac F:e:ef F:c:bd F:g:gf
-42689/19305 F::ab F:d:ac F:e:ef F:c:bf F:g:gd
2351/6435 F::ab F:d:ac F:e:ef F:c:bg F:f:dg
2897/19305 F::ab F:d:ac F:e:ef F:c:bg F:g:df
1006/1485 F::ab F:d:ac F:e:ef F:d:bc F:g:gf
-9/13 F::ab F:d:ac F:e:ef F:d:bf F:g:gc
4987/19305 F::ab F:d:ac F:e:ef F:d:bg F:f:cg
-8197/19305 F::ab F:d:ac F:e:ef F:d:bg F:g:cf
167/143 F::ab F:d:ac F:e:ef F:d:cf F:g:gb
-3062/3861 F::ab F:d:ac F:e:ef F:d:cg F:f:bg
-1202/19305 F::ab F:d:ac F:e:ef F:d:cg F:g:bf
30598/19305 F::ab F:d:ac F:e:ef F:f:bc F:g:gd
3803/2145 F::ab F:d:ac F:e:ef F:f:bd F:g:gc
-38821/19305 F::ab F:d:ac F:e:ef F:f:bg F:d:cg
5593/19305 F::ab F:d:ac F:e:ef F:f:bg F:g:cd
-4384/19305 F::ab F:d:ac F:e:ef F:f:cd F:g:gb
16342/19305 F::ab F:d:ac F:e:ef F:f:cg F:d:bg
-382/1755 F::ab F:d:ac F:e:ef F:f:cg F:g:bd
1549/2145 F::ab F:d:ac F:e:ef F:f:dg F:c:bg
554/1287 F::ab F:d:ac F:e:ef F:f:dg F:g:bc
-6496/19305 F::ab F:d:ac F:e:ef F:g:bc F:f:dg
-626/1755 F::ab F:d:ac F:e:ef F:g:bc F:g:df
-439/1485 F::ab F:d:ac F:e:ef F:g:bd F:f:cg
197/297 F::ab F:d:ac F:e:ef F:g:bd F:g:cf
18017/19305 F::ab F:d:ac F:e:ef F:g:bf F:d:cg
31411/19305 F::ab F:d:ac F:e:ef F:g:bf F:g:cd
1174/3861 F::ab F:d:ac F:e:ef F:g:cd F:f:bg
-4856/6435 F::ab F:d:ac F:e:ef F:g:cd F:g:bf
1048/3861 F::ab F:d:ac F:e:ef F:g:cf F:d:bg
-27611/19305 F::ab F:d:ac F:e:ef F:g:cf F:g:bd
-7127/6435 F::ab F:d:ac F:e:ef F:g:df F:c:bg
-13652/6435 F::ab F:d:ac F:e:ef F:g:df F:g:bc
271/585 F::ab F:d:ac F:e:ef F:g:gb F:d:cf
1486/6435 F::ab F:d:ac F:e:ef F:g:gb F:f:cd
-18556/19305 F::ab F:d:ac F:e:ef F:g:gc F:d:bf
-181/585 F::ab F:d:ac F:e:ef F:g:gc F:f:bd
-2096/6435 F::ab F:d:ac F:e:ef F:g:gd F:c:bf
15031/6435 F::ab F:d:ac F:e:ef F:g:gd F:f:bc
-2417/1287 F::ab F:d:ac F:e:ef F:g:gf F:c:bd
2461/585 F::ab F:d:ac F:e:ef F:g:gf F:d:bc
-3052/6435 F::ab F:d:ac F:f:be F:d:ce F:g:gf
2168/19305 F::ab F:d:ac F:f:be F:d:cf F:g:ge
-398/3861 F::ab F:d:ac F:f:be F:d:cg F:f:eg
11179/19305 F::ab F:d:ac F:f:be F:d:cg F:g:ef
-1031/6435 F::ab F:d:ac F:f:be F:e:cd F:g:gf
9/65 F::ab F:d:ac F:f:be F:e:cf F:g:gd
-304/3861 F::ab F:d:ac F:f:be F:e:cg F:f:dg
727/19305 F::ab F:d:ac F:f:be F:e:cg F:g:df
8347/6435 F::ab F:d:ac F:f:be F:e:df F:g:gc
712/2145 F::ab F:d:ac F:f:be F:e:dg F:f:cg
-1877/6435 F::ab F:d:ac F:f:be F:e:dg F:g:cf
602/2145 F::ab F:d:ac F:f:be F:f:cd F:g:ge
9094/19305 F::ab F:d:ac F:f:be F:f:ce F:g:gd
1382/6435 F::ab F:d:ac F:f:be F:f:cg F:e:dg
-119/3861 F::ab F:d:ac F:f:be F:f:cg F:g:de
-8249/6435 F::ab F:d:ac F:f:be F:f:de F:g:gc
-5696/19305 F::ab F:d:ac F:f:be F:f:dg F:e:cg
484/1755 F::ab F:d:ac F:f:be F:f:dg F:g:ce
-1684/19305 F::ab F:d:ac F:f:be F:f:eg F:d:cg
1787/3861 F::ab F:d:ac F:f:be F:f:eg F:g:cd
-247/1485 F::ab F:d:ac F:f:be F:g:cd F:f:eg
-1084/3861 F::ab F:d:ac F:f:be F:g:cd F:g:ef
4592/19305 F::ab F:d:ac F:f:be F:g:ce F:f:dg
-1132/19305 F::ab F:d:ac F:f:be F:g:ce F:g:df
-2653/19305 F::ab F:d:ac F:f:be F:g:cf F:e:dg
3343/19305 F::ab F:d:ac F:f:be F:g:cf F:g:de
-9688/19305 F::ab F:d:ac F:f:be F:g:de F:f:cg
5242/19305 F::ab F:d:ac F:f:be F:g:de F:g:cf
6926/19305 F::ab F:d:ac F:f:be F:g:df F:e:cg
-1193/19305 F::ab F:d:ac F:f:be F:g:df F:g:ce
-136/3861 F::ab F:d:ac F:f:be F:g:ef F:d:cg
329/19305 F::ab F:d:ac F:f:be F:g:ef F:g:cd
274/2145 F::ab F:d:ac F:f:be F:g:gc F:e:df
-353/19305 F::ab F:d:ac F:f:be F:g:gc F:f:de
-152/715 F::ab F:d:ac F:f:be F:g:gd F:e:cf
1564/2145 F::ab F:d:ac F:f:be F:g:gd F:f:ce
-23/117 F::ab F:d:ac F:f:be F:g:ge F:d:cf
7829/6435 F::ab F:d:ac F:f:be F:g:ge F:f:cd
-3919/19305 F::ab F:d:ac F:f:be F:g:gf F:d:ce
10918/19305 F::ab F:d:ac F:f:be F:g:gf F:e:cd
10022/19305 F::ab F:d:ac F:f:ce F:d:be F:g:gf
2848/6435 F::ab F:d:ac F:f:ce F:d:bf F:g:ge
269/1485 F::ab F:d:ac F:f:ce F:d:bg F:f:eg
-421/1287 F::ab F:d:ac F:f:ce F:d:bg F:g:ef
178/3861 F::ab F:d:ac F:f:ce F:e:bd F:g:gf
3364/6435 F::ab F:d:ac F:f:ce F:e:bf F:g:gd
970/3861 F::ab F:d:ac F:f:ce F:e:bg F:f:dg
-431/2145 F::ab F:d:ac F:f:ce F:e:bg F:g:df
-2245/3861 F::ab F:d:ac F:f:ce F:e:df F:g:gb
-8401/19305 F::ab F:d:ac F:f:ce F:e:dg F:f:bg
9587/19305 F::ab F:d:ac F:f:ce F:e:dg F:g:bf
821/6435 F::ab F:d:ac F:f:ce F:f:bd F:g:ge
-33706/19305 F::ab F:d:ac F:f:ce F:f:be F:g:gd
-10891/19305 F::ab F:d:ac F:f:ce F:f:bg F:e:dg
5557/19305 F::ab F:d:ac F:f:ce F:f:bg F:g:de
1241/715 F::ab F:d:ac F:f:ce F:f:de F:g:gb
5684/19305 F::ab F:d:ac F:f:ce F:f:dg F:e:bg
-5402/19305 F::ab F:d:ac F:f:ce F:f:dg F:g:be
1075/3861 F::ab F:d:ac F:f:ce F:f:eg F:d:bg
-41/99 F::ab F:d:ac F:f:ce F:f:eg F:g:bd
-118/1485 F::ab F:d:ac F:f:ce F:g:bd F:f:eg
647/2145 F::ab F:d:ac F:f:ce F:g:bd F:g:ef
-139/2145 F::ab F:d:ac F:f:ce F:g:be F:f:dg
4181/19305 F::ab F:d:ac F:f:ce F:g:be F:g:df
5821/19305 F::ab F:d:ac F:f:ce F:g:bf F:e:dg
-8914/19305 F::ab F:d:ac F:f:ce F:g:bf F:g:de
197/715 F::ab F:d:ac F:f:ce F:g:de F:f:bg
-749/6435 F::ab F:d:ac F:f:ce F:g:de F:g:bf
-3722/19305 F::ab F:d:ac F:f:ce F:g:df F:g:be
-388/1287 F::ab F:d:ac F:f:ce F:g:ef F:d:bg
6724/19305 F::ab F:d:ac F:f:ce F:g:ef F:g:bd
2161/6435 F::ab F:d:ac F:f:ce F:g:gb F:e:df
-7024/19305 F::ab F:d:ac F:f:ce F:g:gb F:f:de
-1009/2145 F::ab F:d:ac F:f:ce F:g:gd F:e:bf
7132/19305 F::ab F:d:ac F:f:ce F:g:gd F:f:be
5069/19305 F::ab F:d:ac F:f:ce F:g:ge F:d:bf
-5036/19305 F::ab F:d:ac F:f:ce F:g:ge F:f:bd
3199/6435 F::ab F:d:ac F:f:ce F:g:gf F:d:be
-442/1485 F::ab F:d:ac F:f:ce F:g:gf F:e:bd
113/19305 F::ab F:d:ac F:f:de F:c:be F:g:gf
-656/3861 F::ab F:d:ac F:f:de F:c:bf F:g:ge
-34/2145 F::ab F:d:ac F:f:de F:c:bg F:f:eg
-899/3861 F::ab F:d:ac F:f:de F:c:bg F:g:ef
1660/3861 F::ab F:d:ac F:f:de F:e:bc F:g:gf
-23363/6435 F::ab F:d:ac F:f:de F:e:bf F:g:gc
1438/6435 F::ab F:d:ac F:f:de F:e:bg F:g:cf
4556/1755 F::ab F:d:ac F:f:de F:e:cf F:g:gb
-122/19305 F::ab F:d:ac F:f:de F:e:cg F:g:bf
-1000/3861 F::ab F:d:ac F:f:de F:f:bc F:g:ge
23872/6435 F::ab F:d:ac F:f:de F:f:be F:g:gc
-10/1287 F::ab F:d:ac F:f:de F:f:bg F:g:ce
-16877/6435 F::ab F:d:ac F:f:de F:f:ce F:g:gb
32/715 F::ab F:d:ac F:f:de F:f:eg F:c:bg
-8/165 F::ab F:d:ac F:f:de F:f:eg F:g:bc
-4973/19305 F::ab F:d:ac F:f:de F:g:bc F:f:eg
779/1485 F::ab F:d:ac F:f:de F:g:bc F:g:ef
1189/3861 F::ab F:d:ac F:f:de F:g:be F:f:cg
-2437/3861 F::ab F:d:ac F:f:de F:g:be F:g:cf
-547/6435 F::ab F:d:ac F:f:de F:g:bf F:e:cg
161/6435 F::ab F:d:ac F:f:de F:g:bf F:g:ce
248/1287 F::ab F:d:ac F:f:de F:g:ce F:g:bf
878/3861 F::ab F:d:ac F:f:de F:g:cf F:g:be
206/1287 F::ab F:d:ac F:f:de F:g:ef F:c:bg
-3106/6435 F::ab F:d:ac F:f:de F:g:ef F:g:bc
7466/19305 F::ab F:d:ac F:f:de F:g:gb F:e:cf
-526/3861 F::ab F:d:ac F:f:de F:g:gb F:f:ce
-1016/19305 F::ab F:d:ac F:f:de F:g:gc F:e:bf
3071/6435 F::ab F:d:ac F:f:de F:g:gc F:f:be
27/143 F::ab F:d:ac F:f:de F:g:ge F:c:bf
-83/429 F::ab F:d:ac F:f:de F:g:ge F:f:bc
1678/6435 F::ab F:d:ac F:f:de F:g:gf F:c:be
824/6435 F::ab F:d:ac F:f:de F:g:gf F:e:bc
-3149/38610 F::ab F:d:ac F:g:ef F:c:bd F:g:ef
1046/3861 F::ab F:d:ac F:g:ef F:c:be F:f:dg
-211/3861 F::ab F:d:ac F:g:ef F:c:be F:g:df
674/6435 F::ab F:d:ac F:g:ef F:d:bc F:g:ef
-148/585 F::ab F:d:ac F:g:ef F:d:be F:g:cf
-184/715 F::ab F:d:ac F:g:ef F:d:ce F:f:bg
2612/6435 F::ab F:d:ac F:g:ef F:d:ce F:g:bf
-1751/6435 F::ab F:d:ac F:g:ef F:e:bc F:f:dg
2122/19305 F::ab F:d:ac F:g:ef F:e:bc F:g:df
-109/19305 F::ab F:d:ac F:g:ef F:e:bd F:f:cg
2647/19305 F::ab F:d:ac F:g:ef F:e:bd F:g:cf
-722/19305 F::ab F:d:ac F:g:ef F:e:cd F:f:bg
-28/585 F::ab F:d:ac F:g:ef F:e:cd F:g:bf
-2836/19305 F::ab F:d:ac F:g:ef F:f:be F:d:cg
12106/19305 F::ab F:d:ac F:g:ef F:f:be F:g:cd
-418/1755 F::ab F:d:ac F:g:ef F:f:ce F:g:bd
541/6435 F::ab F:d:ac F:g:ef F:g:be F:d:cf
1403/6435 F::ab F:d:ac F:g:ef F:g:be F:f:cd
-422/3861 F::ab F:d:ac F:g:ef F:g:ce F:d:bf
-8/1287 F::ab F:d:ac F:g:ef F:g:ce F:f:bd
1603/6435 F::ab F:d:ac F:g:ef F:g:ef F:c:bd
-6202/6435 F::ab F:d:ac F:g:ef F:g:ef F:d:bc
7/495 F::ab F:e:cd F:c:ab F:e:df F:g:gf
-4112/19305 F::ab F:e:cd F:c:ab F:f:de F:g:gf
10225/7722 F::ab F:e:cd F:c:ab F:f:fd F:g:ge
-2423/2145 F::ab F:e:cd F:c:ab F:f:fe F:g:gd
-152/6435 F::ab F:e:cd F:c:ab F:f:fg F:e:dg
-5713/12870 F::ab F:e:cd F:c:ab F:f:fg F:g:de
3217/38610 F::ab F:e:cd F:c:ab F:g:df F:f:eg
322/6435 F::ab F:e:cd F:c:ab F:g:df F:g:ef
49/585 F::ab F:e:cd F:c:ab F:g:ef F:f:dg
-164/1287 F::ab F:e:cd F:c:ab F:g:ef F:g:df
-272/1755 F::ab F:e:cd F:c:af F:d:be F:g:gf
2344/6435 F::ab F:e:cd F:c:af F:d:bf F:g:ge
-2/99 F::ab F:e:cd F:c:af F:d:bg F:f:eg
-32/429 F::ab F:e:cd F:c:af F:d:bg F:g:ef
6662/19305 F::ab F:e:cd F:c:af F:e:bd F:g:gf
-128/495 F::ab F:e:cd F:c:af F:e:bf F:g:gd
-14/1287 F::ab F:e:cd F:c:af F:e:bg F:g:df
43/1287 F::ab F:e:cd F:c:af F:e:df F:g:gb
10/1287 F::ab F:e:cd F:c:af F:e:dg F:f:bg
70/1287 F::ab F:e:cd F:c:af F:e:dg F:g:bf
1064/6435 F::ab F:e:cd F:c:af F:f:bd F:g:ge
-3149/6435 F::ab F:e:cd F:c:af F:f:be F:g:gd
98/585 F::ab F:e:cd F:c:af F:f:bg F:g:de
17/165 F::ab F:e:cd F:c:af F:f:de F:g:gb
-1046/6435 F::ab F:e:cd F:c:af F:f:dg F:g:be
134/1287 F::ab F:e:cd F:c:af F:g:bd F:f:eg
584/19305 F::ab F:e:cd F:c:af F:g:bd F:g:ef
-1292/19305 F::ab F:e:cd F:c:af F:g:be F:f:dg
-712/19305 F::ab F:e:cd F:c:af F:g:be F:g:df
-148/6435 F::ab F:e:cd F:c:af F:g:bf F:e:dg
-668/2145 F::ab F:e:cd F:c:af F:g:bf F:g:de
-2048/19305 F::ab F:e:cd F:c:af F:g:de F:f:bg
-106/19305 F::ab F:e:cd F:c:af F:g:de F:g:bf
218/6435 F::ab F:e:cd F:c:af F:g:df F:g:be
112/2145 F::ab F:e:cd F:c:af F:g:ef F:d:bg
-64/1287 F::ab F:e:cd F:c:af F:g:ef F:g:bd
-14506/19305 F::ab F:e:cd F:c:af F:g:gb F:e:df
2551/19305 F::ab F:e:cd F:c:af F:g:gb F:f:de
-7574/19305 F::ab F:e:cd F:c:af F:g:gd F:e:bf
32/19305 F::ab F:e:cd F:c:af F:g:gd F:f:be
-7759/19305 F::ab F:e:cd F:c:af F:g:ge F:d:bf
151/6435 F::ab F:e:cd F:c:af F:g:ge F:f:bd
1241/2145 F::ab F:e:cd F:c:af F:g:gf F:d:be
-922/2145 F::ab F:e:cd F:c:af F:g:gf F:e:bd
95/143 F::ab F:e:cd F:d:ac F:e:bf F:g:gf
-7859/6435 F::ab F:e:cd F:d:ac F:f:be F:g:gf
808/715 F::ab F:e:cd F:d:ac F:f:fb F:g:ge
4423/6435 F::ab F:e:cd F:d:ac F:f:fe F:g:gb
-2319/715 F::ab F:e:cd F:d:ac F:f:fg F:e:bg
-4358/6435 F::ab F:e:cd F:d:ac F:f:fg F:g:be
2594/6435 F::ab F:e:cd F:d:ac F:g:bf F:f:eg
-3791/6435 F::ab F:e:cd F:d:ac F:g:bf F:g:ef
-569/715 F::ab F:e:cd F:d:ac F:g:ef F:f:bg
347/715 F::ab F:e:cd F:d:ac F:g:ef F:g:bf
-98/495 F::ab F:e:cd F:e:ac F:d:bf F:g:gf
263/495 F::ab F:e:cd F:e:ac F:f:bd F:g:gf
-2593/6435 F::ab F:e:cd F:e:ac F:f:fb F:g:gd
101/143 F::ab F:e:cd F:e:ac F:f:fd F:g:gb
-34/715 F::ab F:e:cd F:e:ac F:f:fg F:d:bg
-1789/6435 F::ab F:e:cd F:e:ac F:f:fg F:g:bd
436/6435 F::ab F:e:cd F:e:ac F:g:bf F:g:df
2117/25740 F::ab F:e:cd F:e:cd F:f:ab F:g:gf
2056/6435 F::ab F:e:cd F:e:cd F:f:fa F:g:gb
-1363/6435 F::ab F:e:cd F:e:cd F:f:fg F:g:ab
-6221/12870 F::ab F:e:cd F:e:cd F:g:af F:g:bf
-107/2574 F::ab F:e:cd F:e:cf F:d:ab F:g:gf
-73/143 F::ab F:e:cd F:e:cf F:d:af F:g:gb
-47/4290 F::ab F:e:cd F:e:cf F:f:ab F:g:gd
-4007/6435 F::ab F:e:cd F:e:cf F:f:ad F:g:gb
-10/1287 F::ab F:e:cd F:e:cf F:g:ab F:g:df
-184/429 F::ab F:e:cd F:e:cf F:g:ga F:d:bf
292/715 F::ab F:e:cd F:e:cf F:g:ga F:f:bd
-63/1430 F::ab F:e:cd F:e:cf F:g:gd F:f:ab
4441/12870 F::ab F:e:cd F:e:cf F:g:gf F:d:ab
-1063/15444 F::ab F:e:cd F:f:ab F:e:cd F:g:gf
727/12870 F::ab F:e:cd F:f:ab F:e:cf F:g:gd
17/234 F::ab F:e:cd F:f:ab F:f:cd F:g:ge
-8/165 F::ab F:e:cd F:f:ab F:f:cg F:e:dg
122/585 F::ab F:e:cd F:f:ab F:f:cg F:g:de
-439/15444 F::ab F:e:cd F:f:ab F:g:cd F:f:eg
877/12870 F::ab F:e:cd F:f:ab F:g:cd F:g:ef
4027/38610 F::ab F:e:cd F:f:ab F:g:cf F:e:dg
-2161/38610 F::ab F:e:cd F:f:ab F:g:cf F:g:de
-811/38610 F::ab F:e:cd F:f:ab F:g:gc F:e:df
667/2574 F::ab F:e:cd F:f:ab F:g:gc F:f:de
59/2340 F::ab F:e:cd F:f:ab F:g:gf F:e:cd
641/1485 F::ab F:e:cd F:f:ac F:d:be F:g:gf
1559/6435 F::ab F:e:cd F:f:ac F:d:bf F:g:ge
718/6435 F::ab F:e:cd F:f:ac F:d:bg F:f:eg
448/6435 F::ab F:e:cd F:f:ac F:d:bg F:g:ef
-970/3861 F::ab F:e:cd F:f:ac F:e:bd F:g:gf
-317/6435 F::ab F:e:cd F:f:ac F:e:bf F:g:gd
38/715 F::ab F:e:cd F:f:ac F:e:bg F:g:df
-1663/6435 F::ab F:e:cd F:f:ac F:e:df F:g:gb
-436/6435 F::ab F:e:cd F:f:ac F:e:dg F:f:bg
24/715 F::ab F:e:cd F:f:ac F:e:dg F:g:bf
-3301/6435 F::ab F:e:cd F:f:ac F:f:bd F:g:ge
-193/1287 F::ab F:e:cd F:f:ac F:f:be F:g:gd
76/6435 F::ab F:e:cd F:f:ac F:f:bg F:e:dg
16/165 F::ab F:e:cd F:f:ac F:f:bg F:g:de
6388/6435 F::ab F:e:cd F:f:ac F:f:de F:g:gb
-68/585 F::ab F:e:cd F:f:ac F:f:dg F:e:bg
126/715 F::ab F:e:cd F:f:ac F:f:dg F:g:be
-1438/6435 F::ab F:e:cd F:f:ac F:g:bd F:f:eg
16/429 F::ab F:e:cd F:f:ac F:g:bd F:g:ef
16/1287 F::ab F:e:cd F:f:ac F:g:be F:g:df
256/6435 F::ab F:e:cd F:f:ac F:g:bf F:e:dg
-596/6435 F::ab F:e:cd F:f:ac F:g:bf F:g:de
292/2145 F::ab F:e:cd F:f:ac F:g:de F:f:bg
-14/195 F::ab F:e:cd F:f:ac F:g:de F:g:bf
202/2145 F::ab F:e:cd F:f:ac F:g:df F:g:be
2518/6435 F::ab F:e:cd F:f:ac F:g:gb F:e:df
-1349/6435 F::ab F:e:cd F:f:ac F:g:gb F:f:de
79/2145 F::ab F:e:cd F:f:ac F:g:gd F:e:bf
-61/495 F::ab F:e:cd F:f:ac F:g:gd F:f:be
1531/6435 F::ab F:e:cd F:f:ac F:g:ge F:d:bf
-991/2145 F::ab F:e:cd F:f:ac F:g:ge F:f:bd
1358/1287 F::ab F:e:cd F:f:ac F:g:gf F:d:be
-391/715 F::ab F:e:cd F:f:ac F:g:gf F:e:bd
4717/38610 F::ab F:e:cd F:f:cd F:e:ab F:g:gf
1406/6435 F::ab F:e:cd F:f:cd F:e:af F:g:gb
-181/1170 F::ab F:e:cd F:f:cd F:e:ag F:g:bf
149/12870 F::ab F:e:cd F:f:cd F:f:ab F:g:ge
-133/234 F::ab F:e:cd F:f:cd F:f:ae F:g:gb
149/4290 F::ab F:e:cd F:f:cd F:f:ag F:g:be
679/12870 F::ab F:e:cd F:f:cd F:f:eg F:g:ab
223/4290 F::ab F:e:cd F:f:cd F:g:ab F:f:eg
-223/8580 F::ab F:e:cd F:f:cd F:g:ab F:g:ef
281/2145 F::ab F:e:cd F:f:cd F:g:ae F:g:bf
-152/6435 F::ab F:e:cd F:f:cd F:g:af F:g:be
-6739/4290 F::ab F:e:cd F:f:cd F:g:ga F:e:bf
2647/6435 F::ab F:e:cd F:f:cd F:g:ga F:f:be
373/8580 F::ab F:e:cd F:f:cd F:g:ge F:f:ab
1351/25740 F::ab F:e:cd F:f:cd F:g:gf F:e:ab
1763/6435 F::ab F:e:cd F:f:fa F:c:bg F:e:dg
706/1287 F::ab F:e:cd F:f:fa F:c:bg F:g:de
15517/19305 F::ab F:e:cd F:f:fa F:d:bc F:g:ge
-593/2145 F::ab F:e:cd F:f:fa F:e:bc F:g:gd
-4682/19305 F::ab F:e:cd F:f:fa F:e:cd F:g:gb
131/6435 F::ab F:e:cd F:f:fa F:e:cg F:d:bg
371/6435 F::ab F:e:cd F:f:fa F:e:cg F:g:bd
166/6435 F::ab F:e:cd F:f:fa F:g:bc F:e:dg
-194/429 F::ab F:e:cd F:f:fa F:g:bc F:g:de
-290/3861 F::ab F:e:cd F:f:fa F:g:cd F:e:bg
-5659/38610 F::ab F:e:cd F:f:fa F:g:cd F:g:be
-2206/2145 F::ab F:e:cd F:f:fa F:g:gb F:e:cd
5257/6435 F::ab F:e:cd F:f:fa F:g:gc F:d:be
-4963/6435 F::ab F:e:cd F:f:fa F:g:gc F:e:bd
-17/1485 F::ab F:e:cd F:f:fc F:d:ab F:g:ge
-7357/6435 F::ab F:e:cd F:f:fc F:d:ae F:g:gb
-1582/1287 F::ab F:e:cd F:f:fc F:d:ag F:e:bg
1/165 F::ab F:e:cd F:f:fc F:d:ag F:g:be
5437/12870 F::ab F:e:cd F:f:fc F:e:ab F:g:gd
316/585 F::ab F:e:cd F:f:fc F:e:ad F:g:gb
6904/6435 F::ab F:e:cd F:f:fc F:e:ag F:d:bg
-5/33 F::ab F:e:cd F:f:fc F:e:ag F:g:bd
-1/66 F::ab F:e:cd F:f:fc F:e:dg F:g:ab
2416/6435 F::ab F:e:cd F:f:fc F:g:ab F:e:dg
-2581/12870 F::ab F:e:cd F:f:fc F:g:ab F:g:de
4418/6435 F::ab F:e:cd F:f:fc F:g:ad F:e:bg
-109/6435 F::ab F:e:cd F:f:fc F:g:ad F:g:be
-2111/6435 F::ab F:e:cd F:f:fc F:g:ae F:d:bg
-437/6435 F::ab F:e:cd F:f:fc F:g:ae F:g:bd
-41/12870 F::ab F:e:cd F:f:fc F:g:de F:g:ab
-12212/6435 F::ab F:e:cd F:f:fc F:g:ga F:d:be
712/715 F::ab F:e:cd F:f:fc F:g:ga F:e:bd
11261/12870 F::ab F:e:cd F:f:fc F:g:gd F:e:ab
-106/165 F::ab F:e:cd F:f:fc F:g:ge F:d:ab
-613/4290 F::ab F:e:cd F:f:fg F:c:ab F:e:dg
-118/495 F::ab F:e:cd F:f:fg F:c:ab F:g:de
14939/6435 F::ab F:e:cd F:f:fg F:c:ag F:d:be
-4181/1287 F::ab F:e:cd F:f:fg F:c:ag F:e:bd
-9227/19305 F::ab F:e:cd F:f:fg F:d:ac F:e:bg
-86/3861 F::ab F:e:cd F:f:fg F:d:ac F:g:be
-883/6435 F::ab F:e:cd F:f:fg F:e:ac F:d:bg
17/715 F::ab F:e:cd F:f:fg F:e:ac F:g:bd
629/8580 F::ab F:e:cd F:f:fg F:e:cd F:g:ab
-157/495 F::ab F:e:cd F:f:fg F:e:cg F:d:ab
641/4290 F::ab F:e:cd F:f:fg F:g:ab F:e:cd
-149/143 F::ab F:e:cd F:f:fg F:g:ac F:d:be
4226/2145 F::ab F:e:cd F:f:fg F:g:ac F:e:bd
-1267/25740 F::ab F:e:cd F:f:fg F:g:cd F:e:ab
1978/6435 F::ab F:e:cd F:g:af F:c:bf F:g:de
-634/2145 F::ab F:e:cd F:g:af F:d:bc F:f:eg
5722/19305 F::ab F:e:cd F:g:af F:d:bc F:g:ef
-721/6435 F::ab F:e:cd F:g:af F:e:cd F:f:bg
2033/19305 F::ab F:e:cd F:g:af F:e:cd F:g:bf
-292/1287 F::ab F:e:cd F:g:af F:f:bc F:g:de
929/6435 F::ab F:e:cd F:g:af F:f:bg F:e:cd
226/6435 F::ab F:e:cd F:g:af F:f:cd F:g:be
-296/2145 F::ab F:e:cd F:g:af F:f:cg F:e:bd
4/1755 F::ab F:e:cd F:g:af F:g:bc F:e:df
-2672/19305 F::ab F:e:cd F:g:af F:g:bc F:f:de
-31/195 F::ab F:e:cd F:g:af F:g:bf F:e:cd
-58/1287 F::ab F:e:cd F:g:af F:g:cd F:f:be
-266/715 F::ab F:e:cd F:g:af F:g:cf F:d:be
1082/2145 F::ab F:e:cd F:g:af F:g:cf F:e:bd
-662/19305 F::ab F:e:cd F:g:cf F:d:ab F:f:eg
-511/19305 F::ab F:e:cd F:g:cf F:d:ab F:g:ef
908/6435 F::ab F:e:cd F:g:cf F:d:ae F:g:bf
-404/6435 F::ab F:e:cd F:g:cf F:d:af F:g:be
-412/19305 F::ab F:e:cd F:g:cf F:e:ad F:f:bg
-2174/19305 F::ab F:e:cd F:g:cf F:e:ad F:g:bf
224/6435 F::ab F:e:cd F:g:cf F:e:df F:g:ab
36/715 F::ab F:e:cd F:g:cf F:e:dg F:f:ab
-19/715 F::ab F:e:cd F:g:cf F:f:ab F:g:de
-146/6435 F::ab F:e:cd F:g:cf F:f:ad F:g:be
2/33 F::ab F:e:cd F:g:cf F:f:ag F:e:bd
167/2145 F::ab F:e:cd F:g:cf F:g:ab F:e:df
116/1287 F::ab F:e:cd F:g:cf F:g:ad F:f:be
-16/195 F::ab F:e:cd F:g:cf F:g:af F:d:be
206/6435 F::ab F:e:cd F:g:cf F:g:af F:e:bd
8/2145 F::ab F:e:cd F:g:cf F:g:de F:f:ab
-601/6435 F::ab F:e:cd F:g:cf F:g:df F:e:ab
5653/10296 F::ab F::ab F::cd F::cd F:e:ef F:g:gf
-20963/102960 F::ab F::ab F::cd F::cd F:g:ef F:g:ef
-6211/38610 F::ab F::ab F::cd F::ce F:e:df F:g:gf
125/702 F::ab F::ab F::cd F::ce F:f:de F:g:gf
-5906/19305 F::ab F::ab F::cd F::ce F:f:fd F:g:ge
-106237/77220 F::ab F::ab F::cd F::ce F:f:fe F:g:gd
-20576/19305 F::ab F::ab F::cd F::ce F:f:fg F:e:dg
10667/15444 F::ab F::ab F::cd F::ce F:f:fg F:g:de
-105383/77220 F::ab F::ab F::cd F::ce F:g:df F:f:eg
109801/77220 F::ab F::ab F::cd F::ce F:g:df F:g:ef
40751/38610 F::ab F::ab F::cd F::ce F:g:ef F:f:dg
2599/5148 F::ab F::ab F::cd F::ce F:g:ef F:g:df
-105191/308880 F::ab F::ab F::cd F::ef F:e:cd F:g:gf
-59273/77220 F::ab F::ab F::cd F::ef F:e:cg F:f:dg
4907/1980 F::ab F::ab F::cd F::ef F:e:cg F:g:df
-39925/15444 F::ab F::ab F::cd F::ef F:f:ce F:g:gd
-37819/102960 F::ab F::ab F::cd F::ef F:g:cd F:g:ef
-2567/1755 F::ab F::ab F::cd F::ef F:g:ce F:f:dg
-2863/2860 F::ab F::ab F::cd F::ef F:g:ce F:g:df
-6151/9504 F::ab F::ab F::cd F::ef F:g:ef F:g:cd
69737/154440 F::ab F::ab F::cd F::ef F:g:gc F:f:de
-46687/34320 F::ab F::ab F::cd F::ef F:g:ge F:f:cd
-182417/154440 F::ab F::ac F::bc F::de F:f:de F:g:gf
-176707/38610 F::ab F::ac F::bc F::de F:f:fd F:g:ge
-52937/77220 F::ab F::ac F::bc F::de F:f:fg F:g:de
95573/38610 F::ab F::ac F::bc F::de F:g:df F:f:eg
289/19305 F::ab F::ac F::bc F::de F:g:df F:g:ef
22211/3510 F::ab F::ac F::bd F::cd F:e:ef F:g:gf
-147319/77220 F::ab F::ac F::bd F::cd F:g:ef F:g:ef
-1939/4290 F::ab F::ac F::bd F::ce F:e:df F:g:gf
-23578/19305 F::ab F::ac F::bd F::ce F:f:de F:g:gf
-54553/19305 F::ab F::ac F::bd F::ce F:f:fd F:g:ge
-2471/2574 F::ab F::ac F::bd F::ce F:f:fe F:g:gd
-77201/38610 F::ab F::ac F::bd F::ce F:f:fg F:e:dg
9385/7722 F::ab F::ac F::bd F::ce F:f:fg F:g:de
-17647/12870 F::ab F::ac F::bd F::ce F:g:df F:f:eg
159551/38610 F::ab F::ac F::bd F::ce F:g:df F:g:ef
608/715 F::ab F::ac F::bd F::ce F:g:ef F:f:dg
-1457/2574 F::ab F::ac F::bd F::ce F:g:ef F:g:df
-30079/25740 F::ab F::ac F::bd F::de F:e:cf F:g:gf
19403/12870 F::ab F::ac F::bd F::de F:f:ce F:g:gf
10061/38610 F::ab F::ac F::bd F::de F:f:fc F:g:ge
107/1430 F::ab F::ac F::bd F::de F:f:fe F:g:gc
-5/36 F::ab F::ac F::bd F::de F:f:fg F:e:cg
1437/2860 F::ab F::ac F::bd F::de F:f:fg F:g:ce
431/2145 F::ab F::ac F::bd F::de F:g:cf F:f:eg
-617/38610 F::ab F::ac F::bd F::de F:g:cf F:g:ef
2329/38610 F::ab F::ac F::bd F::de F:g:ef F:f:cg
206/297 F::ab F::ac F::bd F::de F:g:ef F:g:cf
-287/117 F::ab F::ac F::bd F::ef F:d:ce F:g:gf
-5024/6435 F::ab F::ac F::bd F::ef F:d:cg F:g:ef
14386/3861 F::ab F::ac F::bd F::ef F:e:cd F:g:gf
122273/38610 F::ab F::ac F::bd F::ef F:e:cg F:f:dg
-1580/429 F::ab F::ac F::bd F::ef F:e:cg F:g:df
-31193/12870 F::ab F::ac F::bd F::ef F:e:dg F:f:cg
144239/38610 F::ab F::ac F::bd F::ef F:e:dg F:g:cf
71711/77220 F::ab F::ac F::bd F::ef F:f:ce F:g:gd
-66379/77220 F::ab F::ac F::bd F::ef F:f:de F:g:gc
7/1404 F::ab F::ac F::bd F::ef F:g:cd F:g:ef
-2608/1755 F::ab F::ac F::bd F::ef F:g:ce F:f:dg
9899/2970 F::ab F::ac F::bd F::ef F:g:ce F:g:df
-6247/6435 F::ab F::ac F::bd F::ef F:g:de F:f:cg
-1879/1485 F::ab F::ac F::bd F::ef F:g:de F:g:cf
-3761/6435 F::ab F::ac F::bd F::ef F:g:ef F:d:cg
11537/5940 F::ab F::ac F::bd F::ef F:g:ef F:g:cd
18406/19305 F::ab F::ac F::bd F::ef F:g:gc F:f:de
22153/19305 F::ab F::ac F::bd F::ef F:g:gd F:f:ce
-4727/12870 F::ab F::ac F::bd F::ef F:g:ge F:d:cf
60997/77220 F::ab F::ac F::bd F::ef F:g:ge F:f:cd
-5761/1170 F::ab F::ac F::cd F::bd F:e:ef F:g:gf
1921/2860 F::ab F::ac F::cd F::bd F:g:ef F:g:ef
-18203/12870 F::ab F::ac F::cd F::be F:e:df F:g:gf
6463/19305 F::ab F::ac F::cd F::be F:f:de F:g:gf
-131179/38610 F::ab F::ac F::cd F::be F:f:fd F:g:ge
3464/3861 F::ab F::ac F::cd F::be F:f:fe F:g:gd
-13669/38610 F::ab F::ac F::cd F::be F:f:fg F:e:dg
21412/19305 F::ab F::ac F::cd F::be F:f:fg F:g:de
146813/38610 F::ab F::ac F::cd F::be F:g:df F:f:eg
-4991/19305 F::ab F::ac F::cd F::be F:g:df F:g:ef
-3430/3861 F::ab F::ac F::cd F::be F:g:ef F:f:dg
2300/3861 F::ab F::ac F::cd F::be F:g:ef F:g:df
-8432/19305 F::ab F::ac F::cd F::de F:e:bf F:g:gf
7823/12870 F::ab F::ac F::cd F::de F:f:be F:g:gf
-83807/38610 F::ab F::ac F::cd F::de F:f:fb F:g:ge
314/495 F::ab F::ac F::cd F::de F:f:fe F:g:gb
1984/6435 F::ab F::ac F::cd F::de F:f:fg F:e:bg
3857/12870 F::ab F::ac F::cd F::de F:f:fg F:g:be
29713/19305 F::ab F::ac F::cd F::de F:g:bf F:f:eg
5333/12870 F::ab F::ac F::cd F::de F:g:bf F:g:ef
-11057/7722 F::ab F::ac F::cd F::de F:g:ef F:f:bg
40567/38610 F::ab F::ac F::cd F::de F:g:ef F:g:bf
-12979/3861 F::ab F::ac F::cd F::ef F:d:be F:g:gf
-3043/5148 F::ab F::ac F::cd F::ef F:d:bg F:g:ef
463901/77220 F::ab F::ac F::cd F::ef F:e:bd F:g:gf
39508/19305 F::ab F::ac F::cd F::ef F:e:bg F:f:dg
-32624/19305 F::ab F::ac F::cd F::ef F:e:bg F:g:df
-2752/1485 F::ab F::ac F::cd F::ef F:e:dg F:f:bg
34501/38610 F::ab F::ac F::cd F::ef F:e:dg F:g:bf
7669/1430 F::ab F::ac F::cd F::ef F:f:be F:g:gd
147754/19305 F::ab F::ac F::cd F::ef F:f:de F:g:gb
-3481/8580 F::ab F::ac F::cd F::ef F:g:bd F:g:ef
-46792/19305 F::ab F::ac F::cd F::ef F:g:be F:f:dg
9632/19305 F::ab F::ac F::cd F::ef F:g:be F:g:df
16351/3510 F::ab F::ac F::cd F::ef F:g:de F:f:bg
75209/12870 F::ab F::ac F::cd F::ef F:g:de F:g:bf
-75161/38610 F::ab F::ac F::cd F::ef F:g:ef F:d:bg
569/1485 F::ab F::ac F::cd F::ef F:g:ef F:g:bd
-313/2340 F::ab F::ac F::cd F::ef F:g:gb F:f:de
-20011/25740 F::ab F::ac F::cd F::ef F:g:gd F:f:be
-26833/12870 F::ab F::ac F::cd F::ef F:g:ge F:d:bf
99127/38610 F::ab F::ac F::cd F::ef F:g:ge F:f:bd
-22667/19305 F::ab F::ac F::de F::bc F:f:de F:g:gf
32/585 F::ab F::ac F::de F::bc F:f:fd F:g:ge
-4591/19305 F::ab F::ac F::de F::bc F:f:fg F:g:de
11315/3861 F::ab F::ac F::de F::bc F:g:df F:f:eg
-45751/19305 F::ab F::ac F::de F::bc F:g:df F:g:ef
311/2340 F::ab F::ac F::de F::bd F:e:cf F:g:gf
-56179/77220 F::ab F::ac F::de F::bd F:f:ce F:g:gf
-19927/19305 F::ab F::ac F::de F::bd F:f:fc F:g:ge
-5233/7722 F::ab F::ac F::de F::bd F:f:fe F:g:gc
379/2340 F::ab F::ac F::de F::bd F:f:fg F:e:cg
-941/4290 F::ab F::ac F::de F::bd F:f:fg F:g:ce
-2201/2574 F::ab F::ac F::de F::bd F:g:cf F:f:eg
42167/38610 F::ab F::ac F::de F::bd F:g:cf F:g:ef
-6899/38610 F::ab F::ac F::de F::bd F:g:ef F:f:cg
-16741/19305 F::ab F::ac F::de F::bd F:g:ef F:g:cf
-10067/19305 F::ab F::ac F::de F::bf F:d:cf F:g:ge
-3193/6435 F::ab F::ac F::de F::bf F:d:cg F:f:eg
1121/3510 F::ab F::ac F::de F::bf F:d:cg F:g:ef
-4744/3861 F::ab F::ac F::de F::bf F:e:cd F:g:gf
21479/12870 F::ab F::ac F::de F::bf F:f:cd F:g:ge
-7873/25740 F::ab F::ac F::de F::bf F:f:cg F:g:de
92003/77220 F::ab F::ac F::de F::bf F:f:de F:g:gc
1069/3861 F::ab F::ac F::de F::bf F:f:dg F:e:cg
4022/6435 F::ab F::ac F::de F::bf F:f:dg F:g:ce
15773/12870 F::ab F::ac F::de F::bf F:g:cd F:f:eg
15374/19305 F::ab F::ac F::de F::bf F:g:cd F:g:ef
11021/25740 F::ab F::ac F::de F::bf F:g:cf F:g:de
1681/2860 F::ab F::ac F::de F::bf F:g:de F:f:cg
-55879/77220 F::ab F::ac F::de F::bf F:g:de F:g:cf
-18884/19305 F::ab F::ac F::de F::bf F:g:df F:e:cg
11092/19305 F::ab F::ac F::de F::bf F:g:df F:g:ce
1049/1716 F::ab F::ac F::de F::bf F:g:gc F:f:de
-28777/38610 F::ab F::ac F::de F::bf F:g:gd F:e:cf
9637/6435 F::ab F::ac F::de F::bf F:g:gd F:f:ce
4489/2970 F::ab F::ac F::de F::bf F:g:gf F:e:cd
6881/8580 F::ab F::ac F::de F::cd F:e:bf F:g:gf
337/195 F::ab F::ac F::de F::cd F:f:be F:g:gf
2624/3861 F::ab F::ac F::de F::cd F:f:fb F:g:ge
-5767/1485 F::ab F::ac F::de F::cd F:f:fe F:g:gb
-2415/572 F::ab F::ac F::de F::cd F:f:fg F:e:bg
15899/5940 F::ab F::ac F::de F::cd F:f:fg F:g:be
103601/38610 F::ab F::ac F::de F::cd F:g:bf F:f:eg
-81703/38610 F::ab F::ac F::de F::cd F:g:bf F:g:ef
5803/38610 F::ab F::ac F::de F::cd F:g:ef F:f:bg
200281/38610 F::ab F::ac F::de F::cd F:g:ef F:g:bf
5263/3861 F::ab F::ac F::de F::cf F:d:bf F:g:ge
23147/38610 F::ab F::ac F::de F::cf F:d:bg F:f:eg
-28973/38610 F::ab F::ac F::de F::cf F:d:bg F:g:ef
1901/1188 F::ab F::ac F::de F::cf F:e:bd F:g:gf
-2357/12870 F::ab F::ac F::de F::cf F:f:bd F:g:ge
-63529/77220 F::ab F::ac F::de F::cf F:f:bg F:g:de
-343471/154440 F::ab F::ac F::de F::cf F:f:de F:g:gb
38063/19305 F::ab F::ac F::de F::cf F:f:dg F:e:bg
26837/38610 F::ab F::ac F::de F::cf F:f:dg F:g:be
-96053/38610 F::ab F::ac F::de F::cf F:g:bd F:f:eg
4159/2574 F::ab F::ac F::de F::cf F:g:bd F:g:ef
8287/38610 F::ab F::ac F::de F::cf F:g:bf F:g:de
-288043/77220 F::ab F::ac F::de F::cf F:g:de F:f:bg
7057/15444 F::ab F::ac F::de F::cf F:g:de F:g:bf
4259/12870 F::ab F::ac F::de F::cf F:g:df F:e:bg
13283/12870 F::ab F::ac F::de F::cf F:g:df F:g:be
-2344/3861 F::ab F::ac F::de F::cf F:g:gb F:f:de
-73939/25740 F::ab F::ac F::de F::cf F:g:gd F:e:bf
3275/2574 F::ab F::ac F::de F::cf F:g:gd F:f:be
24763/12870 F::ab F::ac F::de F::cf F:g:gf F:e:bd
865/1287 F::ab F::ac F::de F::de F:c:bf F:g:gf
77279/154440 F::ab F::ac F::de F::de F:f:bc F:g:gf
401/351 F::ab F::ac F::de F::de F:f:fb F:g:gc
-20971/38610 F::ab F::ac F::de F::de F:f:fc F:g:gb
4076/6435 F::ab F::ac F::de F::de F:f:fg F:c:bg
-175423/154440 F::ab F::ac F::de F::de F:f:fg F:g:bc
14407/25740 F::ab F::ac F::de F::de F:g:bf F:f:cg
-1267/1188 F::ab F::ac F::de F::de F:g:bf F:g:cf
943/1980 F::ab F::ac F::de F::de F:g:cf F:f:bg
-41/15444 F::ab F::ac F::de F::de F:g:cf F:g:bf
-3886/19305 F::ab F::ac F::de F::df F:c:be F:g:gf
1598/715 F::ab F::ac F::de F::df F:c:bf F:g:ge
-421/2970 F::ab F::ac F::de F::df F:c:bg F:f:eg
-1475/3861 F::ab F::ac F::de F::df F:c:bg F:g:ef
-3251/3510 F::ab F::ac F::de F::df F:e:bc F:g:gf
-221437/38610 F::ab F::ac F::de F::df F:e:bf F:g:gc
-13472/6435 F::ab F::ac F::de F::df F:e:bg F:f:cg
26107/6435 F::ab F::ac F::de F::df F:e:bg F:g:cf
17449/4290 F::ab F::ac F::de F::df F:e:cf F:g:gb
6301/2970 F::ab F::ac F::de F::df F:e:cg F:f:bg
-26438/6435 F::ab F::ac F::de F::df F:e:cg F:g:bf
-4208/19305 F::ab F::ac F::de F::df F:f:bc F:g:ge
8449/2145 F::ab F::ac F::de F::df F:f:be F:g:gc
-6161/2574 F::ab F::ac F::de F::df F:f:bg F:e:cg
-592/1485 F::ab F::ac F::de F::df F:f:bg F:g:ce
-73003/19305 F::ab F::ac F::de F::df F:f:ce F:g:gb
25018/19305 F::ab F::ac F::de F::df F:f:cg F:e:bg
2969/4290 F::ab F::ac F::de F::df F:f:cg F:g:be
48403/38610 F::ab F::ac F::de F::df F:f:eg F:c:bg
-60641/38610 F::ab F::ac F::de F::df F:f:eg F:g:bc
958/1755 F::ab F::ac F::de F::df F:g:bc F:f:eg
3178/6435 F::ab F::ac F::de F::df F:g:bc F:g:ef
58/585 F::ab F::ac F::de F::df F:g:be F:f:cg
-38659/19305 F::ab F::ac F::de F::df F:g:be F:g:cf
74504/19305 F::ab F::ac F::de F::df F:g:bf F:e:cg
-142399/38610 F::ab F::ac F::de F::df F:g:bf F:g:ce
-48226/19305 F::ab F::ac F::de F::df F:g:ce F:f:bg
2719/1287 F::ab F::ac F::de F::df F:g:ce F:g:bf
-43/286 F::ab F::ac F::de F::df F:g:cf F:e:bg
-15061/7722 F::ab F::ac F::de F::df F:g:cf F:g:be
-2311/594 F::ab F::ac F::de F::df F:g:ef F:c:bg
123401/12870 F::ab F::ac F::de F::df F:g:ef F:g:bc
1401/1430 F::ab F::ac F::de F::df F:g:gb F:e:cf
-12059/6435 F::ab F::ac F::de F::df F:g:gb F:f:ce
-89/198 F::ab F::ac F::de F::df F:g:gc F:e:bf
-7177/19305 F::ab F::ac F::de F::df F:g:gc F:f:be
1994/19305 F::ab F::ac F::de F::df F:g:ge F:c:bf
4691/3861 F::ab F::ac F::de F::df F:g:ge F:f:bc
19192/6435 F::ab F::ac F::de F::df F:g:gf F:c:be
-111557/38610 F::ab F::ac F::de F::df F:g:gf F:e:bc
-2473/3510 F::ab F::ac F::de F::fg F:c:bd F:g:ef
43399/19305 F::ab F::ac F::de F::fg F:c:bf F:g:de
-4936/19305 F::ab F::ac F::de F::fg F:d:bc F:g:ef
-1334/1755 F::ab F::ac F::de F::fg F:d:bf F:e:cg
-9587/6435 F::ab F::ac F::de F::fg F:d:bf F:g:ce
-55153/38610 F::ab F::ac F::de F::fg F:d:cf F:e:bg
-24337/12870 F::ab F::ac F::de F::fg F:d:cf F:g:be
-646/1287 F::ab F::ac F::de F::fg F:e:bd F:g:cf
2083/1485 F::ab F::ac F::de F::fg F:e:cd F:g:bf
-25243/25740 F::ab F::ac F::de F::fg F:f:bc F:g:de
31451/19305 F::ab F::ac F::de F::fg F:f:bd F:e:cg
-32113/19305 F::ab F::ac F::de F::fg F:f:bd F:g:ce
102109/38610 F::ab F::ac F::de F::fg F:f:cd F:e:bg
1847/702 F::ab F::ac F::de F::fg F:f:cd F:g:be
3059/1485 F::ab F::ac F::de F::fg F:f:de F:c:bg
1565/7722 F::ab F::ac F::de F::fg F:f:de F:g:bc
48779/25740 F::ab F::ac F::de F::fg F:g:bf F:e:cd
258241/77220 F::ab F::ac F::de F::fg F:g:cf F:e:bd
77261/19305 F::ab F::ac F::de F::fg F:g:df F:c:be
-6128/3861 F::ab F::ac F::de F::fg F:g:df F:e:bc
3259/77220 F::ab F::cd F::ab F::cd F:e:ef F:g:gf
98/1755 F::ab F::cd F::ab F::cd F:g:ef F:g:ef
66311/154440 F::ab F::cd F::ab F::ce F:e:df F:g:gf
-25021/154440 F::ab F::cd F::ab F::ce F:f:de F:g:gf
25634/19305 F::ab F::cd F::ab F::ce F:f:fd F:g:ge
-373/270 F::ab F::cd F::ab F::ce F:f:fe F:g:gd
-21001/154440 F::ab F::cd F::ab F::ce F:f:fg F:e:dg
-11699/38610 F::ab F::cd F::ab F::ce F:f:fg F:g:de
-2209/4290 F::ab F::cd F::ab F::ce F:g:df F:f:eg
19469/38610 F::ab F::cd F::ab F::ce F:g:df F:g:ef
126229/77220 F::ab F::cd F::ab F::ce F:g:ef F:f:dg
-33079/25740 F::ab F::cd F::ab F::ce F:g:ef F:g:df
13489/77220 F::ab F::cd F::ab F::ef F:e:cd F:g:gf
-18643/7722 F::ab F::cd F::ab F::ef F:e:cg F:f:dg
27979/15444 F::ab F::cd F::ab F::ef F:e:cg F:g:df
4669/8580 F::ab F::cd F::ab F::ef F:f:ce F:g:gd
-1357/30888 F::ab F::cd F::ab F::ef F:g:cd F:g:ef
81217/38610 F::ab F::cd F::ab F::ef F:g:ce F:f:dg
-148081/77220 F::ab F::cd F::ab F::ef F:g:ce F:g:df
93389/308880 F::ab F::cd F::ab F::ef F:g:ef F:g:cd
3451/19305 F::ab F::cd F::ab F::ef F:g:gc F:f:de
17297/51480 F::ab F::cd F::ab F::ef F:g:ge F:f:cd
-3407/38610 F::ab F::cd F::ac F::bd F:e:ef F:g:gf
48473/77220 F::ab F::cd F::ac F::bd F:g:ef F:g:ef
48031/38610 F::ab F::cd F::ac F::be F:e:df F:g:gf
-24473/38610 F::ab F::cd F::ac F::be F:f:de F:g:gf
1037/1755 F::ab F::cd F::ac F::be F:f:fd F:g:ge
61757/38610 F::ab F::cd F::ac F::be F:f:fe F:g:gd
823/702 F::ab F::cd F::ac F::be F:f:fg F:e:dg
-2861/6435 F::ab F::cd F::ac F::be F:f:fg F:g:de
12526/6435 F::ab F::cd F::ac F::be F:g:df F:f:eg
-38023/19305 F::ab F::cd F::ac F::be F:g:df F:g:ef
-21841/7722 F::ab F::cd F::ac F::be F:g:ef F:f:dg
8731/19305 F::ab F::cd F::ac F::de F:e:bf F:g:gf
-7298/1755 F::ab F::cd F::ac F::de F:f:be F:g:gf
-1189/19305 F::ab F::cd F::ac F::de F:f:fb F:g:ge
-296/195 F::ab F::cd F::ac F::de F:f:fe F:g:gb
-35533/12870 F::ab F::cd F::ac F::de F:f:fg F:e:bg
-13201/7722 F::ab F::cd F::ac F::de F:g:bf F:f:eg
13295/7722 F::ab F::cd F::ac F::de F:g:bf F:g:ef
35417/25740 F::ab F::cd F::ac F::ef F:d:be F:g:gf
77/1755 F::ab F::cd F::ac F::ef F:d:bg F:g:ef
-36247/77220 F::ab F::cd F::ac F::ef F:e:bd F:g:gf
-8053/2574 F::ab F::cd F::ac F::ef F:e:bg F:f:dg
14671/4290 F::ab F::cd F::ac F::ef F:e:bg F:g:df
-94892/19305 F::ab F::cd F::ac F::ef F:f:be F:g:gd
36077/15444 F::ab F::cd F::ac F::ef F:f:de F:g:gb
-194/6435 F::ab F::cd F::ac F::ef F:g:bd F:g:ef
36251/19305 F::ab F::cd F::ac F::ef F:g:be F:f:dg
-217423/38610 F::ab F::cd F::ac F::ef F:g:be F:g:df
24538/19305 F::ab F::cd F::ac F::ef F:g:gb F:f:de
-72991/77220 F::ab F::cd F::ac F::ef F:g:gd F:f:be
319127/77220 F::ab F::cd F::ac F::ef F:g:ge F:d:bf
-13987/3510 F::ab F::cd F::ac F::ef F:g:ge F:f:bd
-626/1287 F::ab F::cd F::ae F::bc F:e:df F:g:gf
470/3861 F::ab F::cd F::ae F::bc F:f:de F:g:gf
853/585 F::ab F::cd F::ae F::bc F:f:fd F:g:ge
27607/38610 F::ab F::cd F::ae F::bc F:f:fe F:g:gd
6727/7722 F::ab F::cd F::ae F::bc F:f:fg F:e:dg
-1453/1755 F::ab F::cd F::ae F::bc F:f:fg F:g:de
-44821/19305 F::ab F::cd F::ae F::bc F:g:df F:f:eg
30736/19305 F::ab F::cd F::ae F::bc F:g:df F:g:ef
4501/2145 F::ab F::cd F::ae F::bc F:g:ef F:f:dg
-85837/38610 F::ab F::cd F::ae F::bc F:g:ef F:g:df
11834/19305 F::ab F::cd F::ae F::be F:f:cd F:g:gf
-9553/3861 F::ab F::cd F::ae F::be F:f:fc F:g:gd
10514/19305 F::ab F::cd F::ae F::be F:f:fg F:g:cd
39383/38610 F::ab F::cd F::ae F::be F:g:cf F:f:dg
-3031/38610 F::ab F::cd F::ae F::be F:g:cf F:g:df
-929/7722 F::ab F::cd F::ae F::bf F:e:cd F:g:gf
66797/38610 F::ab F::cd F::ae F::bf F:e:cf F:g:gd
20101/38610 F::ab F::cd F::ae F::bf F:e:cg F:f:dg
76/2145 F::ab F::cd F::ae F::bf F:e:cg F:g:df
517/780 F::ab F::cd F::ae F::bf F:f:cd F:g:ge
-134/117 F::ab F::cd F::ae F::bf F:f:ce F:g:gd
-12053/38610 F::ab F::cd F::ae F::bf F:f:cg F:e:dg
-30842/19305 F::ab F::cd F::ae F::bf F:f:cg F:g:de
181/858 F::ab F::cd F::ae F::bf F:f:eg F:g:cd
-5053/12870 F::ab F::cd F::ae F::bf F:g:cd F:f:eg
343/38610 F::ab F::cd F::ae F::bf F:g:cd F:g:ef
1486/6435 F::ab F::cd F::ae F::bf F:g:ce F:f:dg
365/3861 F::ab F::cd F::ae F::bf F:g:ce F:g:df
36434/19305 F::ab F::cd F::ae F::bf F:g:cf F:e:dg
-13723/19305 F::ab F::cd F::ae F::bf F:g:cf F:g:de
-27037/38610 F::ab F::cd F::ae F::bf F:g:ef F:g:cd
-5366/19305 F::ab F::cd F::ae F::bf F:g:gc F:e:df
-2089/7722 F::ab F::cd F::ae F::bf F:g:gc F:f:de
-1786/6435 F::ab F::cd F::ae F::bf F:g:ge F:f:cd
68741/77220 F::ab F::cd F::ae F::bf F:g:gf F:e:cd
-140887/154440 F::ab F::cd F::ae F::cd F:e:bf F:g:gf
81161/154440 F::ab F::cd F::ae F::cd F:f:be F:g:gf
1046/1287 F::ab F::cd F::ae F::cd F:f:fb F:g:ge
5899/12870 F::ab F::cd F::ae F::cd F:f:fe F:g:gb
14221/51480 F::ab F::cd F::ae F::cd F:f:fg F:e:bg
-1477/1755 F::ab F::cd F::ae F::cd F:g:bf F:f:eg
16979/19305 F::ab F::cd F::ae F::cd F:g:bf F:g:ef
17404/6435 F::ab F::cd F::ae F::ce F:d:bf F:g:gf
-49553/38610 F::ab F::cd F::ae F::ce F:f:bd F:g:gf
1708/585 F::ab F::cd F::ae F::ce F:f:fb F:g:gd
-1153/6435 F::ab F::cd F::ae F::ce F:f:fd F:g:gb
-18316/6435 F::ab F::cd F::ae F::ce F:f:fg F:d:bg
-15461/6435 F::ab F::cd F::ae F::ce F:g:bf F:f:dg
-21977/38610 F::ab F::cd F::ae F::cf F:d:be F:g:gf
-7699/7722 F::ab F::cd F::ae F::cf F:d:bf F:g:ge
5117/12870 F::ab F::cd F::ae F::cf F:d:bg F:f:eg
94/715 F::ab F::cd F::ae F::cf F:d:bg F:g:ef
115/2574 F::ab F::cd F::ae F::cf F:e:bd F:g:gf
1619/4290 F::ab F::cd F::ae F::cf F:e:bf F:g:gd
-7061/38610 F::ab F::cd F::ae F::cf F:e:bg F:f:dg
-35492/19305 F::ab F::cd F::ae F::cf F:e:bg F:g:df
46682/19305 F::ab F::cd F::ae F::cf F:e:df F:g:gb
-18313/12870 F::ab F::cd F::ae F::cf F:e:dg F:f:bg
109283/38610 F::ab F::cd F::ae F::cf F:e:dg F:g:bf
5963/3510 F::ab F::cd F::ae F::cf F:f:bd F:g:ge
-131147/38610 F::ab F::cd F::ae F::cf F:f:be F:g:gd
-173/858 F::ab F::cd F::ae F::cf F:f:bg F:e:dg
-73/130 F::ab F::cd F::ae F::cf F:f:bg F:g:de
-59428/19305 F::ab F::cd F::ae F::cf F:f:de F:g:gb
2828/1755 F::ab F::cd F::ae F::cf F:f:dg F:e:bg
-10547/4290 F::ab F::cd F::ae F::cf F:f:dg F:g:be
-587/2145 F::ab F::cd F::ae F::cf F:f:eg F:d:bg
-4867/2970 F::ab F::cd F::ae F::cf F:f:eg F:g:bd
-21893/38610 F::ab F::cd F::ae F::cf F:g:bd F:f:eg
-967/19305 F::ab F::cd F::ae F::cf F:g:bd F:g:ef
1267/2970 F::ab F::cd F::ae F::cf F:g:be F:f:dg
229/135 F::ab F::cd F::ae F::cf F:g:be F:g:df
-90803/38610 F::ab F::cd F::ae F::cf F:g:bf F:e:dg
-11723/38610 F::ab F::cd F::ae F::cf F:g:bf F:g:de
-15527/38610 F::ab F::cd F::ae F::cf F:g:de F:f:bg
-23194/6435 F::ab F::cd F::ae F::cf F:g:de F:g:bf
-103267/38610 F::ab F::cd F::ae F::cf F:g:df F:e:bg
26971/6435 F::ab F::cd F::ae F::cf F:g:df F:g:be
145792/19305 F::ab F::cd F::ae F::cf F:g:ef F:d:bg
-3467/1755 F::ab F::cd F::ae F::cf F:g:ef F:g:bd
-56/351 F::ab F::cd F::ae F::cf F:g:gb F:e:df
-692/3861 F::ab F::cd F::ae F::cf F:g:gb F:f:de
-23059/19305 F::ab F::cd F::ae F::cf F:g:gd F:e:bf
-30989/38610 F::ab F::cd F::ae F::cf F:g:gd F:f:be
71209/38610 F::ab F::cd F::ae F::cf F:g:ge F:d:bf
45457/38610 F::ab F::cd F::ae F::cf F:g:ge F:f:bd
-82747/19305 F::ab F::cd F::ae F::cf F:g:gf F:d:be
-52661/38610 F::ab F::cd F::ae F::cf F:g:gf F:e:bd
-55333/25740 F::ab F::cd F::ae F::ef F:c:bf F:g:gd
2413/2145 F::ab F::cd F::ae F::ef F:c:bg F:f:dg
98/19305 F::ab F::cd F::ae F::ef F:c:bg F:g:df
2243/3510 F::ab F::cd F::ae F::ef F:d:bc F:g:gf
61597/38610 F::ab F::cd F::ae F::ef F:f:bc F:g:gd
44999/77220 F::ab F::cd F::ae F::ef F:f:bg F:g:cd
-44039/77220 F::ab F::cd F::ae F::ef F:f:cd F:g:gb
-542/495 F::ab F::cd F::ae F::ef F:g:bc F:f:dg
10058/19305 F::ab F::cd F::ae F::ef F:g:bc F:g:df
-679/7722 F::ab F::cd F::ae F::ef F:g:bf F:g:cd
-404/715 F::ab F::cd F::ae F::ef F:g:cd F:f:bg
-37987/77220 F::ab F::cd F::ae F::ef F:g:cd F:g:bf
-112297/38610 F::ab F::cd F::ae F::ef F:g:cf F:d:bg
655/198 F::ab F::cd F::ae F::ef F:g:cf F:g:bd
3541/17160 F::ab F::cd F::ae F::ef F:g:gb F:f:cd
-3611/2145 F::ab F::cd F::ae F::ef F:g:gc F:d:bf
1432/1287 F::ab F::cd F::ae F::ef F:g:gc F:f:bd
38143/77220 F::ab F::cd F::ae F::ef F:g:gf F:d:bc
2722/1485 F::ab F::cd F::ae F::fg F:c:be F:g:df
-3793/19305 F::ab F::cd F::ae F::fg F:c:bf F:e:dg
36263/12870 F::ab F::cd F::ae F::fg F:c:bf F:g:de
4904/19305 F::ab F::cd F::ae F::fg F:d:bc F:g:ef
-47/3861 F::ab F::cd F::ae F::fg F:e:bc F:g:df
2713/19305 F::ab F::cd F::ae F::fg F:e:bf F:g:cd
-16123/25740 F::ab F::cd F::ae F::fg F:e:cd F:g:bf
18067/7722 F::ab F::cd F::ae F::fg F:e:cf F:d:bg
38669/38610 F::ab F::cd F::ae F::fg F:e:cf F:g:bd
1051/38610 F::ab F::cd F::ae F::fg F:f:bc F:e:dg
-48289/38610 F::ab F::cd F::ae F::fg F:f:bc F:g:de
1414/6435 F::ab F::cd F::ae F::fg F:f:be F:g:cd
-185/1404 F::ab F::cd F::ae F::fg F:f:cd F:e:bg
2003/6435 F::ab F::cd F::ae F::fg F:f:cd F:g:be
-13592/3861 F::ab F::cd F::ae F::fg F:f:ce F:d:bg
-1891/6435 F::ab F::cd F::ae F::fg F:f:ce F:g:bd
25043/77220 F::ab F::cd F::ae F::fg F:g:bf F:e:cd
-85171/19305 F::ab F::cd F::ae F::fg F:g:cf F:d:be
1318/715 F::ab F::cd F::ae F::fg F:g:cf F:e:bd
49717/38610 F::ab F::cd F::ae F::fg F:g:ef F:d:bc
-2707/51480 F::ab F::cd F::cd F::ab F:e:ef F:g:gf
-6707/102960 F::ab F::cd F::cd F::ab F:g:ef F:g:ef
-56887/154440 F::ab F::cd F::cd F::ae F:e:bf F:g:gf
-33107/77220 F::ab F::cd F::cd F::ae F:f:be F:g:gf
4109/12870 F::ab F::cd F::cd F::ae F:f:fb F:g:ge
-2029/12870 F::ab F::cd F::cd F::ae F:f:fe F:g:gb
-12929/154440 F::ab F::cd F::cd F::ae F:f:fg F:e:bg
-123/110 F::ab F::cd F::cd F::ae F:g:bf F:f:eg
-1777/14040 F::ab F::cd F::cd F::ef F:e:ab F:g:gf
49021/77220 F::ab F::cd F::cd F::ef F:f:ae F:g:gb
2731/7020 F::ab F::cd F::cd F::ef F:g:ga F:f:be
-62743/154440 F::ab F::cd F::cd F::ef F:g:ge F:f:ab
1303/12870 F::ab F::cd F::ce F::ab F:e:df F:g:gf
112/585 F::ab F::cd F::ce F::ab F:f:de F:g:gf
-8669/7722 F::ab F::cd F::ce F::ab F:f:fd F:g:ge
-1294/19305 F::ab F::cd F::ce F::ab F:f:fe F:g:gd
19/2574 F::ab F::cd F::ce F::ab F:f:fg F:e:dg
3529/19305 F::ab F::cd F::ce F::ab F:f:fg F:g:de
-5791/77220 F::ab F::cd F::ce F::ab F:g:df F:f:eg
181/2340 F::ab F::cd F::ce F::ab F:g:df F:g:ef
33247/77220 F::ab F::cd F::ce F::ab F:g:ef F:f:dg
-265/1716 F::ab F::cd F::ce F::ab F:g:ef F:g:df
1048/1287 F::ab F::cd F::ce F::ad F:e:bf F:g:gf
-9157/6435 F::ab F::cd F::ce F::ad F:f:be F:g:gf
-2671/6435 F::ab F::cd F::ce F::ad F:f:fb F:g:ge
6362/2145 F::ab F::cd F::ce F::ad F:f:fe F:g:gb
4802/3861 F::ab F::cd F::ce F::ad F:f:fg F:e:bg
46126/19305 F::ab F::cd F::ce F::ad F:g:bf F:f:eg
-44281/19305 F::ab F::cd F::ce F::ad F:g:bf F:g:ef
-2806/6435 F::ab F::cd F::ce F::ae F:d:bf F:g:gf
3755/7722 F::ab F::cd F::ce F::ae F:f:bd F:g:gf
1933/2145 F::ab F::cd F::ce F::ae F:f:fb F:g:gd
-5131/2145 F::ab F::cd F::ce F::ae F:f:fd F:g:gb
6698/6435 F::ab F::cd F::ce F::ae F:f:fg F:d:bg
31481/38610 F::ab F::cd F::ce F::af F:d:be F:g:gf
8317/19305 F::ab F::cd F::ce F::af F:d:bf F:g:ge
78407/38610 F::ab F::cd F::ce F::af F:d:bg F:f:eg
-21607/12870 F::ab F::cd F::ce F::af F:d:bg F:g:ef
-28429/38610 F::ab F::cd F::ce F::af F:e:bd F:g:gf
85999/77220 F::ab F::cd F::ce F::af F:e:bf F:g:gd
-76559/38610 F::ab F::cd F::ce F::af F:e:bg F:f:dg
925/429 F::ab F::cd F::ce F::af F:e:bg F:g:df
-4313/15444 F::ab F::cd F::ce F::af F:e:df F:g:gb
-16033/38610 F::ab F::cd F::ce F::af F:f:bd F:g:ge
-433/7020 F::ab F::cd F::ce F::af F:f:be F:g:gd
148/2145 F::ab F::cd F::ce F::af F:f:bg F:e:dg
5597/19305 F::ab F::cd F::ce F::af F:f:bg F:g:de
-803/468 F::ab F::cd F::ce F::af F:f:de F:g:gb
67/1287 F::ab F::cd F::ce F::af F:g:bd F:f:eg
79/1755 F::ab F::cd F::ce F::af F:g:be F:f:dg
41057/38610 F::ab F::cd F::ce F::af F:g:bf F:e:dg
47263/38610 F::ab F::cd F::ce F::af F:g:gb F:e:df
-1763/12870 F::ab F::cd F::ce F::af F:g:gb F:f:de
-1379/38610 F::ab F::cd F::ce F::af F:g:gd F:e:bf
18217/38610 F::ab F::cd F::ce F::af F:g:gd F:f:be
-7307/38610 F::ab F::cd F::ce F::af F:g:ge F:d:bf
2321/7020 F::ab F::cd F::ce F::af F:g:ge F:f:bd
14114/19305 F::ab F::cd F::ce F::af F:g:gf F:d:be
-16793/8580 F::ab F::cd F::ce F::af F:g:gf F:e:bd
1526/6435 F::ab F::cd F::ce F::de F:f:ab F:g:gf
-491/1287 F::ab F::cd F::ce F::de F:f:fa F:g:gb
-3373/7722 F::ab F::cd F::ce F::df F:e:ab F:g:gf
1349/2860 F::ab F::cd F::ce F::df F:e:af F:g:gb
-333/1144 F::ab F::cd F::ce F::df F:f:ab F:g:ge
-173/143 F::ab F::cd F::ce F::df F:f:ae F:g:gb
-1/3510 F::ab F::cd F::ce F::df F:g:ab F:f:eg
-18716/19305 F::ab F::cd F::ce F::df F:g:ga F:e:bf
-5231/15444 F::ab F::cd F::ce F::df F:g:ga F:f:be
-3316/6435 F::ab F::cd F::ce F::df F:g:ge F:f:ab
-15017/51480 F::ab F::cd F::ce F::df F:g:gf F:e:ab
38107/154440 F::ab F::cd F::ce F::ef F:d:ab F:g:gf
-4517/19305 F::ab F::cd F::ce F::ef F:d:af F:g:gb
2941/51480 F::ab F::cd F::ce F::ef F:f:ab F:g:gd
73577/38610 F::ab F::cd F::ce F::ef F:f:ad F:g:gb
79927/77220 F::ab F::cd F::ce F::ef F:g:ga F:d:bf
-1387/5148 F::ab F::cd F::ce F::ef F:g:ga F:f:bd
-8951/77220 F::ab F::cd F::ce F::ef F:g:gd F:f:ab
4289/38610 F::ab F::cd F::ce F::ef F:g:gf F:d:ab
128/117 F::ab F::cd F::ce F::fg F:d:ab F:g:ef
64/195 F::ab F::cd F::ce F::fg F:d:af F:g:be
-21328/19305 F::ab F::cd F::ce F::fg F:e:ab F:g:df
-2141/4290 F::ab F::cd F::ce F::fg F:f:ab F:g:de
2003/25740 F::ab F::cd F::ef F::ab F:e:cd F:g:gf
11047/38610 F::ab F::cd F::ef F::ab F:e:cg F:f:dg
-118/585 F::ab F::cd F::ef F::ab F:e:cg F:g:df
-17669/77220 F::ab F::cd F::ef F::ab F:f:ce F:g:gd
-63/5720 F::ab F::cd F::ef F::ab F:g:cd F:g:ef
-5359/19305 F::ab F::cd F::ef F::ab F:g:ce F:f:dg
71/4290 F::ab F::cd F::ef F::ab F:g:ce F:g:df
146/495 F::ab F::cd F::ef F::ab F:g:gc F:f:de
-12299/154440 F::ab F::cd F::ef F::ab F:g:ge F:f:cd
25381/38610 F::ab F::cd F::ef F::ac F:d:be F:g:gf
10411/38610 F::ab F::cd F::ef F::ac F:d:bg F:g:ef
521/38610 F::ab F::cd F::ef F::ac F:e:bd F:g:gf
2597/4290 F::ab F::cd F::ef F::ac F:e:bg F:g:df
-98/715 F::ab F::cd F::ef F::ac F:f:be F:g:gd
-45481/38610 F::ab F::cd F::ef F::ac F:f:de F:g:gb
-6554/19305 F::ab F::cd F::ef F::ac F:g:bd F:g:ef
2536/6435 F::ab F::cd F::ef F::ac F:g:be F:f:dg
-15373/12870 F::ab F::cd F::ef F::ac F:g:be F:g:df
2294/6435 F::ab F::cd F::ef F::ac F:g:gb F:f:de
-16321/12870 F::ab F::cd F::ef F::ac F:g:gd F:f:be
8284/19305 F::ab F::cd F::ef F::ac F:g:ge F:d:bf
-25369/12870 F::ab F::cd F::ef F::ac F:g:ge F:f:bd
-416/495 F::ab F::cd F::ef F::ae F:c:bf F:g:gd
-779/4290 F::ab F::cd F::ef F::ae F:d:bc F:g:gf
6715/7722 F::ab F::cd F::ef F::ae F:f:bc F:g:gd
1211/19305 F::ab F::cd F::ef F::ae F:f:cd F:g:gb
22001/77220 F::ab F::cd F::ef F::ae F:g:gb F:f:cd
9563/12870 F::ab F::cd F::ef F::ae F:g:gc F:d:bf
-665/702 F::ab F::cd F::ef F::ae F:g:gc F:f:bd
544/585 F::ab F::cd F::ef F::ae F:g:gf F:d:bc
-13187/38610 F::ab F::cd F::ef F::ag F:c:be F:f:dg
9517/12870 F::ab F::cd F::ef F::ag F:c:be F:g:df
1187/1430 F::ab F::cd F::ef F::ag F:c:bg F:f:de
-6436/19305 F::ab F::cd F::ef F::ag F:d:bc F:g:ef
-917/38610 F::ab F::cd F::ef F::ag F:e:bc F:f:dg
13654/19305 F::ab F::cd F::ef F::ag F:e:bc F:g:df
697/1287 F::ab F::cd F::ef F::ag F:e:bg F:f:cd
29371/77220 F::ab F::cd F::ef F::ag F:e:cd F:f:bg
-3136/19305 F::ab F::cd F::ef F::ag F:e:cd F:g:bf
367/12870 F::ab F::cd F::ef F::ag F:f:be F:g:cd
1052/6435 F::ab F::cd F::ef F::ag F:f:ce F:g:bd
8407/19305 F::ab F::cd F::ef F::ag F:g:bc F:f:de
1769/38610 F::ab F::cd F::ef F::ag F:g:be F:f:cd
-4438/6435 F::ab F::cd F::ef F::ag F:g:cd F:f:be
-5513/3861 F::ab F::cd F::ef F::ag F:g:ce F:d:bf
-71/3510 F::ab F::cd F::ef F::cd F:e:ab F:g:gf
19304/19305 F::ab F::cd F::ef F::cd F:f:ae F:g:gb
-5111/154440 F::ab F::cd F::ef F::cd F:g:ab F:g:ef
-43/19305 F::ab F::cd F::ef F::cd F:g:ga F:f:be
-52807/77220 F::ab F::cd F::ef F::cd F:g:ge F:f:ab
211/38610 F::ab F::cd F::ef F::ce F:d:ab F:g:gf
-178531/77220 F::ab F::cd F::ef F::ce F:d:af F:g:gb
62/429 F::ab F::cd F::ef F::ce F:f:ab F:g:gd
11501/25740 F::ab F::cd F::ef F::ce F:f:ad F:g:gb
-928/1755 F::ab F::cd F::ef F::ce F:g:ga F:d:bf
373/715 F::ab F::cd F::ef F::ce F:g:ga F:f:bd
-5413/10296 F::ab F::cd F::ef F::ce F:g:gd F:f:ab
29879/30888 F::ab F::cd F::ef F::ce F:g:gf F:d:ab
2687/38610 F::ab F::cd F::ef F::cg F:d:ab F:g:ef
56/715 F::ab F::cd F::ef F::cg F:d:ae F:g:bf
1073/6435 F::ab F::cd F::ef F::cg F:g:ab F:f:de
57667/102960 F::ab F::cd F::ef F::ef F:c:ab F:g:gd
-3392/6435 F::ab F::cd F::ef F::ef F:d:ac F:g:gb
-15553/17160 F::ab F::cd F::ef F::ef F:g:ga F:d:bc
271/1287 F::ab F::cd F::ef F::ef F:g:gc F:d:ab
-136/6435 F::ab F::cd F::ef F::eg F:c:ab F:g:df
784/6435 F::ab F::cd F::ef F::eg F:d:ac F:g:bf
61/135 F::ab F::ab F::cd F:e:cd F::ef F:g:gf
1103/8580 F::ab F::ab F::cd F:e:cd F::fg F:g:ef
-47867/38610 F::ab F::ab F::cd F:e:ec F::df F:g:gf
34499/38610 F::ab F::ab F::cd F:e:ec F::fg F:g:df
-2789/12870 F::ab F::ab F::cd F:e:ef F::cd F:g:gf
3143/2340 F::ab F::ab F::cd F:e:ef F::cf F:g:gd
-4031/11880 F::ab F::ab F::cd F:e:ef F::cg F:f:dg
22553/10296 F::ab F::ab F::cd F:e:ef F::cg F:g:df
2845/3432 F::ab F::ab F::cd F:e:ef F::fg F:g:cd
-28045/30888 F::ab F::ab F::cd F:f:ce F::de F:g:gf
-8183/154440 F::ab F::ab F::cd F:f:ce F::df F:g:ge
-18779/38610 F::ab F::ab F::cd F:f:ce F::dg F:f:eg
-27763/15444 F::ab F::ab F::cd F:f:ce F::dg F:g:ef
871/1320 F::ab F::ab F::cd F:f:ce F::ef F:g:gd
48383/38610 F::ab F::ab F::cd F:f:ce F::eg F:f:dg
-7742/19305 F::ab F::ab F::cd F:f:ce F::eg F:g:df
-3429/1430 F::ab F::ab F::cd F:f:ce F::fg F:e:dg
195799/77220 F::ab F::ab F::cd F:f:ce F::fg F:g:de
133/1287 F::ab F::ab F::cd F:g:ef F::cd F:g:ef
-102809/77220 F::ab F::ab F::cd F:g:ef F::ce F:f:dg
-19961/38610 F::ab F::ab F::cd F:g:ef F::ce F:g:df
23563/56160 F::ab F::ab F::cd F:g:ef F::ef F:g:cd
27541/6435 F::ab F::ac F::bc F:d:de F::ef F:g:gf
26434/6435 F::ab F::ac F::bc F:d:de F::fg F:g:ef
84763/51480 F::ab F::ac F::bc F:f:de F::de F:g:gf
23173/6435 F::ab F::ac F::bc F:f:de F::dg F:f:eg
-6386/19305 F::ab F::ac F::bc F:f:de F::dg F:g:ef
-2089/2574 F::ab F::ac F::bd F:d:ce F::ef F:g:gf
-60706/19305 F::ab F::ac F::bd F:d:ce F::fg F:g:ef
18593/3510 F::ab F::ac F::bd F:e:cd F::ef F:g:gf
1706/585 F::ab F::ac F::bd F:e:cd F::fg F:g:ef
3239/2145 F::ab F::ac F::bd F:e:ec F::df F:g:gf
-1346/19305 F::ab F::ac F::bd F:e:ec F::fg F:g:df
-100627/38610 F::ab F::ac F::bd F:e:ed F::cf F:g:gf
-1616/429 F::ab F::ac F::bd F:e:ed F::fg F:g:cf
28403/19305 F::ab F::ac F::bd F:e:ef F::cd F:g:gf
6550/3861 F::ab F::ac F::bd F:e:ef F::cf F:g:gd
31129/15444 F::ab F::ac F::bd F:e:ef F::cg F:f:dg
-39389/77220 F::ab F::ac F::bd F:e:ef F::cg F:g:df
5636/2145 F::ab F::ac F::bd F:e:ef F::df F:g:gc
-2941/2574 F::ab F::ac F::bd F:e:ef F::dg F:f:cg
-6703/12870 F::ab F::ac F::bd F:e:ef F::dg F:g:cf
7459/12870 F::ab F::ac F::bd F:e:ef F::fg F:d:cg
29351/77220 F::ab F::ac F::bd F:e:ef F::fg F:g:cd
24019/12870 F::ab F::ac F::bd F:f:ce F::de F:g:gf
-3463/3861 F::ab F::ac F::bd F:f:ce F::df F:g:ge
6607/6435 F::ab F::ac F::bd F:f:ce F::dg F:f:eg
19457/12870 F::ab F::ac F::bd F:f:ce F::dg F:g:ef
8743/5148 F::ab F::ac F::bd F:f:ce F::ef F:g:gd
-50311/12870 F::ab F::ac F::bd F:f:ce F::eg F:f:dg
66971/12870 F::ab F::ac F::bd F:f:ce F::eg F:g:df
659/270 F::ab F::ac F::bd F:f:ce F::fg F:e:dg
-64151/19305 F::ab F::ac F::bd F:f:ce F::fg F:g:de
-61003/38610 F::ab F::ac F::bd F:f:de F::ce F:g:gf
9793/25740 F::ab F::ac F::bd F:f:de F::cf F:g:ge
-5971/2970 F::ab F::ac F::bd F:f:de F::cg F:f:eg
4616/2145 F::ab F::ac F::bd F:f:de F::cg F:g:ef
-8267/77220 F::ab F::ac F::bd F:f:de F::ef F:g:gc
2473/390 F::ab F::ac F::bd F:f:de F::eg F:f:cg
-187067/38610 F::ab F::ac F::bd F:f:de F::eg F:g:cf
-63358/19305 F::ab F::ac F::bd F:f:de F::fg F:e:cg
9566/1485 F::ab F::ac F::bd F:f:de F::fg F:g:ce
-25667/38610 F::ab F::ac F::bd F:g:ef F::cd F:g:ef
-4157/19305 F::ab F::ac F::bd F:g:ef F::ce F:f:dg
179/429 F::ab F::ac F::bd F:g:ef F::ce F:g:df
-73532/19305 F::ab F::ac F::bd F:g:ef F::de F:f:cg
73856/19305 F::ab F::ac F::bd F:g:ef F::de F:g:cf
-15953/38610 F::ab F::ac F::bd F:g:ef F::ef F:d:cg
1877/3861 F::ab F::ac F::bd F:g:ef F::ef F:g:cd
557/2145 F::ab F::ac F::cd F:d:be F::ef F:g:gf
20777/7722 F::ab F::ac F::cd F:d:be F::fg F:g:ef
-19783/6435 F::ab F::ac F::cd F:e:bd F::ef F:g:gf
-41827/38610 F::ab F::ac F::cd F:e:bd F::fg F:g:ef
-11083/7722 F::ab F::ac F::cd F:e:eb F::df F:g:gf
-20177/7722 F::ab F::ac F::cd F:e:eb F::fg F:g:df
156931/38610 F::ab F::ac F::cd F:e:ed F::bf F:g:gf
10213/1755 F::ab F::ac F::cd F:e:ed F::fg F:g:bf
15253/19305 F::ab F::ac F::cd F:e:ef F::bd F:g:gf
-46141/38610 F::ab F::ac F::cd F:e:ef F::bf F:g:gd
-28111/7722 F::ab F::ac F::cd F:e:ef F::bg F:f:dg
293/429 F::ab F::ac F::cd F:e:ef F::bg F:g:df
-157648/19305 F::ab F::ac F::cd F:e:ef F::df F:g:gb
136967/38610 F::ab F::ac F::cd F:e:ef F::dg F:f:bg
1616/19305 F::ab F::ac F::cd F:e:ef F::dg F:g:bf
-2113/19305 F::ab F::ac F::cd F:e:ef F::fg F:d:bg
-83867/38610 F::ab F::ac F::cd F:e:ef F::fg F:g:bd
51289/12870 F::ab F::ac F::cd F:f:be F::de F:g:gf
-30221/19305 F::ab F::ac F::cd F:f:be F::df F:g:ge
-10411/7722 F::ab F::ac F::cd F:f:be F::dg F:f:eg
10877/2145 F::ab F::ac F::cd F:f:be F::dg F:g:ef
-17332/19305 F::ab F::ac F::cd F:f:be F::ef F:g:gd
-10420/3861 F::ab F::ac F::cd F:f:be F::eg F:f:dg
-6151/7722 F::ab F::ac F::cd F:f:be F::eg F:g:df
162791/38610 F::ab F::ac F::cd F:f:be F::fg F:e:dg
-4150/3861 F::ab F::ac F::cd F:f:be F::fg F:g:de
17428/6435 F::ab F::ac F::cd F:f:de F::be F:g:gf
100387/38610 F::ab F::ac F::cd F:f:de F::bf F:g:ge
154207/38610 F::ab F::ac F::cd F:f:de F::bg F:f:eg
-36463/38610 F::ab F::ac F::cd F:f:de F::bg F:g:ef
8591/3510 F::ab F::ac F::cd F:f:de F::ef F:g:gb
3604/6435 F::ab F::ac F::cd F:f:de F::eg F:f:bg
38213/19305 F::ab F::ac F::cd F:f:de F::eg F:g:bf
-10715/2574 F::ab F::ac F::cd F:f:de F::fg F:e:bg
35767/38610 F::ab F::ac F::cd F:f:de F::fg F:g:be
-1453/2970 F::ab F::ac F::cd F:g:ef F::bd F:g:ef
6961/19305 F::ab F::ac F::cd F:g:ef F::be F:f:dg
-29413/38610 F::ab F::ac F::cd F:g:ef F::be F:g:df
11987/7722 F::ab F::ac F::cd F:g:ef F::de F:f:bg
208237/38610 F::ab F::ac F::cd F:g:ef F::de F:g:bf
-508/2145 F::ab F::ac F::cd F:g:ef F::ef F:d:bg
-326/1755 F::ab F::ac F::cd F:g:ef F::ef F:g:bd
-78919/77220 F::ab F::ac F::de F:c:bd F::ef F:g:gf
-39751/19305 F::ab F::ac F::de F:c:bd F::fg F:g:ef
143837/154440 F::ab F::ac F::de F:c:bf F::de F:g:gf
-63407/38610 F::ab F::ac F::de F:c:bf F::df F:g:ge
5108/1485 F::ab F::ac F::de F:c:bf F::dg F:f:eg
-7201/1287 F::ab F::ac F::de F:c:bf F::dg F:g:ef
-13003/7722 F::ab F::ac F::de F:c:bf F::fg F:g:de
24491/7722 F::ab F::ac F::de F:d:bc F::ef F:g:gf
19189/4290 F::ab F::ac F::de F:d:bc F::fg F:g:ef
-1241/2970 F::ab F::ac F::de F:d:bf F::ce F:g:gf
2177/19305 F::ab F::ac F::de F:d:bf F::cf F:g:ge
-6049/2145 F::ab F::ac F::de F:d:bf F::cg F:f:eg
2147/1287 F::ab F::ac F::de F:d:bf F::cg F:g:ef
-55942/19305 F::ab F::ac F::de F:d:bf F::ef F:g:gc
24617/7722 F::ab F::ac F::de F:d:bf F::eg F:f:cg
16694/19305 F::ab F::ac F::de F:d:bf F::eg F:g:cf
-62089/12870 F::ab F::ac F::de F:d:bf F::fg F:e:cg
-101/19305 F::ab F::ac F::de F:d:bf F::fg F:g:ce
-50566/19305 F::ab F::ac F::de F:d:cf F::be F:g:gf
184841/38610 F::ab F::ac F::de F:d:cf F::bf F:g:ge
-9898/19305 F::ab F::ac F::de F:d:cf F::bg F:f:eg
66551/38610 F::ab F::ac F::de F:d:cf F::bg F:g:ef
7489/2574 F::ab F::ac F::de F:d:cf F::ef F:g:gb
234907/38610 F::ab F::ac F::de F:d:cf F::eg F:f:bg
-235283/38610 F::ab F::ac F::de F:d:cf F::eg F:g:bf
-23873/38610 F::ab F::ac F::de F:d:cf F::fg F:e:bg
43588/19305 F::ab F::ac F::de F:d:cf F::fg F:g:be
-98497/38610 F::ab F::ac F::de F:e:bd F::cf F:g:gf
-1871/1170 F::ab F::ac F::de F:e:bd F::fg F:g:cf
285377/77220 F::ab F::ac F::de F:e:cd F::bf F:g:gf
194764/19305 F::ab F::ac F::de F:e:cd F::fg F:g:bf
-50893/51480 F::ab F::ac F::de F:f:bc F::de F:g:gf
62549/38610 F::ab F::ac F::de F:f:bc F::df F:g:ge
-81371/38610 F::ab F::ac F::de F:f:bc F::dg F:f:eg
80636/19305 F::ab F::ac F::de F:f:bc F::dg F:g:ef
67429/77220 F::ab F::ac F::de F:f:bc F::fg F:g:de
49/39 F::ab F::ac F::de F:f:bd F::ce F:g:gf
21002/19305 F::ab F::ac F::de F:f:bd F::cf F:g:ge
28135/7722 F::ab F::ac F::de F:f:bd F::cg F:f:eg
-44123/38610 F::ab F::ac F::de F:f:bd F::cg F:g:ef
16949/7020 F::ab F::ac F::de F:f:bd F::ef F:g:gc
-45527/12870 F::ab F::ac F::de F:f:bd F::eg F:f:cg
3959/19305 F::ab F::ac F::de F:f:bd F::eg F:g:cf
7082/1755 F::ab F::ac F::de F:f:bd F::fg F:e:cg
8587/7722 F::ab F::ac F::de F:f:bd F::fg F:g:ce
-5263/3510 F::ab F::ac F::de F:f:cd F::be F:g:gf
-177803/77220 F::ab F::ac F::de F:f:cd F::bf F:g:ge
-203513/38610 F::ab F::ac F::de F:f:cd F::bg F:f:eg
115067/19305 F::ab F::ac F::de F:f:cd F::bg F:g:ef
-70316/19305 F::ab F::ac F::de F:f:cd F::ef F:g:gb
2231/715 F::ab F::ac F::de F:f:cd F::eg F:f:bg
12709/12870 F::ab F::ac F::de F:f:cd F::eg F:g:bf
15383/3861 F::ab F::ac F::de F:f:cd F::fg F:e:bg
-1519/2970 F::ab F::ac F::de F:f:cd F::fg F:g:be
15151/154440 F::ab F::ac F::de F:f:de F::bc F:g:gf
-106901/38610 F::ab F::ac F::de F:f:de F::bf F:g:gc
-2273/3861 F::ab F::ac F::de F:f:de F::bg F:f:cg
82493/77220 F::ab F::ac F::de F:f:de F::bg F:g:cf
41443/38610 F::ab F::ac F::de F:f:de F::cf F:g:gb
-11537/8580 F::ab F::ac F::de F:f:de F::cg F:f:bg
1597/4290 F::ab F::ac F::de F:f:de F::cg F:g:bf
76471/77220 F::ab F::ac F::de F:f:de F::fg F:c:bg
-31583/15444 F::ab F::ac F::de F:f:de F::fg F:g:bc
-33799/19305 F::ab F::ac F::de F:f:fb F::cd F:g:ge
-20957/38610 F::ab F::ac F::de F:f:fb F::cg F:g:de
-24053/38610 F::ab F::ac F::de F:f:fb F::de F:g:gc
-84893/77220 F::ab F::ac F::de F:f:fb F::dg F:e:cg
-1028/1755 F::ab F::ac F::de F:f:fb F::dg F:g:ce
63293/38610 F::ab F::ac F::de F:f:fc F::bd F:g:ge
13177/51480 F::ab F::ac F::de F:f:fc F::bg F:g:de
15961/7020 F::ab F::ac F::de F:f:fc F::de F:g:gb
-117739/38610 F::ab F::ac F::de F:f:fc F::dg F:e:bg
64918/19305 F::ab F::ac F::de F:f:fc F::dg F:g:be
-4051/6435 F::ab F::ac F::de F:f:fd F::bc F:g:ge
32662/19305 F::ab F::ac F::de F:f:fd F::be F:g:gc
-46669/25740 F::ab F::ac F::de F:f:fd F::bg F:e:cg
-33727/15444 F::ab F::ac F::de F:f:fd F::bg F:g:ce
10939/19305 F::ab F::ac F::de F:f:fd F::ce F:g:gb
-7627/38610 F::ab F::ac F::de F:f:fd F::cg F:e:bg
12739/6435 F::ab F::ac F::de F:f:fd F::cg F:g:be
108013/77220 F::ab F::ac F::de F:f:fd F::eg F:c:bg
-215233/77220 F::ab F::ac F::de F:f:fd F::eg F:g:bc
-11789/25740 F::ab F::ac F::de F:f:fg F::bc F:g:de
-19664/19305 F::ab F::ac F::de F:f:fg F::bd F:e:cg
-21607/38610 F::ab F::ac F::de F:f:fg F::bd F:g:ce
-42143/19305 F::ab F::ac F::de F:f:fg F::bg F:e:cd
4189/7722 F::ab F::ac F::de F:f:fg F::cd F:e:bg
22324/19305 F::ab F::ac F::de F:f:fg F::cd F:g:be
-1433/19305 F::ab F::ac F::de F:f:fg F::cg F:e:bd
153917/154440 F::ab F::ac F::de F:f:fg F::de F:c:bg
497/3861 F::ab F::ac F::de F:f:fg F::de F:g:bc
-102887/38610 F::ab F::ac F::de F:f:fg F::dg F:c:be
-41012/19305 F::ab F::ac F::de F:f:fg F::dg F:e:bc
32519/19305 F::ab F::ac F::de F:g:bf F::cd F:f:eg
-2008/19305 F::ab F::ac F::de F:g:bf F::cd F:g:ef
-4567/6435 F::ab F::ac F::de F:g:bf F::cf F:g:de
281/1287 F::ab F::ac F::de F:g:bf F::cg F:f:de
108931/38610 F::ab F::ac F::de F:g:bf F::de F:f:cg
-51481/19305 F::ab F::ac F::de F:g:bf F::de F:g:cf
-38308/19305 F::ab F::ac F::de F:g:bf F::df F:e:cg
11668/6435 F::ab F::ac F::de F:g:bf F::df F:g:ce
98611/38610 F::ab F::ac F::de F:g:bf F::dg F:e:cf
-90263/38610 F::ab F::ac F::de F:g:bf F::dg F:f:ce
-36029/15444 F::ab F::ac F::de F:g:bf F::fg F:e:cd
-376/1755 F::ab F::ac F::de F:g:cf F::bd F:f:eg
-44053/38610 F::ab F::ac F::de F:g:cf F::bd F:g:ef
-195661/77220 F::ab F::ac F::de F:g:cf F::bf F:g:de
38875/15444 F::ab F::ac F::de F:g:cf F::bg F:f:de
-82739/38610 F::ab F::ac F::de F:g:cf F::de F:f:bg
56207/77220 F::ab F::ac F::de F:g:cf F::de F:g:bf
85021/19305 F::ab F::ac F::de F:g:cf F::df F:e:bg
6031/3861 F::ab F::ac F::de F:g:cf F::df F:g:be
-11123/4290 F::ab F::ac F::de F:g:cf F::dg F:e:bf
355/297 F::ab F::ac F::de F:g:cf F::dg F:f:be
-42701/77220 F::ab F::ac F::de F:g:cf F::fg F:e:bd
-40409/38610 F::ab F::ac F::de F:g:df F::bc F:f:eg
40187/38610 F::ab F::ac F::de F:g:df F::bc F:g:ef
-20671/7722 F::ab F::ac F::de F:g:df F::be F:f:cg
7957/12870 F::ab F::ac F::de F:g:df F::be F:g:cf
28631/12870 F::ab F::ac F::de F:g:df F::bf F:e:cg
-26977/19305 F::ab F::ac F::de F:g:df F::bf F:g:ce
-17005/7722 F::ab F::ac F::de F:g:df F::bg F:e:cf
-63799/19305 F::ab F::ac F::de F:g:df F::bg F:f:ce
-16064/19305 F::ab F::ac F::de F:g:df F::ce F:f:bg
1379/3861 F::ab F::ac F::de F:g:df F::ce F:g:bf
-81259/38610 F::ab F::ac F::de F:g:df F::cf F:e:bg
-1148/3861 F::ab F::ac F::de F:g:df F::cf F:g:be
11833/38610 F::ab F::ac F::de F:g:df F::cg F:e:bf
3073/6435 F::ab F::ac F::de F:g:df F::cg F:f:be
18562/6435 F::ab F::ac F::de F:g:df F::ef F:c:bg
1894/2145 F::ab F::ac F::de F:g:df F::ef F:g:bc
-18751/38610 F::ab F::ac F::de F:g:df F::eg F:c:bf
-373/3861 F::ab F::ac F::de F:g:df F::eg F:f:bc
-24469/12870 F::ab F::ac F::de F:g:df F::fg F:c:be
5014/3861 F::ab F::ac F::de F:g:df F::fg F:e:bc
7849/102960 F::ab F::cd F::ab F:e:cd F::ef F:g:gf
-1393/3861 F::ab F::cd F::ab F:e:ec F::df F:g:gf
-108643/154440 F::ab F::cd F::ab F:e:ec F::fg F:g:df
1577/11880 F::ab F::cd F::ab F:e:ef F::cd F:g:gf
361/19305 F::ab F::cd F::ab F:e:ef F::cf F:g:gd
-22901/25740 F::ab F::cd F::ab F:e:ef F::cg F:f:dg
3869/8580 F::ab F::cd F::ab F:e:ef F::cg F:g:df
-11801/20592 F::ab F::cd F::ab F:e:ef F::fg F:g:cd
-868/3861 F::ab F::cd F::ab F:f:ce F::de F:g:gf
-1349/7020 F::ab F::cd F::ab F:f:ce F::df F:g:ge
-22007/19305 F::ab F::cd F::ab F:f:ce F::dg F:f:eg
98237/77220 F::ab F::cd F::ab F:f:ce F::dg F:g:ef
2707/11880 F::ab F::cd F::ab F:f:ce F::ef F:g:gd
68639/38610 F::ab F::cd F::ab F:f:ce F::eg F:f:dg
-20027/6435 F::ab F::cd F::ab F:f:ce F::eg F:g:df
-4793/7722 F::ab F::cd F::ab F:f:ce F::fg F:e:dg
1129/572 F::ab F::cd F::ab F:f:ce F::fg F:g:de
-1747/28080 F::ab F::cd F::ab F:g:ef F::cd F:g:ef
2677/8580 F::ab F::cd F::ab F:g:ef F::ce F:f:dg
3415/15444 F::ab F::cd F::ab F:g:ef F::ce F:g:df
4135/30888 F::ab F::cd F::ab F:g:ef F::ef F:g:cd
7301/1485 F::ab F::cd F::ac F:d:be F::ef F:g:gf
8270/3861 F::ab F::cd F::ac F:d:be F::fg F:g:ef
-80903/25740 F::ab F::cd F::ac F:e:bd F::ef F:g:gf
12214/19305 F::ab F::cd F::ac F:e:eb F::df F:g:gf
155/44 F::ab F::cd F::ac F:e:eb F::fg F:g:df
2347/990 F::ab F::cd F::ac F:e:ed F::bf F:g:gf
-9491/1980 F::ab F::cd F::ac F:e:ed F::fg F:g:bf
-1147/7722 F::ab F::cd F::ac F:e:ef F::bd F:g:gf
55256/19305 F::ab F::cd F::ac F:e:ef F::bf F:g:gd
194/715 F::ab F::cd F::ac F:e:ef F::bg F:f:dg
54893/38610 F::ab F::cd F::ac F:e:ef F::bg F:g:df
21/26 F::ab F::cd F::ac F:e:ef F::df F:g:gb
-4859/8580 F::ab F::cd F::ac F:e:ef F::dg F:g:bf
-122873/19305 F::ab F::cd F::ac F:e:ef F::fg F:d:bg
-46481/38610 F::ab F::cd F::ac F:e:ef F::fg F:g:bd
23471/77220 F::ab F::cd F::ac F:f:be F::de F:g:gf
13627/25740 F::ab F::cd F::ac F:f:be F::df F:g:ge
12604/19305 F::ab F::cd F::ac F:f:be F::dg F:f:eg
-15137/38610 F::ab F::cd F::ac F:f:be F::dg F:g:ef
-367/1170 F::ab F::cd F::ac F:f:be F::ef F:g:gd
21796/6435 F::ab F::cd F::ac F:f:be F::eg F:f:dg
-11360/3861 F::ab F::cd F::ac F:f:be F::eg F:g:df
-76936/19305 F::ab F::cd F::ac F:f:be F::fg F:e:dg
124901/38610 F::ab F::cd F::ac F:f:be F::fg F:g:de
-3959/1755 F::ab F::cd F::ac F:f:de F::be F:g:gf
64613/38610 F::ab F::cd F::ac F:f:de F::bf F:g:ge
28471/12870 F::ab F::cd F::ac F:f:de F::bg F:f:eg
-39086/19305 F::ab F::cd F::ac F:f:de F::bg F:g:ef
1723/2970 F::ab F::cd F::ac F:f:de F::ef F:g:gb
27866/6435 F::ab F::cd F::ac F:f:de F::eg F:g:bf
-114043/38610 F::ab F::cd F::ac F:f:de F::fg F:g:be
5747/77220 F::ab F::cd F::ac F:g:ef F::bd F:g:ef
11513/7722 F::ab F::cd F::ac F:g:ef F::be F:f:dg
-20821/7722 F::ab F::cd F::ac F:g:ef F::be F:g:df
10253/12870 F::ab F::cd F::ac F:g:ef F::de F:f:bg
-64751/38610 F::ab F::cd F::ac F:g:ef F::ef F:d:bg
1201/990 F::ab F::cd F::ae F:c:be F::df F:g:gf
3929/3861 F::ab F::cd F::ae F:c:be F::fg F:g:df
-983/2970 F::ab F::cd F::ae F:c:bf F::de F:g:gf
-18143/12870 F::ab F::cd F::ae F:c:bf F::df F:g:ge
9998/3861 F::ab F::cd F::ae F:c:bf F::dg F:f:eg
-2542/6435 F::ab F::cd F::ae F:c:bf F::dg F:g:ef
61/30 F::ab F::cd F::ae F:c:bf F::ef F:g:gd
-1996/1287 F::ab F::cd F::ae F:c:bf F::eg F:g:df
-4343/4290 F::ab F::cd F::ae F:c:bf F::fg F:e:dg
2251/2574 F::ab F::cd F::ae F:c:bf F::fg F:g:de
5177/2860 F::ab F::cd F::ae F:d:bc F::ef F:g:gf
1/54 F::ab F::cd F::ae F:d:bc F::fg F:g:ef
-2903/7722 F::ab F::cd F::ae F:e:bc F::df F:g:gf
41849/19305 F::ab F::cd F::ae F:e:bc F::fg F:g:df
-12017/38610 F::ab F::cd F::ae F:e:bf F::cd F:g:gf
-16693/38610 F::ab F::cd F::ae F:e:bf F::cf F:g:gd
-63/130 F::ab F::cd F::ae F:e:bf F::cg F:g:df
10111/5940 F::ab F::cd F::ae F:e:cd F::bf F:g:gf
79373/77220 F::ab F::cd F::ae F:e:cd F::fg F:g:bf
2141/3510 F::ab F::cd F::ae F:e:cf F::bd F:g:gf
-66791/25740 F::ab F::cd F::ae F:e:cf F::bf F:g:gd
101603/38610 F::ab F::cd F::ae F:e:cf F::bg F:g:df
-623/2574 F::ab F::cd F::ae F:e:cf F::df F:g:gb
16903/19305 F::ab F::cd F::ae F:e:cf F::dg F:g:bf
-47999/38610 F::ab F::cd F::ae F:f:bc F::de F:g:gf
1313/2970 F::ab F::cd F::ae F:f:bc F::df F:g:ge
-7697/3510 F::ab F::cd F::ae F:f:bc F::dg F:f:eg
4333/3510 F::ab F::cd F::ae F:f:bc F::dg F:g:ef
-61481/38610 F::ab F::cd F::ae F:f:bc F::ef F:g:gd
-11017/19305 F::ab F::cd F::ae F:f:bc F::eg F:g:df
-41243/38610 F::ab F::cd F::ae F:f:bc F::fg F:g:de
536/1287 F::ab F::cd F::ae F:f:be F::cd F:g:gf
3491/19305 F::ab F::cd F::ae F:f:be F::cf F:g:gd
7547/19305 F::ab F::cd F::ae F:f:be F::cg F:g:df
-13907/15444 F::ab F::cd F::ae F:f:cd F::be F:g:gf
-32221/77220 F::ab F::cd F::ae F:f:cd F::bf F:g:ge
-115603/77220 F::ab F::cd F::ae F:f:cd F::bg F:f:eg
821/990 F::ab F::cd F::ae F:f:cd F::bg F:g:ef
-25925/30888 F::ab F::cd F::ae F:f:cd F::ef F:g:gb
-5387/5940 F::ab F::cd F::ae F:f:cd F::eg F:g:bf
-9239/12870 F::ab F::cd F::ae F:f:cd F::fg F:g:be
-5003/7722 F::ab F::cd F::ae F:f:ce F::bd F:g:gf
176041/77220 F::ab F::cd F::ae F:f:ce F::bf F:g:gd
-32437/38610 F::ab F::cd F::ae F:f:ce F::bg F:g:df
-1433/38610 F::ab F::cd F::ae F:f:ce F::df F:g:gb
5494/19305 F::ab F::cd F::ae F:f:ce F::dg F:g:bf
401/3861 F::ab F::cd F::ae F:f:fb F::cd F:g:ge
1552/6435 F::ab F::cd F::ae F:f:fb F::ce F:g:gd
-14431/12870 F::ab F::cd F::ae F:f:fb F::cg F:e:dg
25417/19305 F::ab F::cd F::ae F:f:fb F::cg F:g:de
13064/19305 F::ab F::cd F::ae F:f:fb F::eg F:g:cd
-236/6435 F::ab F::cd F::ae F:f:fc F::bd F:g:ge
5636/19305 F::ab F::cd F::ae F:f:fc F::be F:g:gd
-3052/6435 F::ab F::cd F::ae F:f:fc F::bg F:e:dg
3218/1755 F::ab F::cd F::ae F:f:fc F::bg F:g:de
3673/7722 F::ab F::cd F::ae F:f:fc F::de F:g:gb
47491/19305 F::ab F::cd F::ae F:f:fc F::dg F:e:bg
11359/19305 F::ab F::cd F::ae F:f:fc F::dg F:g:be
-1633/780 F::ab F::cd F::ae F:f:fc F::eg F:d:bg
18077/12870 F::ab F::cd F::ae F:f:fc F::eg F:g:bd
-76493/38610 F::ab F::cd F::ae F:f:fe F::bc F:g:gd
4133/2808 F::ab F::cd F::ae F:f:fe F::bg F:g:cd
-269/495 F::ab F::cd F::ae F:f:fe F::cd F:g:gb
1721/2574 F::ab F::cd F::ae F:f:fe F::cg F:d:bg
-4003/6435 F::ab F::cd F::ae F:f:fe F::cg F:g:bd
-4859/19305 F::ab F::cd F::ae F:f:fg F::bc F:e:dg
-25709/19305 F::ab F::cd F::ae F:f:fg F::bc F:g:de
-1438/19305 F::ab F::cd F::ae F:f:fg F::be F:g:cd
-149893/154440 F::ab F::cd F::ae F:f:fg F::bg F:e:cd
-2095/7722 F::ab F::cd F::ae F:f:fg F::cd F:e:bg
-593/7722 F::ab F::cd F::ae F:f:fg F::cd F:g:be
-5911/12870 F::ab F::cd F::ae F:f:fg F::ce F:d:bg
-96/143 F::ab F::cd F::ae F:f:fg F::ce F:g:bd
56681/38610 F::ab F::cd F::ae F:f:fg F::cg F:d:be
3655/7722 F::ab F::cd F::ae F:f:fg F::cg F:e:bd
4009/12870 F::ab F::cd F::ae F:f:fg F::eg F:d:bc
-4019/25740 F::ab F::cd F::ae F:g:bf F::cd F:f:eg
-1231/77220 F::ab F::cd F::ae F:g:bf F::cd F:g:ef
-1181/3510 F::ab F::cd F::ae F:g:bf F::ce F:f:dg
-265/7722 F::ab F::cd F::ae F:g:bf F::ce F:g:df
26942/19305 F::ab F::cd F::ae F:g:bf F::cf F:e:dg
-2317/1287 F::ab F::cd F::ae F:g:bf F::cf F:g:de
-14611/38610 F::ab F::cd F::ae F:g:bf F::cg F:e:df
8246/19305 F::ab F::cd F::ae F:g:bf F::cg F:f:de
-2803/19305 F::ab F::cd F::ae F:g:bf F::eg F:f:cd
-91769/77220 F::ab F::cd F::ae F:g:bf F::fg F:e:cd
2069/2970 F::ab F::cd F::ae F:g:cf F::bd F:f:eg
-26069/38610 F::ab F::cd F::ae F:g:cf F::bd F:g:ef
66691/38610 F::ab F::cd F::ae F:g:cf F::be F:f:dg
-68303/38610 F::ab F::cd F::ae F:g:cf F::be F:g:df
-54737/38610 F::ab F::cd F::ae F:g:cf F::bf F:e:dg
-3554/1287 F::ab F::cd F::ae F:g:cf F::bf F:g:de
4271/12870 F::ab F::cd F::ae F:g:cf F::bg F:e:df
66964/19305 F::ab F::cd F::ae F:g:cf F::bg F:f:de
-4283/3861 F::ab F::cd F::ae F:g:cf F::de F:f:bg
-6317/12870 F::ab F::cd F::ae F:g:cf F::de F:g:bf
5927/3861 F::ab F::cd F::ae F:g:cf F::df F:e:bg
21376/19305 F::ab F::cd F::ae F:g:cf F::df F:g:be
-2159/3510 F::ab F::cd F::ae F:g:cf F::dg F:e:bf
23719/38610 F::ab F::cd F::ae F:g:cf F::dg F:f:be
12139/4290 F::ab F::cd F::ae F:g:cf F::fg F:d:be
-355/297 F::ab F::cd F::ae F:g:cf F::fg F:e:bd
59141/38610 F::ab F::cd F::ae F:g:ef F::bc F:f:dg
41711/15444 F::ab F::cd F::ae F:g:ef F::bg F:f:cd
-151/260 F::ab F::cd F::ae F:g:ef F::cd F:f:bg
27/52 F::ab F::cd F::ae F:g:ef F::cd F:g:bf
1637/2574 F::ab F::cd F::ae F:g:ef F::cf F:d:bg
30287/38610 F::ab F::cd F::ae F:g:ef F::cg F:d:bf
-8927/6435 F::ab F::cd F::ae F:g:ef F::cg F:f:bd
-14173/4290 F::ab F::cd F::ae F:g:ef F::fg F:d:bc
5947/28080 F::ab F::cd F::cd F:e:ab F::ef F:g:gf
409/780 F::ab F::cd F::cd F:e:ea F::bf F:g:gf
-78953/154440 F::ab F::cd F::cd F:e:ea F::fg F:g:bf
746/6435 F::ab F::cd F::cd F:e:ef F::ab F:g:gf
23/1287 F::ab F::cd F::cd F:e:ef F::af F:g:gb
-97183/154440 F::ab F::cd F::cd F:e:ef F::ag F:g:bf
-12413/38610 F::ab F::cd F::cd F:e:ef F::fg F:g:ab
-9173/5940 F::ab F::cd F::cd F:f:ae F::be F:g:gf
18479/154440 F::ab F::cd F::cd F:f:ae F::bf F:g:ge
1217/1980 F::ab F::cd F::cd F:f:ae F::bg F:f:eg
1181/19305 F::ab F::cd F::cd F:f:ae F::ef F:g:gb
-392/297 F::ab F::cd F::ce F:d:ab F::ef F:g:gf
-5917/8580 F::ab F::cd F::ce F:d:ab F::fg F:g:ef
-10717/4290 F::ab F::cd F::ce F:d:ae F::bf F:g:gf
-13259/19305 F::ab F::cd F::ce F:d:af F::be F:g:gf
66463/77220 F::ab F::cd F::ce F:d:af F::bf F:g:ge
-8/99 F::ab F::cd F::ce F:d:af F::bg F:g:ef
306037/77220 F::ab F::cd F::ce F:d:af F::ef F:g:gb
56/143 F::ab F::cd F::ce F:d:af F::fg F:g:be
31613/77220 F::ab F::cd F::ce F:e:ab F::df F:g:gf
487/780 F::ab F::cd F::ce F:e:ab F::fg F:g:df
1055/297 F::ab F::cd F::ce F:e:ad F::bf F:g:gf
92161/38610 F::ab F::cd F::ce F:e:af F::bd F:g:gf
-26131/38610 F::ab F::cd F::ce F:e:af F::bf F:g:gd
-9382/3861 F::ab F::cd F::ce F:e:af F::df F:g:gb
71393/154440 F::ab F::cd F::ce F:e:df F::ab F:g:gf
84041/77220 F::ab F::cd F::ce F:e:df F::af F:g:gb
-50131/77220 F::ab F::cd F::ce F:f:ab F::de F:g:gf
1681/7722 F::ab F::cd F::ce F:f:ab F::df F:g:ge
-73591/77220 F::ab F::cd F::ce F:f:ab F::dg F:f:eg
6971/8580 F::ab F::cd F::ce F:f:ab F::dg F:g:ef
-14371/154440 F::ab F::cd F::ce F:f:ab F::ef F:g:gd
-62087/77220 F::ab F::cd F::ce F:f:ab F::eg F:g:df
-4489/6435 F::ab F::cd F::ce F:f:ab F::fg F:g:de
-8449/6435 F::ab F::cd F::ce F:f:ad F::be F:g:gf
-33379/77220 F::ab F::cd F::ce F:f:ad F::bf F:g:ge
-61196/19305 F::ab F::cd F::ce F:f:ad F::ef F:g:gb
-15269/12870 F::ab F::cd F::ce F:f:ae F::bd F:g:gf
-3970/3861 F::ab F::cd F::ce F:f:ae F::bf F:g:gd
60068/19305 F::ab F::cd F::ce F:f:ae F::df F:g:gb
-25433/11880 F::ab F::cd F::ce F:f:de F::ab F:g:gf
-157921/38610 F::ab F::cd F::ce F:f:de F::af F:g:gb
18068/19305 F::ab F::cd F::ce F:f:fa F::bd F:g:ge
-1042/6435 F::ab F::cd F::ce F:f:fa F::be F:g:gd
39617/38610 F::ab F::cd F::ce F:f:fa F::bg F:e:dg
551/2145 F::ab F::cd F::ce F:f:fa F::bg F:g:de
148/6435 F::ab F::cd F::ce F:f:fa F::de F:g:gb
-15529/19305 F::ab F::cd F::ce F:f:fa F::dg F:e:bg
1073/1755 F::ab F::cd F::ce F:f:fa F::dg F:g:be
-764/351 F::ab F::cd F::ce F:f:fa F::eg F:d:bg
13379/8580 F::ab F::cd F::ce F:f:fa F::eg F:g:bd
841/2145 F::ab F::cd F::ce F:f:fd F::ab F:g:ge
6772/6435 F::ab F::cd F::ce F:f:fd F::ae F:g:gb
6703/1485 F::ab F::cd F::ce F:f:fd F::ag F:e:bg
-44467/77220 F::ab F::cd F::ce F:f:fd F::ag F:g:be
6232/19305 F::ab F::cd F::ce F:f:fd F::eg F:g:ab
86/2145 F::ab F::cd F::ce F:f:fe F::ab F:g:gd
-5662/6435 F::ab F::cd F::ce F:f:fe F::ad F:g:gb
-12917/4290 F::ab F::cd F::ce F:f:fe F::ag F:d:bg
-26186/19305 F::ab F::cd F::ce F:f:fe F::ag F:g:bd
250/3861 F::ab F::cd F::ce F:f:fe F::dg F:g:ab
-32273/154440 F::ab F::cd F::ce F:f:fg F::ab F:e:dg
7439/6435 F::ab F::cd F::ce F:f:fg F::ad F:e:bg
-6119/19305 F::ab F::cd F::ce F:f:fg F::ae F:d:bg
15151/77220 F::ab F::cd F::ce F:f:fg F::ag F:d:be
8837/38610 F::ab F::cd F::ce F:f:fg F::ag F:e:bd
-17621/19305 F::ab F::cd F::ce F:f:fg F::dg F:e:ab
-77173/154440 F::ab F::cd F::ce F:f:fg F::eg F:d:ab
221/990 F::ab F::cd F::ce F:g:af F::bd F:f:eg
-44767/38610 F::ab F::cd F::ce F:g:af F::bd F:g:ef
3637/25740 F::ab F::cd F::ef F:c:ab F::de F:g:gf
56/429 F::ab F::cd F::ef F:c:ab F::dg F:g:ef
599/17160 F::ab F::cd F::ef F:c:ab F::ef F:g:gd
-4/99 F::ab F::cd F::ef F:c:ab F::eg F:g:df
4361/12870 F::ab F::cd F::ef F:c:ae F::bd F:g:gf
1579/7722 F::ab F::cd F::ef F:c:ae F::bf F:g:gd
-328/1287 F::ab F::cd F::ef F:c:ae F::bg F:g:df
611/660 F::ab F::cd F::ef F:c:ae F::df F:g:gb
-248/429 F::ab F::cd F::ef F:c:ae F::dg F:g:bf
17003/38610 F::ab F::cd F::ef F:d:ac F::be F:g:gf
4/99 F::ab F::cd F::ef F:d:ac F::bg F:g:ef
9553/25740 F::ab F::cd F::ef F:d:ac F::ef F:g:gb
328/1287 F::ab F::cd F::ef F:d:ac F::eg F:g:bf
-6727/77220 F::ab F::cd F::ef F:e:ab F::cd F:g:gf
-155/3861 F::ab F::cd F::ef F:e:ab F::cf F:g:gd
1021/19305 F::ab F::cd F::ef F:e:ac F::bd F:g:gf
-5147/19305 F::ab F::cd F::ef F:e:ac F::bf F:g:gd
-233/260 F::ab F::cd F::ef F:e:ac F::df F:g:gb
5149/51480 F::ab F::cd F::ef F:e:cd F::ab F:g:gf
-6781/25740 F::ab F::cd F::ef F:e:cd F::af F:g:gb
6199/25740 F::ab F::cd F::ef F:f:ae F::bc F:g:gd
11/780 F::ab F::cd F::ef F:f:ae F::cd F:g:gb
-11827/19305 F::ab F::cd F::ef F:f:ce F::ab F:g:gd
-2207/2340 F::ab F::cd F::ef F:f:ce F::ad F:g:gb
4243/19305 F::ab F::cd F::ef F:g:ab F::ce F:f:dg
-815/7722 F::ab F::cd F::ef F:g:ga F::bc F:f:de
-2881/77220 F::ab F::cd F::ef F:g:ga F::be F:f:cd
-1013/38610 F::ab F::cd F::ef F:g:ga F::cd F:f:be
761/4290 F::ab F::cd F::ef F:g:ga F::ce F:d:bf
-1124/2145 F::ab F::cd F::ef F:g:ga F::ce F:f:bd
41/8580 F::ab F::cd F::ef F:g:ga F::ef F:d:bc
6131/25740 F::ab F::cd F::ef F:g:gc F::ab F:f:de
323/1485 F::ab F::cd F::ef F:g:gc F::ad F:f:be
-1477/38610 F::ab F::cd F::ef F:g:gc F::ae F:d:bf
-6553/19305 F::ab F::cd F::ef F:g:gc F::ae F:f:bd
9413/51480 F::ab F::cd F::ef F:g:gc F::de F:f:ab
-1261/3960 F::ab F::cd F::ef F:g:gc F::ef F:d:ab
7597/38610 F::ab F::cd F::ef F:g:ge F::ab F:f:cd
-547/4290 F::ab F::cd F::ef F:g:ge F::ac F:d:bf
-27721/25740 F::ab F::cd F::ef F:g:ge F::ac F:f:bd
-955/7722 F::ab F::cd F::ef F:g:ge F::af F:d:bc
-1681/17160 F::ab F::cd F::ef F:g:ge F::cd F:f:ab
-6971/51480 F::ab F::cd F::ef F:g:ge F::cf F:d:ab
-7907/19305 F::ab F::ab F:c:cd F::de F::ef F:g:gf
11263/7020 F::ab F::ab F:c:cd F::de F::fg F:g:ef
445/351 F::ab F::ab F:c:cd F::ef F::de F:g:gf
59011/77220 F::ab F::ab F:c:cd F::ef F::dg F:g:ef
35833/308880 F::ab F::ab F:c:cd F::ef F::ef F:g:gd
-65141/51480 F::ab F::ab F:c:cd F::ef F::eg F:f:dg
95417/38610 F::ab F::ab F:c:cd F::ef F::eg F:g:df
56521/154440 F::ab F::ab F:e:cd F::cd F::ef F:g:gf
257/1188 F::ab F::ab F:e:cd F::cd F::fg F:g:ef
10843/77220 F::ab F::ab F:e:cd F::cf F::de F:g:gf
-27971/17160 F::ab F::ab F:e:cd F::cf F::df F:g:ge
24953/77220 F::ab F::ab F:e:cd F::cf F::dg F:f:eg
-4645/3861 F::ab F::ab F:e:cd F::cf F::dg F:g:ef
8897/30888 F::ab F::ab F:e:cd F::cf F::ef F:g:gd
-3503/1980 F::ab F::ab F:e:cd F::cf F::eg F:f:dg
13649/4290 F::ab F::ab F:e:cd F::cf F::eg F:g:df
-4099/38610 F::ab F::ab F:e:cd F::cf F::fg F:e:dg
3331/154440 F::ab F::ab F:e:cd F::cf F::fg F:g:de
-11285/30888 F::ab F::ab F:e:cd F::fg F::cd F:g:ef
7963/7722 F::ab F::ab F:e:cd F::fg F::cf F:e:dg
2833/30888 F::ab F::ab F:e:cd F::fg F::cf F:g:de
-23983/617760 F::ab F::ab F:e:cd F::fg F::fg F:e:cd
-1097/3510 F::ab F::ac F:c:bd F::de F::ef F:g:gf
5021/2145 F::ab F::ac F:c:bd F::de F::fg F:g:ef
-26350/3861 F::ab F::ac F:c:bd F::ef F::de F:g:gf
-36373/25740 F::ab F::ac F:c:bd F::ef F::dg F:g:ef
-601/3861 F::ab F::ac F:c:bd F::ef F::eg F:g:df
113059/38610 F::ab F::ac F:d:bc F::de F::ef F:g:gf
-45407/7722 F::ab F::ac F:d:bc F::de F::fg F:g:ef
-63133/12870 F::ab F::ac F:d:bc F::ef F::de F:g:gf
314053/77220 F::ab F::ac F:d:bc F::ef F::dg F:g:ef
51439/38610 F::ab F::ac F:d:bc F::ef F::eg F:f:dg
-270043/38610 F::ab F::ac F:d:bc F::ef F::eg F:g:df
8783/12870 F::ab F::ac F:d:db F::ce F::ef F:g:gf
20441/7722 F::ab F::ac F:d:db F::ce F::fg F:g:ef
-7402/19305 F::ab F::ac F:d:db F::ef F::ce F:g:gf
-29371/154440 F::ab F::ac F:d:db F::ef F::cg F:g:ef
-11147/12870 F::ab F::ac F:d:dc F::be F::ef F:g:gf
-10897/4290 F::ab F::ac F:d:dc F::be F::fg F:g:ef
11107/14040 F::ab F::ac F:d:dc F::ef F::bg F:g:ef
49681/38610 F::ab F::ac F:d:de F::bc F::ef F:g:gf
34421/7722 F::ab F::ac F:d:de F::bc F::fg F:g:ef
1675/3861 F::ab F::ac F:d:de F::be F::cf F:g:gf
-19399/77220 F::ab F::ac F:d:de F::be F::fg F:g:cf
2446/6435 F::ab F::ac F:d:de F::bf F::ce F:g:gf
33949/38610 F::ab F::ac F:d:de F::bf F::cf F:g:ge
34/585 F::ab F::ac F:d:de F::bf F::cg F:f:eg
5191/3510 F::ab F::ac F:d:de F::bf F::cg F:g:ef
-70337/38610 F::ab F::ac F:d:de F::bf F::ef F:g:gc
152173/77220 F::ab F::ac F:d:de F::bf F::eg F:f:cg
-17579/19305 F::ab F::ac F:d:de F::bf F::eg F:g:cf
-42431/19305 F::ab F::ac F:d:de F::ce F::bf F:g:gf
-7277/6435 F::ab F::ac F:d:de F::ce F::fg F:g:bf
-65309/19305 F::ab F::ac F:d:de F::cf F::be F:g:gf
27869/19305 F::ab F::ac F:d:de F::cf F::bf F:g:ge
-307741/77220 F::ab F::ac F:d:de F::cf F::bg F:f:eg
442/99 F::ab F::ac F:d:de F::cf F::bg F:g:ef
16973/3510 F::ab F::ac F:d:de F::cf F::eg F:f:bg
-16993/5940 F::ab F::ac F:d:de F::cf F::eg F:g:bf
77009/38610 F::ab F::ac F:d:de F::ef F::bc F:g:gf
24149/6435 F::ab F::ac F:d:de F::ef F::bf F:g:gc
887/1430 F::ab F::ac F:d:de F::ef F::bg F:f:cg
-49339/12870 F::ab F::ac F:d:de F::ef F::bg F:g:cf
-10757/7722 F::ab F::ac F:d:de F::ef F::cf F:g:gb
4475/5148 F::ab F::ac F:d:de F::ef F::cg F:f:bg
36533/25740 F::ab F::ac F:d:de F::ef F::cg F:g:bf
21506/19305 F::ab F::ac F:d:de F::fg F::bc F:g:ef
-235273/77220 F::ab F::ac F:d:de F::fg F::be F:g:cf
2308/19305 F::ab F::ac F:d:de F::fg F::ce F:g:bf
1819/495 F::ab F::ac F:e:bd F::cd F::ef F:g:gf
-20231/12870 F::ab F::ac F:e:bd F::cd F::fg F:g:ef
-24823/12870 F::ab F::ac F:e:bd F::ce F::df F:g:gf
39319/19305 F::ab F::ac F:e:bd F::ce F::fg F:g:df
16999/7020 F::ab F::ac F:e:bd F::cf F::de F:g:gf
-65071/38610 F::ab F::ac F:e:bd F::cf F::df F:g:ge
-58076/19305 F::ab F::ac F:e:bd F::cf F::dg F:f:eg
3941/12870 F::ab F::ac F:e:bd F::cf F::dg F:g:ef
223/38610 F::ab F::ac F:e:bd F::cf F::ef F:g:gd
82223/38610 F::ab F::ac F:e:bd F::cf F::eg F:f:dg
-8494/19305 F::ab F::ac F:e:bd F::cf F::eg F:g:df
1289/2574 F::ab F::ac F:e:bd F::cf F::fg F:e:dg
-52183/19305 F::ab F::ac F:e:bd F::cf F::fg F:g:de
281/25740 F::ab F::ac F:e:bd F::de F::cf F:g:gf
5309/25740 F::ab F::ac F:e:bd F::df F::ce F:g:gf
-30793/38610 F::ab F::ac F:e:bd F::df F::cf F:g:ge
3788/6435 F::ab F::ac F:e:bd F::df F::cg F:f:eg
179/3510 F::ab F::ac F:e:bd F::df F::cg F:g:ef
-47416/19305 F::ab F::ac F:e:bd F::df F::ef F:g:gc
-18022/19305 F::ab F::ac F:e:bd F::df F::eg F:f:cg
508/2145 F::ab F::ac F:e:bd F::df F::eg F:g:cf
21341/2145 F::ab F::ac F:e:bd F::df F::fg F:e:cg
17354/6435 F::ab F::ac F:e:bd F::df F::fg F:g:ce
6146/6435 F::ab F::ac F:e:bd F::ef F::cd F:g:gf
-626/19305 F::ab F::ac F:e:bd F::ef F::cf F:g:gd
-20591/19305 F::ab F::ac F:e:bd F::ef F::cg F:f:dg
5194/6435 F::ab F::ac F:e:bd F::ef F::cg F:g:df
-7318/6435 F::ab F::ac F:e:bd F::ef F::df F:g:gc
-10522/19305 F::ab F::ac F:e:bd F::ef F::dg F:f:cg
4271/19305 F::ab F::ac F:e:bd F::ef F::dg F:g:cf
-211207/38610 F::ab F::ac F:e:bd F::ef F::fg F:d:cg
-5381/19305 F::ab F::ac F:e:bd F::ef F::fg F:g:cd
4469/19305 F::ab F::ac F:e:bd F::fg F::cd F:g:ef
15226/19305 F::ab F::ac F:e:bd F::fg F::ce F:g:df
-12227/38610 F::ab F::ac F:e:bd F::fg F::cf F:e:dg
-173/7722 F::ab F::ac F:e:bd F::fg F::cf F:g:de
-146297/38610 F::ab F::ac F:e:bd F::fg F::de F:g:cf
48913/19305 F::ab F::ac F:e:bd F::fg F::df F:e:cg
-5557/2145 F::ab F::ac F:e:bd F::fg F::df F:g:ce
38821/38610 F::ab F::ac F:e:bd F::fg F::ef F:g:cd
-96347/25740 F::ab F::ac F:e:cd F::bd F::ef F:g:gf
3409/15444 F::ab F::ac F:e:cd F::be F::df F:g:gf
-853/1430 F::ab F::ac F:e:cd F::be F::fg F:g:df
7697/12870 F::ab F::ac F:e:cd F::bf F::de F:g:gf
50689/19305 F::ab F::ac F:e:cd F::bf F::df F:g:ge
-7991/12870 F::ab F::ac F:e:cd F::bf F::dg F:f:eg
6115/3861 F::ab F::ac F:e:cd F::bf F::dg F:g:ef
-1214/2145 F::ab F::ac F:e:cd F::bf F::ef F:g:gd
71789/38610 F::ab F::ac F:e:cd F::bf F::eg F:f:dg
-57272/19305 F::ab F::ac F:e:cd F::bf F::eg F:g:df
-4514/6435 F::ab F::ac F:e:cd F::bf F::fg F:e:dg
6107/2970 F::ab F::ac F:e:cd F::bf F::fg F:g:de
-32159/12870 F::ab F::ac F:e:cd F::de F::bf F:g:gf
18101/19305 F::ab F::ac F:e:cd F::df F::be F:g:gf
-5887/2970 F::ab F::ac F:e:cd F::df F::ef F:g:gb
166477/77220 F::ab F::ac F:e:cd F::ef F::bd F:g:gf
8038/3861 F::ab F::ac F:e:cd F::ef F::bf F:g:gd
15941/19305 F::ab F::ac F:e:cd F::ef F::bg F:f:dg
-1789/3861 F::ab F::ac F:e:cd F::ef F::bg F:g:df
-29344/3861 F::ab F::ac F:e:cd F::ef F::df F:g:gb
-35147/12870 F::ab F::ac F:e:cd F::ef F::dg F:g:bf
21371/7722 F::ab F::ac F:e:cd F::fg F::bd F:g:ef
-1987/2574 F::ab F::ac F:e:cd F::fg F::be F:g:df
-4217/6435 F::ab F::ac F:e:cd F::fg F::de F:g:bf
-3667/77220 F::ab F::ac F:f:de F::bc F::de F:g:gf
3791/2574 F::ab F::ac F:f:de F::bc F::dg F:f:eg
-37457/19305 F::ab F::ac F:f:de F::bc F::dg F:g:ef
-13573/38610 F::ab F::ac F:f:de F::bd F::ce F:g:gf
36911/38610 F::ab F::ac F:f:de F::bd F::cf F:g:ge
21518/19305 F::ab F::ac F:f:de F::bd F::cg F:f:eg
-10067/3861 F::ab F::ac F:f:de F::bd F::cg F:g:ef
-97429/77220 F::ab F::ac F:f:de F::bd F::ef F:g:gc
-8873/6435 F::ab F::ac F:f:de F::bd F::eg F:f:cg
16429/38610 F::ab F::ac F:f:de F::bd F::eg F:g:cf
40853/38610 F::ab F::ac F:f:de F::bd F::fg F:e:cg
-18923/38610 F::ab F::ac F:f:de F::bd F::fg F:g:ce
-2417/6435 F::ab F::ac F:f:de F::bg F::cd F:f:eg
19121/19305 F::ab F::ac F:f:de F::bg F::cd F:g:ef
-2612/6435 F::ab F::ac F:f:de F::bg F::cg F:f:de
193/572 F::ab F::ac F:f:de F::bg F::de F:f:cg
-20333/77220 F::ab F::ac F:f:de F::bg F::de F:g:cf
4787/7722 F::ab F::ac F:f:de F::bg F::dg F:e:cf
-5587/7722 F::ab F::ac F:f:de F::bg F::dg F:f:ce
13067/19305 F::ab F::ac F:f:de F::cd F::be F:g:gf
-32843/77220 F::ab F::ac F:f:de F::cd F::bf F:g:ge
-47324/19305 F::ab F::ac F:f:de F::cd F::bg F:f:eg
136333/38610 F::ab F::ac F:f:de F::cd F::bg F:g:ef
46505/15444 F::ab F::ac F:f:de F::cd F::ef F:g:gb
5801/4290 F::ab F::ac F:f:de F::cd F::eg F:g:bf
18169/4290 F::ab F::ac F:f:de F::cd F::fg F:e:bg
13132/19305 F::ab F::ac F:f:de F::cd F::fg F:g:be
-11122/3861 F::ab F::ac F:f:de F::cg F::bd F:f:eg
15892/19305 F::ab F::ac F:f:de F::cg F::bd F:g:ef
-56093/77220 F::ab F::ac F:f:de F::cg F::bg F:f:de
25931/77220 F::ab F::ac F:f:de F::cg F::de F:f:bg
6394/19305 F::ab F::ac F:f:de F::cg F::de F:g:bf
157219/154440 F::ab F::ac F:f:de F::de F::bc F:g:gf
-19939/12870 F::ab F::ac F:f:de F::de F::bf F:g:gc
-4388/6435 F::ab F::ac F:f:de F::de F::bg F:f:cg
-7903/7722 F::ab F::ac F:f:de F::de F::bg F:g:cf
3706/19305 F::ab F::ac F:f:de F::de F::cf F:g:gb
17803/19305 F::ab F::ac F:f:de F::de F::cg F:g:bf
-54211/38610 F::ab F::ac F:f:de F::de F::fg F:c:bg
6779/19305 F::ab F::ac F:f:de F::de F::fg F:g:bc
5299/2574 F::ab F::ac F:f:de F::dg F::bc F:f:eg
10838/19305 F::ab F::ac F:f:de F::dg F::bc F:g:ef
-3112/1287 F::ab F::ac F:f:de F::dg F::be F:f:cg
5276/19305 F::ab F::ac F:f:de F::dg F::be F:g:cf
-15173/38610 F::ab F::ac F:f:de F::dg F::bf F:e:cg
3217/7722 F::ab F::ac F:f:de F::dg F::bf F:g:ce
13192/6435 F::ab F::ac F:f:de F::dg F::bg F:e:cf
-4462/6435 F::ab F::ac F:f:de F::dg F::bg F:f:ce
-2177/6435 F::ab F::ac F:f:de F::dg F::ce F:f:bg
-30919/19305 F::ab F::ac F:f:de F::dg F::ce F:g:bf
38996/19305 F::ab F::ac F:f:de F::dg F::cf F:e:bg
-11119/19305 F::ab F::ac F:f:de F::dg F::cf F:g:be
-16556/6435 F::ab F::ac F:f:de F::dg F::cg F:e:bf
1304/1485 F::ab F::ac F:f:de F::dg F::cg F:f:be
10273/12870 F::ab F::ac F:f:de F::dg F::ef F:c:bg
-8149/19305 F::ab F::ac F:f:de F::dg F::ef F:g:bc
29387/19305 F::ab F::ac F:f:de F::dg F::eg F:c:bf
20744/19305 F::ab F::ac F:f:de F::dg F::eg F:f:bc
23849/38610 F::ab F::ac F:f:de F::dg F::fg F:c:be
4/33 F::ab F::cd F:c:ab F::de F::fg F:g:ef
8/143 F::ab F::cd F:c:ab F::ef F::dg F:g:ef
-113/330 F::ab F::cd F:c:ae F::bd F::ef F:g:gf
32089/19305 F::ab F::cd F:c:ae F::be F::df F:g:gf
2861/19305 F::ab F::cd F:c:ae F::bf F::de F:g:gf
4/429 F::ab F::cd F:c:ae F::bf F::dg F:g:ef
-4/39 F::ab F::cd F:c:ae F::bf F::eg F:g:df
-3761/1430 F::ab F::cd F:c:ae F::de F::bf F:g:gf
14149/12870 F::ab F::cd F:c:ae F::df F::be F:g:gf
-4/39 F::ab F::cd F:c:ae F::df F::bg F:g:ef
10973/4290 F::ab F::cd F:c:ae F::ef F::bd F:g:gf
-80/429 F::ab F::cd F:c:ae F::ef F::bg F:g:df
-116/429 F::ab F::cd F:c:ae F::ef F::dg F:g:bf
-116/429 F::ab F::cd F:d:ac F::be F::fg F:g:ef
-6463/20592 F::ab F::cd F:e:ab F::cd F::ef F:g:gf
11827/8580 F::ab F::cd F:e:ab F::ce F::df F:g:gf
-93/286 F::ab F::cd F:e:ab F::cf F::de F:g:gf
89/2574 F::ab F::cd F:e:ab F::ef F::cd F:g:gf
2879/77220 F::ab F::cd F:e:ac F::bd F::ef F:g:gf
1786/6435 F::ab F::cd F:e:ac F::be F::df F:g:gf
6847/19305 F::ab F::cd F:e:ac F::bf F::de F:g:gf
1401/715 F::ab F::cd F:e:ac F::de F::bf F:g:gf
-247/990 F::ab F::cd F:e:ac F::df F::be F:g:gf
-3671/1430 F::ab F::cd F:e:ac F::ef F::bd F:g:gf
125/2574 F::ab F::cd F:e:cd F::ab F::ef F:g:gf
87589/154440 F::ab F::cd F:e:cd F::ae F::bf F:g:gf
2063/2145 F::ab F::cd F:e:ea F::bc F::df F:g:gf
-92143/77220 F::ab F::cd F:e:ea F::bc F::fg F:g:df
-583/2340 F::ab F::cd F:e:ea F::bf F::cd F:g:gf
233/12870 F::ab F::cd F:e:ea F::cd F::bf F:g:gf
9071/10296 F::ab F::cd F:e:ea F::cd F::fg F:g:bf
1021/12870 F::ab F::cd F:e:ea F::cf F::bd F:g:gf
4747/25740 F::ab F::cd F:e:ec F::ab F::df F:g:gf
2437/12870 F::ab F::cd F:e:ec F::ad F::bf F:g:gf
-6953/51480 F::ab F::cd F:e:ef F::ab F::cd F:g:gf
1327/5148 F::ab F::cd F:e:ef F::ab F::cf F:g:gd
35/286 F::ab F::cd F:e:ef F::ac F::bd F:g:gf
115/286 F::ab F::cd F:e:ef F::ac F::bf F:g:gd
-619/2145 F::ab F::cd F:e:ef F::af F::bc F:g:gd
-983/7722 F::ab F::cd F:e:ef F::af F::bg F:g:cd
-293/572 F::ab F::cd F:e:ef F::af F::cd F:g:gb
8303/51480 F::ab F::cd F:e:ef F::cd F::ab F:g:gf
775/2574 F::ab F::cd F:e:ef F::cf F::ab F:g:gd
3631/12870 F::ab F::cd F:e:ef F::cf F::ad F:g:gb
-20753/19305 F::ab F::cd F:f:ae F::bc F::df F:g:ge
-4223/7722 F::ab F::cd F:f:ae F::bc F::ef F:g:gd
-1036/3861 F::ab F::cd F:f:ae F::be F::cf F:g:gd
-571/19305 F::ab F::cd F:f:ae F::bf F::cd F:g:ge
82/2145 F::ab F::cd F:f:ae F::bf F::ce F:g:gd
-2399/15444 F::ab F::cd F:f:ae F::cd F::bf F:g:ge
-108131/154440 F::ab F::cd F:f:ae F::cd F::ef F:g:gb
-5677/4290 F::ab F::cd F:f:ae F::ce F::bf F:g:gd
-2117/7020 F::ab F::cd F:f:ae F::ce F::df F:g:gb
-32/143 F::ab F::cd F:f:ae F::cf F::bd F:g:ge
248/585 F::ab F::cd F:f:ae F::cf F::be F:g:gd
-144371/77220 F::ab F::cd F:f:ae F::cf F::de F:g:gb
48751/15444 F::ab F::cd F:f:ae F::ef F::bc F:g:gd
-256/2145 F::ab F::cd F:f:ae F::ef F::cd F:g:gb
1049/19305 F::ab F::cd F:f:ce F::ab F::df F:g:ge
-196/2145 F::ab F::cd F:f:ce F::ab F::ef F:g:gd
-32/143 F::ab F::cd F:f:ce F::ad F::bf F:g:ge
-1129/3861 F::ab F::cd F:f:ce F::ae F::bf F:g:gd
98/585 F::ab F::cd F:f:ce F::ae F::df F:g:gb
1181/1485 F::ab F::cd F:f:ce F::af F::bd F:g:ge
29383/38610 F::ab F::cd F:f:ce F::af F::be F:g:gd
2608/1755 F::ab F::cd F:f:ce F::af F::de F:g:gb
-628/495 F::ab F::cd F:f:ce F::de F::af F:g:gb
-239/25740 F::ab F::cd F:f:ce F::df F::ab F:g:ge
11983/12870 F::ab F::cd F:f:ce F::df F::ae F:g:gb
15175/30888 F::ab F::cd F:f:ce F::ef F::ab F:g:gd
-41753/77220 F::ab F::cd F:f:ce F::ef F::ad F:g:gb
-73/198 F::ab F::ab F::cd F::cd F::ef F::eg F::fg
-1607/15444 F::ab F::ab F::cd F::ce F::df F::eg F::fg
-28849/77220 F::ab F::ab F::cd F::ce F::df F::fg F::eg
118403/38610 F::ab F::ab F::cd F::ce F::ef F::dg F::fg
-35599/38610 F::ab F::ab F::cd F::ce F::ef F::fg F::dg
3035/10296 F::ab F::ab F::cd F::ce F::fg F::de F::fg
292829/77220 F::ab F::ab F::cd F::ce F::fg F::df F::eg
-3197/2970 F::ab F::ab F::cd F::ce F::fg F::ef F::dg
-34667/77220 F::ab F::ab F::cd F::ce F::fg F::fg F::de
-1459/3861 F::ab F::ab F::cd F::ef F::cd F::eg F::fg
-86591/77220 F::ab F::ab F::cd F::ef F::ce F::dg F::fg
50819/25740 F::ab F::ab F::cd F::ef F::ce F::fg F::dg
19093/38610 F::ab F::ab F::cd F::ef F::cg F::de F::fg
-267593/308880 F::ab F::ab F::cd F::ef F::cg F::dg F::ef
17261/25740 F::ab F::ab F::cd F::ef F::cg F::ef F::dg
1909/1755 F::ab F::ab F::cd F::ef F::cg F::eg F::df
2183/2808 F::ab F::ab F::cd F::ef F::eg F::cd F::fg
-21341/19305 F::ab F::ab F::cd F::ef F::eg F::cf F::dg
267589/77220 F::ab F::ab F::cd F::ef F::eg F::cg F::df
-64027/308880 F::ab F::ab F::cd F::ef F::eg F::fg F::cd
140683/19305 F::ab F::ac F::bc F::de F::df F::eg F::fg
-370397/38610 F::ab F::ac F::bc F::de F::df F::fg F::eg
98701/77220 F::ab F::ac F::bc F::de F::fg F::de F::fg
4091/7722 F::ab F::ac F::bc F::de F::fg F::df F::eg
70003/38610 F::ab F::ac F::bd F::ce F::df F::eg F::fg
-5305/3861 F::ab F::ac F::bd F::ce F::df F::fg F::eg
-1951/7722 F::ab F::ac F::bd F::ce F::ef F::dg F::fg
-27109/12870 F::ab F::ac F::bd F::ce F::ef F::fg F::dg
79019/77220 F::ab F::ac F::bd F::ce F::fg F::de F::fg
28826/19305 F::ab F::ac F::bd F::ce F::fg F::df F::eg
5677/3510 F::ab F::ac F::bd F::ce F::fg F::ef F::dg
2014/429 F::ab F::ac F::bd F::de F::cf F::eg F::fg
-38422/19305 F::ab F::ac F::bd F::de F::cf F::fg F::eg
19177/1485 F::ab F::ac F::bd F::de F::ef F::cg F::fg
-296674/19305 F::ab F::ac F::bd F::de F::ef F::fg F::cg
-4009/6435 F::ab F::ac F::bd F::de F::fg F::ce F::fg
2069/2145 F::ab F::ac F::bd F::de F::fg F::ef F::cg
-2944/3861 F::ab F::ac F::bd F::ef F::cd F::eg F::fg
-27712/19305 F::ab F::ac F::bd F::ef F::ce F::dg F::fg
-10277/38610 F::ab F::ac F::bd F::ef F::ce F::fg F::dg
29437/19305 F::ab F::ac F::bd F::ef F::cg F::de F::fg
11623/7722 F::ab F::ac F::bd F::ef F::cg F::dg F::ef
-703/3861 F::ab F::ac F::bd F::ef F::cg F::ef F::dg
-27367/12870 F::ab F::ac F::bd F::ef F::cg F::eg F::df
2765/7722 F::ab F::ac F::bd F::ef F::de F::cg F::fg
-4112/19305 F::ab F::ac F::bd F::ef F::dg F::ce F::fg
-3197/38610 F::ab F::ac F::bd F::ef F::dg F::cg F::ef
347/351 F::ab F::ac F::bd F::ef F::dg F::ef F::cg
-2227/7722 F::ab F::ac F::bd F::ef F::dg F::eg F::cf
31534/19305 F::ab F::ac F::bd F::ef F::eg F::cd F::fg
16007/19305 F::ab F::ac F::bd F::ef F::eg F::cg F::df
3281/6435 F::ab F::ac F::bd F::ef F::eg F::dg F::cf
12377/38610 F::ab F::ac F::cd F::be F::df F::eg F::fg
-12743/2145 F::ab F::ac F::cd F::be F::df F::fg F::eg
157687/38610 F::ab F::ac F::cd F::be F::ef F::dg F::fg
-985/3861 F::ab F::ac F::cd F::be F::ef F::fg F::dg
8849/25740 F::ab F::ac F::cd F::be F::fg F::de F::fg
131687/19305 F::ab F::ac F::cd F::de F::bf F::eg F::fg
25804/135135 F::ab F::ac F::cd F::de F::ef F::fg F::bg
-12679/15444 F::ab F::ac F::cd F::de F::fg F::be F::fg
-42736/6435 F::ab F::ac F::cd F::ef F::bd F::eg F::fg
-79463/38610 F::ab F::ac F::cd F::ef F::bg F::de F::fg
-15248/19305 F::ab F::ac F::cd F::ef F::bg F::ef F::dg
-17293/12870 F::ab F::ac F::cd F::ef F::dg F::be F::fg
4331/5940 F::ab F::ac F::cd F::ef F::dg F::bg F::ef
-99227/38610 F::ab F::ac F::de F::bc F::df F::eg F::fg
-2339/19305 F::ab F::ac F::de F::bc F::df F::fg F::eg
-212141/154440 F::ab F::ac F::de F::bc F::fg F::de F::fg
69137/38610 F::ab F::ac F::de F::bd F::cf F::eg F::fg
-11081/2145 F::ab F::ac F::de F::bd F::cf F::fg F::eg
-7177/15444 F::ab F::ac F::de F::bd F::fg F::ce F::fg
13271/19305 F::ab F::ac F::de F::bf F::cd F::eg F::fg
-4214/1755 F::ab F::ac F::de F::bf F::cd F::fg F::eg
332/19305 F::ab F::ac F::de F::bf F::cf F::dg F::eg
-10553/5940 F::ab F::ac F::de F::bf F::cg F::de F::fg
46664/19305 F::ab F::ac F::de F::bf F::cg F::df F::eg
-12091/38610 F::ab F::ac F::de F::bf F::cg F::dg F::ef
-29023/38610 F::ab F::ac F::de F::bf F::cg F::fg F::de
70141/77220 F::ab F::ac F::de F::bf F::de F::fg F::cg
-6839/1170 F::ab F::ac F::de F::bf F::df F::eg F::cg
-37751/38610 F::ab F::ac F::de F::bf F::dg F::ce F::fg
9197/38610 F::ab F::ac F::de F::bf F::dg F::cf F::eg
911/6435 F::ab F::ac F::de F::bf F::dg F::cg F::ef
14749/19305 F::ab F::ac F::de F::bf F::dg F::ef F::cg
-11767/12870 F::ab F::ac F::de F::bf F::dg F::eg F::cf
-2194/1287 F::ab F::ac F::de F::bf F::dg F::fg F::ce
-331/1485 F::ab F::ac F::de F::bf F::fg F::cd F::eg
-33707/12870 F::ab F::ac F::de F::bf F::fg F::cg F::de
56633/25740 F::ab F::ac F::de F::bf F::fg F::de F::cg
-34154/19305 F::ab F::ac F::de F::bf F::fg F::dg F::ce
-59876/19305 F::ab F::ac F::de F::cf F::bd F::eg F::fg
99821/19305 F::ab F::ac F::de F::cf F::bd F::fg F::eg
-151199/38610 F::ab F::ac F::de F::cf F::bf F::dg F::eg
-10547/8580 F::ab F::ac F::de F::cf F::bg F::de F::fg
10499/12870 F::ab F::ac F::de F::cf F::bg F::df F::eg
158381/38610 F::ab F::ac F::de F::cf F::dg F::be F::fg
18017/12870 F::ab F::ac F::de F::cf F::dg F::bf F::eg
43126/19305 F::ab F::ac F::de F::cf F::dg F::bg F::ef
-9541/11880 F::ab F::ac F::de F::fg F::bc F::de F::fg
66841/38610 F::ab F::ac F::de F::fg F::bc F::df F::eg
49669/154440 F::ab F::ac F::de F::fg F::bc F::fg F::de
587/715 F::ab F::ac F::de F::fg F::bd F::ce F::fg
287/3510 F::ab F::ac F::de F::fg F::bd F::cf F::eg
-1369/990 F::ab F::ac F::de F::fg F::bd F::ef F::cg
-152189/77220 F::ab F::ac F::de F::fg F::bd F::fg F::ce
-39493/77220 F::ab F::ac F::de F::fg F::cd F::be F::fg
-10079/7722 F::ab F::ac F::de F::fg F::cd F::bf F::eg
-5657/6435 F::ab F::ac F::de F::fg F::de F::bc F::fg
-42539/38610 F::ab F::ac F::de F::fg F::de F::bf F::cg
8873/7020 F::ab F::cd F::ab F::ce F::fg F::de F::fg
2351/2340 F::ab F::cd F::ab F::ef F::cg F::de F::fg
185/351 F::ab F::cd F::ae F::bf F::cg F::de F::fg
-1358/1755 F::ab F::cd F::ae F::bf F::cg F::df F::eg
4724/19305 F::ab F::cd F::ae F::bf F::cg F::ef F::dg
3191/8580 F::ab F::cd F::ae F::bf F::eg F::cd F::fg
47458/19305 F::ab F::cd F::ae F::bf F::eg F::cf F::dg
-571717/270270 F::ab F::cd F::ae F::cf F::eg F::bf F::dg
-2141/25740 F::ab F::cd F::ae F::fg F::bc F::de F::fg
-24589/77220 F::ab F::cd F::ae F::fg F::be F::cd F::fg
95/273 F::ab F::cd F::ef F::ag F::bc F::de F::fg
"""
