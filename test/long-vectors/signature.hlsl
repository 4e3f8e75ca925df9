// An entry point's parameters and result hold no long vectors.
// args: -T vs_6_9
struct Output { vector<float, 5> values : VALUES; };

Output main(                       // error: inputs and outputs can hold no vector of more than four
    vector<int, 8> input : INPUT)  // error: found 'vector<int, 8>'
{
    return (Output)input;
}
