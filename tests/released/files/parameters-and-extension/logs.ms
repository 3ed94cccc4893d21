x,y
7
extension: i^2+1
parameters: a
rank: 2
[0,1/a],
[1/(a+i),0],
[6*i/(a^2+i*a),1/a*x]
