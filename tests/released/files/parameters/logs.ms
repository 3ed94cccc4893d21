x,y
0
parameters: a,b
rank: 2
[0,1/(a-1)],
[1/(b+a),0],
[-b/(a*b-b+a^2-a),1/(a-1)*x]
