x,y
0
parameters: q
rank: 2
rules: y*x=q*x*y
[1,0],
[0,1/q^2],
[y^2,-q^2*x]
