x,y,dx,dy
32003
[dx,-dy], [dy,dx], [x*dx,1]
