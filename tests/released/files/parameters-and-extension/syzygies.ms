x,y
7
extension: i^2+1
parameters: a
rank: 3
[x,6*i/a,6],
[6/(a+i)*y,6*y^2,x]
