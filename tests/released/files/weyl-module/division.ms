x,y,dx,dy
32003
rank: 2
[0,1],   # x y dx dy
[dy,0],  # x y .  dy
[dx,0]   # x y dx dy
