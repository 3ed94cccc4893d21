x,y
0
parameters: q
rank: 3
rules: y*x=q*x*y
[-1/q^4*y^2,x,1/q^4],
[0,-1/q^2*y^2,x]
