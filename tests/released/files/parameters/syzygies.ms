x,y
0
parameters: a,b
rank: 3
[x,-b/(a-1),-1],
[-1/(a*b+a^2)*y,-y^2,x]
