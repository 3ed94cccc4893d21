# QPA's path algebras. QPA numbers the vertices and then the arrows, and the
# external representation of a path lists those numbers.
#
# A relation is uniform if all its paths have one source and one target. Two paths
# overlap only in a path, so uniform relations have the same basis in the free
# algebra on the arrows. Its size does not grow with the pairs that do not compose.

# For each vertex and arrow of <quiver>, the numbers of its `source' and `target'.
INVOLUTIVE.Ends := function( quiver )
  local Number, Source, Target;
  Number := vertex -> ExtRepOfObj( vertex )[1];
  Source := ValueGlobal( "SourceOfPath" );
  Target := ValueGlobal( "TargetOfPath" );
  return List( ValueGlobal( "GeneratorsOfQuiver" )( quiver ),
    path -> rec( source := Number( Source( path ) ), target := Number( Target( path ) ) ) );
end;

# The uniform parts of <relation>, as GBNP's lists.
INVOLUTIVE.UniformParts := function( relation, ends )
  local terms, pairs;
  terms := INVOLUTIVE.Unzipped( ExtRepOfObj( relation )[2] );
  pairs := List( terms[1], path -> [ ends[ path[1] ].source, ends[ Last( path ) ].target ] );
  return List( Set( pairs ), pair -> List( terms, list -> list{ Positions( pairs, pair ) } ) );
end;

# A vertex among the <letters> is an idempotent, and the paths at it absorb it.
INVOLUTIVE.VertexRelations := function( letters, ends, one )
  local relations, x;
  relations := [];
  for x in letters do
    if ends[x].source in letters then
      Add( relations, [ [ [ ends[x].source, x ], [ x ] ], [ one, -one ] ] );
    fi;
    if ends[x].target in letters then
      Add( relations, [ [ [ x, ends[x].target ], [ x ] ], [ one, -one ] ] );
    fi;
  od;
  return relations;
end;

# The ascending <basis>, with every arrow that starts or ends at one of its vertices. QPA does
# not see that a vertex divides such an arrow, and the engine saw only the arrows in the relations.
INVOLUTIVE.WithVanishingArrows := function( basis, ends, one )
  local letters, arrows;
  letters := Set( Filtered( basis, p -> Length( p[1] ) = 1 and Length( p[1][1] ) = 1 ), p -> p[1][1][1] );
  arrows := Filtered( Difference( [ 1 .. Length( ends ) ], letters ),
                      x -> ends[x].source in letters or ends[x].target in letters );
  if not IsEmpty( arrows ) then
    basis := Concatenation( basis, List( arrows, x -> [ [ [ x ] ], [ one ] ] ) );
    SortBy( basis, p -> [ Length( p[1][1] ), p[1][1] ] );
  fi;
  return basis;
end;

# The free algebra on the ascending <letters>, which keep their numbers.
INVOLUTIVE.AlgebraOfArrows := function( letters, one )
  local ring;
  ring := INVOLUTIVE.RingOfWords( List( letters, x -> "" ), one,
                                  ListWithIdenticalEntries( Length( letters ), 1 ) );
  ring.numbers := letters;
  ring.split := IdFunc;
  ring.requireVariables := Ignore;
  return ring;
end;

# A function from words to paths. A product takes QPA long, so it remembers the
# paths of all prefixes, in a tree.
INVOLUTIVE.PathMaker := function( generators )
  local root;
  root := rec();
  return function( word )
    local node, x;
    node := root;
    for x in word do
      if not IsBound( node.( x ) ) then
        node.( x ) := rec( path := generators[x] );
        if IsBound( node.path ) then
          node.( x ).path := node.path * generators[x];
        fi;
      fi;
      node := node.( x );
    od;
    return node.path;
  end;
end;

# The element of the path algebra <KQ> that has the terms of <p>, in which they descend.
INVOLUTIVE.PathElement := function( KQ, PathOf, p )
  local paths, element;
  paths := List( p[1], PathOf );
  element := ElementOfMagmaRing( ElementsFamily( FamilyObj( KQ ) ),
                                 Zero( LeftActingDomain( KQ ) ), p[2], paths );
  # A basis is one under every ordering that gives it the same leading paths.
  if INVOLUTIVE.Unzipped( CoefficientsAndMagmaElements( element ) )[1][ Length( paths ) ]
     <> paths[1] then
    INVOLUTIVE.Refuse( "of the orderings of a quiver, the engine knows only QPA's default" );
  fi;
  return element;
end;

INVOLUTIVE.Install( InvolutivePathGroebnerBasis, function( relations, KQ )
  local quiver, PathOf, vertices, ends, one, parts, letters, basis;
  if not ( IsBoundGlobal( "IsPathAlgebra" ) and ValueGlobal( "IsPathAlgebra" )( KQ ) ) then
    INVOLUTIVE.Refuse( "the second argument must be a path algebra of the package QPA, not ", KQ );
  elif IsRing( relations ) and HasGeneratorsOfIdeal( relations ) then
    relations := GeneratorsOfIdeal( relations );
  fi;
  if not ( IsDenseList( relations )
           and ForAll( relations, r -> IsCollsElms( FamilyObj( KQ ), FamilyObj( r ) ) ) ) then
    INVOLUTIVE.Refuse( "expected a list of elements of the path algebra, not ", relations );
  fi;
  if not IsBound( INVOLUTIVE.VanishingVertices ) then
    ReadPackage( "involutive", "gap/free/qpa.gi" );
  fi;
  quiver := ValueGlobal( "QuiverOfPathAlgebra" )( KQ );
  PathOf := INVOLUTIVE.PathMaker( ValueGlobal( "GeneratorsOfQuiver" )( quiver ) );
  vertices := ValueGlobal( "NumberOfVertices" )( quiver );
  ends := INVOLUTIVE.Ends( quiver );
  one := One( INVOLUTIVE.RequireField( LeftActingDomain( KQ ) ) );

  parts := Concatenation( List( relations, r -> INVOLUTIVE.UniformParts( r, ends ) ) );
  letters := Set( Flat( List( parts, p -> p[1] ) ) );
  if IsEmpty( letters ) then
    return [];
  fi;
  Append( parts, INVOLUTIVE.VertexRelations( letters, ends, one ) );
  basis := INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := INVOLUTIVE.AlgebraOfArrows( letters, one ),
    lists := [ parts ],
    options := INVOLUTIVE.longRunOptions ) );
  # What absorbs a vertex is zero in the path algebra.
  basis := Filtered( basis, p -> Length( p[1][1] ) = 1 or Minimum( p[1][1] ) > vertices );
  basis := INVOLUTIVE.WithVanishingArrows( basis, ends, one );
  return List( basis, p -> INVOLUTIVE.PathElement( KQ, PathOf, p ) );
end );
